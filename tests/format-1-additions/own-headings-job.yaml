title: MnDOT deck on I-beams, with a wearing course
rules: mndot-2017
calculations: [interior]
deck:
  thickness: 9 in
  wearing_course: 2 in
  overhang: 2 ft
  skew: 0 deg
  fc: 4 ksi
girders:
  type: precast I
  count: 6
  spacing: 9 ft
  flange_width: 30 in
  web_width: 6 in
bars:
  top: '#4 @ 6 in'
  bottom: '#5 @ 7 in'
  top_longitudinal: '#4 @ 18 in'
  bottom_longitudinal: '#5 @ 10 in'
batch:
  columns:
    SPACING: girders.spacing (ft)
    SKEW: deck.skew (deg)
  name: NUMBER
  where:
    STATE: [27]
