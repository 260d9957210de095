title: One deck for every agency
rules: aashto-8
deck:
  thickness: 8 in
  wearing_course: 0 in
  top_cover: 2.5 in
  bottom_cover: 1 in
  overhang: 3'-0"
  length: 120 ft             # between joints; only JTRP asks for it
  skew: 0 deg
  fc: 4 ksi
  future_wearing_surface: 35 psf
girders:
  type: steel
  count: 5
  spacing: 9'-0"
  flange_width: 16 in
  web_width: 0.5 in
  depth: 54 in
  web_depth: 52 in
barrier:
  type: INDOT FC
  setback: 2 in              # JTRP gives these two only in a figure, so they are this job's own
  centroid: 10 in
  continuous: yes
overhang:
  taper: 0 in
bars:
  top: '#5 @ 6 in'
  top_hooked: yes
  overhang_added: '#5 @ 6 in'
  overhang_added_hooked: yes
  hooks_confined: yes
  bottom: '#5 @ 8 in'
  top_longitudinal: '#4 @ 12 in'
  bottom_longitudinal: '#5 @ 10 in'
