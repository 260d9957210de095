# The "A" dimension is the example of Appendix 5-B1. The other values are this job's own.
title: WF74G girder, 144.4 ft span
rules: wsdot-2006
calculations: [a_dimension, structure_type, girder_layout, concrete_section]
deck:
  thickness: 7.5 in
  cross_slope: 4 %
girders:
  spacing: 8 ft
  flange_width: 49 in
  length: 144.4 ft
  camber: 7.55 in            # "D" of the girder schedule
  slab_deflection: 2.57 in   # "C"
  plumb: yes
  weight: 148 kip
road:
  simple_alignment: yes
  horizontal_curve: yes
  radius: 9500 ft
  vertical_curve: yes
  entry_grade: 2.4 %
  exit_grade: -3.2 %
  vertical_curve_length: 800 ft
haunch:
  crossed_by_drain: no
structure:
  type: prestressed I
  span: 144.4 ft
  span_count: 1
section:                     # at midspan, from the girder's own design
  construction: precast
  prestressed: yes
  fc: 8.5 ksi
  d_t: 79 in
  c: 9.5 in
  M_n: 15200 kip*ft
  M_u: 13100 kip*ft
  S_c: 26500 in^3
  S_nc: 20300 in^3
  M_dnc: 4900 kip*ft
  f_cpe: 4.1 ksi
