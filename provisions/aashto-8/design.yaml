# What `deckrules design` may try. These are customary choices, not clauses: every limit that a
# manual sets is a check. A pack above restates only the fields that it changes.
design:
  weights: steel.bar_sizes
  vary:
    bars.top:
      sizes: [4, 5, 6]
      spacing: 5 in to 18 in
      step: 0.5 in

    bars.bottom:
      sizes: [4, 5, 6]
      spacing: 5 in to 18 in
      step: 0.5 in

    bars.top_longitudinal:
      sizes: [4, 5, 6]
      spacing: 5 in to 18 in
      step: 1 in

    bars.bottom_longitudinal:
      sizes: [4, 5, 6]
      spacing: 5 in to 18 in
      step: 1 in

    deck.thickness:
      range: 7 in to 14 in
      step: 0.25 in
