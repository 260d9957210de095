provisions:
  strip.standing_loads:
    override: replace
    cite: MnDOT 9.3 D
    note: The dead load moment is the same at every section, so live load alone picks the worst.
    rows:
      none: {group: 1, start: 0, end: 0, weight: 0}
