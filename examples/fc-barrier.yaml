# The barrier and the 8 in. slab of JTRP Table 3.3. Run it under each set of rules with --rules.
# Under indot-2008 the interior passes, but the deck beside a joint needs more than an 8 in. slab.
title: INDOT Type FC barrier on an 8 in. deck
rules: aashto-8
calculations: [overhang]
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
  haunch: 2 in               # only Ohio asks for it
barrier:
  type: INDOT FC
  setback: 2 in              # JTRP gives these two only in a figure, so they are this job's own;
  centroid: 10 in            # the arms in INDOT 61-5.02(02) imply 1.75 in. and 10 in.
  continuous: yes
  length: 120 ft             # between joints that cut its horizontal bars
  dowel_embedment: 22 in     # INDOT works 19 in., which is enough by its older edition but not by the 8th
overhang:
  taper: 0 in
bars:
  top: '#5 @ 6 in'
  top_hooked: yes
  overhang_added: '#5 @ 6 in'
  overhang_added_hooked: yes
  overhang_added_reach: 4'-0"   # into the first bay, from the outer girder
  hooks_confined: yes
  bottom: '#5 @ 8 in'
  top_longitudinal: '#4 @ 12 in'
  bottom_longitudinal: '#5 @ 10 in'
