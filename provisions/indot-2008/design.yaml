# With `--also`, `deckrules design` finds the least depth to add near a joint.
design:
  vary:
    overhang.end.thickening:
      range: 0 in to 6 in
      step: 0.5 in
