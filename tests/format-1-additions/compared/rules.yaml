design:
  vary:
    slab.depth: {range: 6 in to 12 in, step: 1 in}
    slab.bars: {sizes: [4], spacing: 6 in to 12 in, step: 6 in}
  weights: slab.sizes

provisions:
  slab.sizes:
    cite: Table 1
    columns: {size: whole number, weight: plf}
    table: |
      size, weight
      4, 0.668
  slab.span: {cite: Data, input: ft}
  slab.depth: {cite: Data, input: in}
  slab.bars: {cite: Data, input: bars}
  slab.cover: {cite: Code 1, input: in}
  slab.slenderness: {cite: Code 2, formula: 15}
  slab.stiff: {cite: Code 2, require: span <= slenderness * (depth - cover)}
  slab.close: {cite: Code 3, require: spacing(bars) <= depth}
