topic: Thickness
provisions:
  t: {cite: T, input: in}
  top: {cite: T, input: bars}
  skewed: {cite: T, input: yes/no, default: no}
  sign: {cite: T, signed: yes, formula: -1}
  cover: {cite: T, unit: in, formula: t / 4}
  reach: {cite: T, unit: in, formula: 2.3 * t - sign * cover}
  strength: {cite: T, require: skewed or reach >= spacing(top)}

report:
  headings: {Slab: [Thickness]}
  shown: [reach]
  stated: [cover]
  unnamed: [sign]
  plans:
    Slab: ['{t} thick', '{skewed} skewed', '{not skewed} square', 'bars reach {at least reach}']
    Edge: none

drawings:
  overhang bars:
    draw: overhang bars
    at: plans
    length: standard
    with: {overhang: reach, thickness: t, top_cover: cover, edge_cover: cover, top: top}
