# The factors and ranges below are made up. Read yours from Figures 49-6B to 49-6D of the manual.
title: Railing for a town bridge with a sidewalk
rules: indot-2008
calculations: [railing]
road:
  class: state highway
  design_speed: 40 mph
traffic:
  construction_AADT: 9000
railing:
  type: PS-1
  left:  {K_g: 1.0, K_c: 1.0, K_s: 1.1, TL_4.start: 14000, TL_5.start: 120000}
  right: {K_g: 1.0, K_c: 2.0, K_s: 1.1, TL_4.start: 14000, TL_5.start: 120000}
barrier:
  test_level: TL-4
sidewalk:
  layout: in front of the railing
  width: 6 ft
  bicycles: permitted
transition:
  road_nearby: no
  location: approach slab
