# The sidewalks and railings of aashto-8's examples, worked for these rules by the same separate program.

examples:
  steel rail, which the report does not study:
    cite: AASHTO A13.4, by a separate calculation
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
      overhang.method: vertical loads
    expect:
      overhang.interior.T: 8.8889 kip/ft
      overhang.interior.flange.M_u: 7.7267 kip*ft/ft
      overhang.end.toe.flexure: fail
      punching.strength: not_applicable
      joint_shear.ruled_out: not_applicable

  barrier over the first bay, which the report does not study:
    cite: AASHTO A13.4, by a separate calculation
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
      sidewalk: {layout: behind the railing, width: 5 ft, post_spacing: 8 ft}
      sidewalk.outer_railing_height: 42 in
      sidewalk.outer_railing_width: 6 in
      sidewalk.outer_railing_weight: 0.05 klf
    expect:
      overhang.interior.toe.M_u: 12.572 kip*ft/ft
      first_bay.collision: not_applicable
