provisions:
  sizes:
    cite: T
    columns: {size: whole number, weight: plf}
    table: |
      size, weight
      4, 0.668
  kind: {cite: T, input: [plain, ribbed]}
  depth: {cite: T, input: in}
  reach: {cite: T, input: ft}
  top: {cite: T, input: bars}
  strength:
    cite: T
    require: 'kind == "ribbed" or reach * spacing(top) <= depth * 24 in'

design:
  weights: sizes
  vary:
    top: {sizes: [4], spacing: 6 in to 12 in, step: 6 in}
    depth: {range: 6 in to 14 in, step: 1 in}
    reach: {range: 1'-0" to 6'-0", step: 1 in, safer: less}
    kind: {choices: [plain, ribbed]}

form:
  groups:
    Slab: {first: [kind, depth], more: ['r*']}
  typical: {kind: plain, reach: 2 ft, top: '#4 @ 6 in'}
  goes_with:
    kind:
      plain: {depth: 8 in}
      ribbed: {depth: 6 in, top: default}
  lists:
    Standard slab:
      S8: {cite: T, kind: plain, depth: 8 in}
