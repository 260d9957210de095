# To compare it with the figure as well, add `calculations: [interior, overhang, standard_deck]`.
title: Ohio deck on steel beams, with the bars of Figure 309-3
rules: ohio-2026
bridge:
  continuity: simple spans
deck:
  thickness: 8.75 in           # with its 1 in. monolithic wearing surface
  overhang: 3'-3"
girders:
  type: steel
  count: 5
  spacing: 9'-6"
  flange_width: 12 in
  web_width: 0.625 in
  haunch: 2 in
barrier:
  type: SBR-3-20               # our source gives its level, height, base and area; the rest is this job's own
  setback: 2 in
  centroid: 10.5 in
  fc: 4.5 ksi
  cover: 2 in
  vertical_bars: '#5 @ 12 in'
  horizontal_bars: '4 #5'
  dowel_embedment: 24 in
  length: 90 ft
bars:
  top: '#5 @ 5.75 in'
  top_hooked: yes
  overhang_added: '#4 @ 5.75 in'
  overhang_added_hooked: yes
  overhang_added_reach: 54 in
  bottom: '#5 @ 5.75 in'
  top_longitudinal: '#4 @ 11 in'
  bottom_longitudinal: '#5 @ 9.25 in'
