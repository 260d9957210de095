# The manual works the spans of this beam, where the deck's own top bars are enough. They are 9 % short
# in the cantilever, with a wheel beside the barrier, so two bars are added.
title: INDOT 61-5.03 transverse edge beam
rules: indot-2008
calculations: [edge_beam]
deck:
  thickness: 8 in
  overhang: 4'-9"
  skew: 0 deg
  fc: 4 ksi
girders:
  type: precast I
  count: 4
  spacing: 10'-0"
  flange_width: 20 in
barrier:
  type: INDOT FC
  weight: 0.383 klf
  setback: 1.5 in
  centroid: 10 in
bars:
  top: '#5 @ 6 in'
edge_beam:
  width: 2'-0"
  depth: 1'-10"
  top_bars: '2 #5'
  bottom_bars: '4 #5'        # the manual's three carry the moment, but fall short of the minimum steel
  stirrups: '#4 @ 12 in'
  stirrup_legs: 2
