provisions:
  cover: {override: replace, cite: County 5, formula: 4 in}
