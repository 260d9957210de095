title: INDOT 61-2.02 design example
rules: indot-2008
calculations: [interior]
deck:
  thickness: 8 in            # the sacrificial 1/2 in included
  overhang: 4'-9"            # the text says 4.5 ft, but its figures all use this
  skew: 0 deg
  fc: 4 ksi
girders:
  type: precast I            # AASHTO Type IV
  count: 4
  spacing: 10'-0"
  flange_width: 20 in
  web_width: 8 in
  depth: 54 in
barrier:
  type: INDOT FC
  weight: 0.383 klf
  setback: 1.5 in            # these two follow from the arms of Figure 61-5C
  centroid: 10 in
bars:
  top: '#5 @ 6 in'
  bottom: '#5 @ 6 in'
  top_longitudinal: '#4 @ 12 in'
  bottom_longitudinal: '#5 @ 8 in'
