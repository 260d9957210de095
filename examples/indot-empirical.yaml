title: Empirical deck on a lightly traveled road
rules: indot-2008
calculations: [interior]     # the method does not cover the overhang: add `overhang`, and a barrier
deck:
  design_method: empirical
  thickness: 8 in
  overhang: 3'-3"
  skew: 15 deg
  fc: 4 ksi
  forms: metal
  water_cured: yes
  uniform_depth: yes
  composite: yes
girders:
  type: precast I
  spacing: 9'-0"
  flange_width: 20 in
  web_width: 8 in
  braced_at_supports: yes
barrier:
  type: INDOT FC
traffic:
  design_AADT: 2400
  design_ADTT: 190
bars:
  top: '#4 @ 12 in'
  bottom: '#5 @ 12 in'
  top_longitudinal: '#4 @ 12 in'
  bottom_longitudinal: '#5 @ 12 in'
