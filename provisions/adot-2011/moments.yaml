topic: Dead load moment
order: 40

provisions:
  dead_load.span:
    title: Effective span, along the main bars
    cite: ADOT 9.6.1
    note: With unequal bays, it is that of the widest.
    symbol: S_d
    unit: ft
    cases:
      bars that follow the skew: {when: bars.along_skew, formula: deck.effective_span / cos(deck.skew)}
      bars square to the girders: deck.effective_span

  dead_load.divisor:
    title: Divisor of w S^2, for positive and negative moment alike
    cite: ADOT 9.6.1
    symbol: k_d
    cases:
      continuous over three spans or more: {when: girders.count >= 4, formula: 10}
      fewer spans: 8

  dead_load.M_DC:
    title: Moment from the slab and its forms
    cite: ADOT 9.6.1
    symbol: M_slab
    unit: kip*ft/ft
    formula: w_deck * span^2 / divisor

  dead_load.M_DW:
    title: Moment from wearing surfaces
    cite: ADOT 9.6.1
    symbol: M_ws
    unit: kip*ft/ft
    formula: w_surface * span^2 / divisor

  strip.standing_loads:
    override: replace
    cite: ADOT 9.6.1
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

  live_load.source_limit:
    title: The live load moments are those of Table A4-1
    cite: ADOT 9.6.1
    note: >-
      A deck beyond the table needs strip analysis, and so an exception. Record the Bridge Group's
      approval under `accepted`.
    topic: General requirements
    calculation: interior
    detailing: yes
    require: live_load.method == "Table A4-1"

  # Negative live load moment is taken over the centerline of the girder, by either method. The
  # overhang and the first bay keep AASHTO's design sections.

  negative.offset: {override: replace, cite: ADOT 9.6.1, formula: 0 in}

  negative.M_bay:
    override: replace
    cite: ADOT 9.6.1
    lookup: live_load.table
    interpolate: {spacing: S}
    read: neg_0

  negative.M_LL:
    override: replace
    cite: ADOT 9.6.1
    cases:
      from the table, at the centerline of the girder:
        when: live_load.method == "Table A4-1" and girders.evenly_spaced and not deck.has_pedestrians
        lookup: live_load.table
        interpolate: {spacing: girders.design_span}
        read: neg_0
      at that centerline, on any other deck: inherited

templates:
  design_moments:
    override: amend
    provisions:
      M_DC:
        override: replace
        title: Moment from the weight of components
        cite: ADOT 9.6.1
        note: The guidelines' moment is for a uniform load, so any other component adds its own, by statics.
        cases:
          slab and barriers: {when: deck.has_plain_loads, formula: dead_load.M_DC}
          with sidewalks or added loads: dead_load.M_DC + max(sign * M_barriers, 0)

      M_relief:
        override: replace
        cite: ADOT 9.6.1
        note: The guidelines take none.
        formula: 0 kip*ft/ft

      M_DW: {override: replace, title: Moment from wearing surfaces, cite: ADOT 9.6.1, formula: dead_load.M_DW}
