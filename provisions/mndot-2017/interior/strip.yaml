provisions:
  strip.standing_loads:
    override: replace
    cite: MnDOT 9.3 D
    note: The slab's moment is the same at every section, so the other loads alone pick the worst.
    cases:
      slab and barriers:
        when: deck.has_plain_loads
        rows:
          none: {group: 1, start: 0, end: 0, weight: 0}
      with sidewalks or added loads:
        rows:
          component: {for_each: components, group: 3, start: start, end: end, weight: weight}
          pedestrians: {for_each: walks, group: group, start: start, end: end, weight: weight}
