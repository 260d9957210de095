title: MnDOT BDM 9.3 design example
format: 1
rules: county-2026
project:
  bridge number: 00123
deck:
  thickness: 9 in            # wearing course included
  wearing_course: 2 in
  width: 52 ft
  overhang: 3'-6"
  skew: 0 deg
  fc: 4 ksi
girders:
  type: precast I            # precast I | precast rectangular | steel | concrete box
  count: 6
  spacing: 9'-0"
  flange_width: 34 in
  web_width: 6.5 in
  depth: 63 in
  stool: 1.5 in              # sets how much the overhang deepens toward the beam
barrier:
  type: 36 in. Type S        # brings its size, weight and yield line
  fc: 4 ksi                  # for its joint with the deck; the manual's example gives none
bars:
  top: '#4 @ 6 in'
  bottom: '#5 @ 7 in'
  top_longitudinal: '#4 @ 18 in'
  bottom_longitudinal: '#5 @ 10 in'
  overhang_end: '#5 @ 5 in'  # top bars near joints, as Memo 2017-01 asks
  overhang_end_replaces: yes
  overhang_end_hooked: yes
  hooks_confined: yes
