# The sidewalks and railings of aashto-8's examples, worked for these rules by the same separate program.

examples:
  single slope at the edge:
    cite: INDOT 61-5.02(02), by a separate calculation
    independent: yes
    given:
      deck: {thickness: 9 in, wearing_course: 0 in, top_cover: 2.5 in, bottom_cover: 1 in, overhang: 4 ft, fc: 4 ksi}
      deck.future_wearing_surface: 25 psf
      overhang.taper: 0 in
      girders: {type: steel, count: 4, spacing: 9 ft, flange_width: 16 in}
      bars: {top: '#5 @ 6 in', top_hooked: yes, bottom: '#5 @ 6 in'}
      barrier: {test_level: TL-4, section: outline, height: 42 in, base_width: 16 in, top_width: 8 in, setback: 2 in}
      barrier.fc: 4 ksi
      barrier.cover: 2 in
      barrier.vertical_bars: '#5 @ 12 in'
      barrier.horizontal_bars: '4 #5'
    expect:
      overhang.interior.F: 67.5 kip

  raised sidewalk and a fence:
    cite: INDOT 61-5.02(02), by a separate calculation
    independent: yes
    like: single slope at the edge
    given:
      sidewalk: {width: 6 ft, curb_height: 6 in}
      fence: {height: 6 ft, weight: 0.02 klf, post_spacing: 8 ft}
    expect:
      first_bay.interior.M_u: 22.456 kip*ft/ft

  barrier on top of the sidewalk:
    cite: INDOT 61-5.02(02), by a separate calculation
    independent: yes
    like: raised sidewalk and a fence
    given:
      barrier.on_sidewalk: yes
    expect:
      first_bay.interior.M_u: 24.908 kip*ft/ft

  parapet with a rail:
    cite: INDOT 61-5.02(02), by a separate calculation
    independent: yes
    like: single slope at the edge
    given:
      barrier: {kind: parapet with rail, height: 27 in, base_width: 12 in, top_width: 12 in}
      barrier.rail: {M_p: 30 kip*ft, height: 42 in, weight: 0.03 klf}
      barrier.post: {M_post: 15 kip*ft, spacing: 8 ft}
    expect:
      overhang.interior.T: 11.642 kip/ft
      overhang.interior.M_collision: 14.662 kip*ft/ft

  barrier over the first bay:
    cite: INDOT 61-5.02(02), by a separate calculation
    independent: yes
    like: single slope at the edge
    given:
      sidewalk: {layout: behind the railing, width: 5 ft, post_spacing: 8 ft}
      sidewalk.outer_railing_height: 42 in
      sidewalk.outer_railing_width: 6 in
      sidewalk.outer_railing_weight: 0.05 klf
      bars.overhang_added: '#5 @ 6 in'
    expect:
      overhang.interior.cut_off.length: 58.5 in
      first_bay.collision: not_applicable

  depth added at a joint, under a barrier over the first bay:
    cite: INDOT 61-5.02(02), by a separate calculation
    independent: yes
    like: barrier over the first bay
    given:
      overhang.end.thickening: 3 in
    expect:
      overhang.end.toe.flexure: out_of_range

  steel rail:
    cite: INDOT 61-5.02(02), by a separate calculation
    independent: yes
    given:
      deck: {thickness: 9 in, wearing_course: 0 in, top_cover: 2.5 in, bottom_cover: 1 in, overhang: 4 ft, fc: 4 ksi}
      deck.future_wearing_surface: 25 psf
      overhang.taper: 0 in
      girders: {type: steel, count: 4, spacing: 9 ft, flange_width: 16 in}
      bars: {top: '#5 @ 6 in', top_hooked: yes, bottom: '#5 @ 6 in'}
      barrier: {kind: post and beam, test_level: TL-3, height: 34 in, setback: 3 in, base_width: 16 in, weight: 0.08 klf}
      barrier.rail: {M_p: 60 kip*ft, height: 27 in}
      barrier.post: {M_post: 40 kip*ft, spacing: 6.25 ft, plate_width: 14 in, bolt_reach: 10 in}
      barrier.post.flange_area: 4 in^2
      barrier.post.fy: 36 ksi
      barrier.post.depth: 5.7 in
    expect:
      overhang.interior.M_collision: 20 kip*ft/ft
      overhang.toe.l_available: 11 in
      first_bay.interior.M_u: 8.7845 kip*ft/ft
      barrier.continuous: no
      barrier.hairpin.development: not_applicable

  two girders, which carry nothing over:
    cite: Statics, by a separate calculation
    independent: yes
    like: single slope at the edge
    given: {girders.count: 2, bars.overhang_added: '#5 @ 6 in'}
    expect: {first_bay.collision_carry_over: 0, overhang.interior.cut_off.M_int: -1.0289 kip*ft/ft}
