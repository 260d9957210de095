title: City bridge with one sidewalk and a fence
rules: aashto-8
live_load.method: strip analysis
deck:
  thickness: 9 in
  wearing_course: 0 in
  top_cover: 2.5 in
  bottom_cover: 1 in
  overhang: 3'-6"
  skew: 0 deg
  fc: 4 ksi
  future_wearing_surface: 25 psf
girders:
  type: precast I
  count: 5
  spacing: 8'-6"
  flange_width: 34 in
  web_width: 6.5 in
barrier:                     # a single slope: its outline and bars give its weight and resistance
  test_level: TL-3
  section: outline
  height: 36 in
  base_width: 16 in
  top_width: 9 in
  setback: 2 in
  fc: 4 ksi
  cover: 2 in
  vertical_bars: '#4 @ 6 in'
  horizontal_bars: '4 #5'
  length: 90 ft
  dowel_embedment: 19 in     # down into the slab, and along a leg
bars:
  top: '#5 @ 6 in'
  top_hooked: yes
  overhang_added: '#5 @ 6 in'
  overhang_added_hooked: yes
  overhang_added_reach: 5'-0"
  hooks_confined: yes
  bottom: '#5 @ 7 in'
  top_longitudinal: '#4 @ 12 in'
  bottom_longitudinal: '#5 @ 10 in'
right:                       # what differs at this edge
  sidewalk:
    width: 6 ft              # raised, in front of the barrier
    curb_height: 6 in
  fence:                     # on top of the barrier
    height: 6 ft
    weight: 0.02 klf
    post_spacing: 8 ft
