title: Placement sequence, drains and details of a three-span deck
rules: mndot-2017
calculations: [placement, drainage, detailing]
bridge:
  continuity: continuous girders
  spans: [160 ft, 195 ft, 160 ft]
  length: 520 ft
deck:
  thickness: 9 in
  wearing_course: 2 in
  width: 52 ft
  skew: 30 deg
  end_projection: 15 in            # beyond the end diaphragm
  overhang: 3'-6"
  cross_slope: 2 %
girders:
  type: steel
  flange_width: 18 in
  flange_thickness: 1 in
  stool: 1.5 in
barrier:
  type: 36 in. Type S
sidewalk:
  curb_height: 6 in
placement:
  extra_area: 2.5 ft^2             # stools, and the thickening of the overhangs
  interval: 72 hr
drains:
  provided: yes
  extension: 6 in
  least_grade: 8 %
