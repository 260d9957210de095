provisions:
  cover: {cite: State 1, unit: in, formula: 2 in}
  depth: {cite: State 2, unit: in, formula: 8 in}
  width: {cite: State 3, unit: ft, formula: 8 ft}
  wide_enough: {cite: State 3, require: width >= 6 ft}
