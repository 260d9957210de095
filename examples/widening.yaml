# The left side keeps its concrete barrier. The right gains a narrow bay and a two-tube steel rail.
title: Widening with a steel rail
rules: aashto-8
live_load.method: strip analysis
bridge.continuity: simple spans
deck:
  thickness: 9 in
  wearing_course: 0 in
  top_cover: 2.5 in
  bottom_cover: 1 in
  skew: 0 deg
  fc: 4 ksi
  future_wearing_surface: 25 psf
girders:
  type: steel
  spacings: [9 ft, 9 ft, 9 ft, 6'-6"]   # left to right
  flange_width: 16 in
  web_width: 0.5 in
bars:
  top: '#5 @ 6 in'
  top_hooked: yes
  overhang_added: '#5 @ 6 in'
  overhang_added_hooked: yes
  overhang_added_reach: 4'-0"
  hooks_confined: yes
  bottom: '#5 @ 6 in'
  top_longitudinal: '#4 @ 12 in'
  bottom_longitudinal: '#5 @ 8 in'
left:
  deck.overhang: 3'-0"
  barrier:
    type: INDOT FC
    setback: 2 in
    centroid: 10 in
    length: 120 ft
    dowel_embedment: 22 in
right:
  deck.overhang: 3'-0"
  overhang.thickening: 2 in
  barrier:                   # made up for this example; take yours from the crash-tested drawing
    kind: post and beam
    test_level: TL-3
    height: 33 in
    setback: 3 in            # to the base plate
    base_width: 16 in        # from there to the face of the rails
    weight: 0.08 klf
    rail:
      M_p: 70 kip*ft         # both tubes
      height: 25 in          # of their resultant
      free_ends: no          # spliced at joints, and anchored at the transitions
    post:
      spacing: 6'-3"
      M_post: 45 kip*ft      # W6x15, Grade 50
      flange_area: 1.56 in^2
      fy: 50 ksi
      depth: 5.7 in          # between the centers of its flanges
      plate_width: 14 in
      bolt_reach: 10 in
      end_distance: 18 in
