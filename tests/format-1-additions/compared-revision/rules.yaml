provisions:
  slab.cover: {override: replace, cite: Draft 1, default: 2 in}
  slab.slenderness: {override: replace, cite: Draft 2, formula: 20}
