rules: ./accepted
slab.t: 8 in
accepted:
  slab.fence: No fence is planned
  forms.limit: Design exception 14
