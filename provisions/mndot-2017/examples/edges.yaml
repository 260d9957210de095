# The sidewalks and railings of aashto-8's examples, worked for these rules by the same separate program.

examples:
  single slope at the edge:
    cite: MnDOT 9.3 J, by a separate calculation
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
      overhang.interior.F: 54.857 kip

  raised sidewalk and a fence:
    cite: MnDOT 9.3 J, by a separate calculation
    independent: yes
    like: single slope at the edge
    given:
      sidewalk: {width: 6 ft, curb_height: 6 in}
      fence: {height: 6 ft, weight: 0.02 klf, post_spacing: 8 ft}
    expect:
      overhang.interior.F: 65.143 kip
      overhang.interior.toe.M_u: 11.265 kip*ft/ft
      overhang.flange.M_DC: 2.1943 kip*ft/ft
      overhang.flange.M_vertical: 4.5883 kip*ft/ft
      first_bay.M_traffic: 6.6204 kip*ft/ft

  barrier on top of the sidewalk:
    cite: MnDOT 9.3 J, by a separate calculation
    independent: yes
    like: raised sidewalk and a fence
    given:
      barrier.on_sidewalk: yes
    expect:
      overhang.interior.toe.M_u: 11.096 kip*ft/ft
      overhang.flange.M_vertical: 4.8789 kip*ft/ft

  sidewalk of the standard height:
    cite: MnDOT 9.2.1, by a separate calculation
    independent: yes
    like: single slope at the edge
    given:
      sidewalk.width: 6 ft
    expect:
      sidewalk.weight: 0.45 klf

  sidewalk behind the barrier, on a wide overhang:
    cite: MnDOT 9.3 J, by a separate calculation
    independent: yes
    like: single slope at the edge
    given:
      deck.overhang: 9 ft
      sidewalk: {layout: behind the railing, width: 5 ft, post_spacing: 8 ft}
      sidewalk.outer_railing_height: 42 in
      sidewalk.outer_railing_width: 6 in
      sidewalk.outer_railing_weight: 0.05 klf
    expect:
      overhang.interior.toe.M_u: 13.238 kip*ft/ft

  barrier over the first bay:
    cite: MnDOT 9.3 J, by a separate calculation
    independent: yes
    like: single slope at the edge
    given:
      sidewalk: {layout: behind the railing, width: 5 ft, post_spacing: 8 ft}
      sidewalk.outer_railing_height: 42 in
      sidewalk.outer_railing_width: 6 in
      sidewalk.outer_railing_weight: 0.05 klf
      bars.bottom: '#4 @ 18 in'
    expect:
      overhang.interior.toe.M_u: 6.1159 kip*ft/ft
      overhang.interior.flange.flexure: not_applicable
      overhang.first_bay: not_applicable
      overhang.inboard.interior.M_u: 3.9825 kip*ft/ft
      overhang.governing_case: 1.758

  parapet with a rail:
    cite: MnDOT 9.3 J, by a separate calculation
    independent: yes
    like: single slope at the edge
    given:
      barrier: {kind: parapet with rail, height: 27 in, base_width: 12 in, top_width: 12 in}
      barrier.rail: {M_p: 30 kip*ft, height: 42 in, weight: 0.03 klf}
      barrier.post: {M_post: 15 kip*ft, spacing: 8 ft}
    expect:
      overhang.interior.T: 11.642 kip/ft
      overhang.interior.M_collision: 14.662 kip*ft/ft

  thickened overhang:
    cite: MnDOT 9.3 J, by a separate calculation
    independent: yes
    like: single slope at the edge
    given:
      overhang.thickening: 2 in
    expect:
      overhang.flange.t: 11 in
      overhang.toe.M_slab: 0.15469 kip*ft/ft

  steel rail:
    cite: MnDOT 9.3 J, by a separate calculation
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
      barrier.post.flange_area: 6 in^2
      barrier.post.fy: 36 ksi
      barrier.post.depth: 5.7 in
    expect:
      overhang.interior.toe.M_u: 23.433 kip*ft/ft
      overhang.interior.flange.M_u: 10.532 kip*ft/ft
      overhang.governing_case: 3.7299
      barrier.interface.shear: not_applicable

  noise wall, whose bottom bars stop 4 in. from the edge:
    cite: MnDOT 9.3 K
    like: single slope at the edge
    expect: {noise_wall.bottom_cover: 4 in}
