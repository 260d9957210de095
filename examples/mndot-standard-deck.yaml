title: Standard deck on steel beams, from MnDOT Table 9.2.1.2
rules: mndot-2017
calculations: [standard_deck, piers]
bridge:
  continuity: continuous girders   # simple spans | continuous deck | continuous girders
deck:
  thickness: 9.25 in
  wearing_course: 2 in
  overhang: 3'-6"
  skew: 15 deg                     # so the table is read at 10.87 ft, along the skew
  fc: 4 ksi
girders:
  type: steel
  count: 5
  spacing: 10'-6"
  flange_width: 16 in
bars:
  top: '#5 @ 5.5 in'
  bottom: '#5 @ 6 in'
  top_longitudinal: '#4 @ 18 in'
  bottom_longitudinal: '#4 @ 5 in'
  pier_top: '#5 @ 18 in'
  pier_added: '#6 @ 9 in'          # for the 1 % of steel of AASHTO 6.10.1.7
  pier_bottom: '#4 @ 5 in'
