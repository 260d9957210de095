provisions:
  cover: {override: replace, cite: County 1, formula: 3 in}
  depth: {cite: County 2, unit: in, formula: 9 in}
  widht: {override: replace, cite: County 3, formula: 9 ft}
  width: {override: withdraw, cite: County 4}
