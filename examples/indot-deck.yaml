# The bridge of INDOT 61-2.02 and 61-5.02(02), with one addition: the deck is 2 in. deeper near a joint,
# from the coping to 2 ft inside the outer girder. The manual warns that the end zone may need
# strengthening, and does not work it out. There its 8 in. slab is a fifth too weak on both sides of the
# girder, and can take no more steel (c/d is 0.41). Its yield line is misprinted too, so the moments and
# cut-off lengths here are greater than it prints.
# Its overhang is wider than 61-5.02(01) suggests. That check is a "should", and does not fail the job.
title: INDOT 61-2.02 and 61-5.02 design example
rules: indot-2008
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
  section: segments
  vertical_segments:
    - {name: segment 1, height: 23 in, thickness: 9.88 in}
    - {name: segments 2 and 3, height: 10 in, thickness: 13.25 in}
  horizontal_segments:
    - {name: segment 1, height: 23 in, bars: '3 #5', d_positive: 6.9 in, d_negative: 6.9 in}
    - {name: segment 2, height: 7 in, bars: '1 #5', d_positive: 9.7 in, d_negative: 8.1 in}
  continuous: yes
  length: 100 ft             # this job's own; the manual casts it unbroken between expansion joints
overhang:
  live_load: line load
  carried_at_joints: yes     # by the edge beam of indot-edge-beam.yaml
  end:
    thickening: 2 in
    thickening_reach: 2'-0"
    thickening_length: 8'-0"
bars:
  top: '#5 @ 6 in'
  top_hooked: yes
  overhang_added: '#5 @ 6 in'
  overhang_added_hooked: yes
  overhang_added_reach: 3'-3"
  overhang_end_reach: 4'-6"
  hooks_confined: yes
  bottom: '#5 @ 6 in'
  top_longitudinal: '#4 @ 12 in'
  bottom_longitudinal: '#5 @ 8 in'
