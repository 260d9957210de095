calculation: slab
provisions:
  slab.t: {cite: Data, input: in}
  slab.strength: {cite: Manual 1, require: slab.t >= 3 in}
  slab.fence: {cite: Manual 2, review: Check any fence.}
  forms.limit: {cite: Manual 3, calculation: forms, detailing: yes, require: slab.t <= 6 in}
  standard.limit: {cite: Manual 4, calculation: standard, require: slab.t >= 9 in}
