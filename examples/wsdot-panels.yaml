title: Deck on stay-in-place panels
rules: wsdot-2006
calculations: [panels]
deck:
  thickness: 8.5 in
  forms: precast panels
girders:
  type: precast I
  flange_width: 49 in
panels:
  thickness: 3.5 in
  in_negative_moment: no
  in_closure_bay: no
  bottom_stress: -0.15 ksi   # from the panel's own design; tension is positive
