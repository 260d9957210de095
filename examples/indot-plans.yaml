title: Deck details for three continuous steel spans
rules: indot-2008
calculations: [detailing, screeds, fillets, placement, expansion_joint, drainage, appurtenances]
bridge:
  length: 340 ft
  continuity: continuous girders
  end_span: 100 ft
  adjacent_span: 140 ft
  urban_distance: 1.5 mi
deck:
  thickness: 8 in
  width: 70 ft
  overhang: 3'-6"
  skew: 30 deg
  cross_slope: 4 %
  forms: metal
  waterproofed: no
girders:
  type: steel
  flange_width: 16 in
  flange_thickness: 1.5 in
  splice_thickness: 0.75 in
bars:
  longest: 40 ft
bearings:
  elastomer_thickness: 3 in
screed:
  spacing: 10 ft
  points:                    # the first few along the left coping
    - {name: bent 1, grade: 812.35 ft, deflection: 0 in}
    - {name: 10 ft, grade: 812.47 ft, deflection: 0.42 in}
    - {name: 20 ft, grade: 812.58 ft, deflection: 0.78 in}
placement:
  extra_area: 2.5 ft^2
pours:
  widest: 38 ft
expansion_joint:
  type: strip seal
  length: 170 ft
  movement: 2.4 in
drains:
  provided: yes
  type: SQ
  size: 18 in
  flange_clearance: 3 in
median:
  present: yes
  anchors: '#5 @ 12 in'
conduits:
  present: yes
  box_spacing: 170 ft
