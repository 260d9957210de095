topic: Live load moments
order: 30

where:
  by_table: live_load.method == "Table A4-1"

provisions:
  live_load.max_overhang:
    title: Widest overhang that Table A4-1 covers
    cite: AASHTO Appendix A4
    via: MnDOT 9.3 C
    symbol: L_oh,max
    unit: ft
    least_of:
      absolute limit: 6 ft
      share of the spacing: 0.625 * girders.outer_bay

  live_load.table:
    title: Table of live load moments; beyond its limits, set live_load.method to strip analysis
    cite: AASHTO Table A4-1
    via: MnDOT 9.3 C, and two public transcriptions of the table
    note: Its moments include multiple presence and the dynamic load allowance.
    valid_if:
      a span from 4 to 15 ft: 4 ft <= strip.stretch * girders.least_spacing and girders.design_span <= 15 ft
      three or more girders: girders.count >= 3
      14 ft or more between the outer girders: girders.outer_distance >= 14 ft
      an overhang from 1.75 ft to the lesser of 6 ft and 0.625 S: >-
        1.75 ft <= left.deck.overhang <= left.max_overhang and 1.75 ft <= right.deck.overhang <= right.max_overhang
    table: interior/table-a4-1.csv
    columns:
      spacing: ft
      positive: kip*ft/ft
      neg_0: kip*ft/ft
      neg_3: kip*ft/ft
      neg_6: kip*ft/ft
      neg_9: kip*ft/ft
      neg_12: kip*ft/ft
      neg_18: kip*ft/ft
      neg_24: kip*ft/ft

  positive.M_bay:
    title: Positive moment from the table, for each bay
    cite: AASHTO Table A4-1
    via: MnDOT 9.3 C, INDOT 61-2.01
    symbol: M^+
    unit: kip*ft/ft
    for_each: live_load.spans
    lookup: live_load.table
    interpolate: {spacing: S}
    read: positive

  negative.M_bay:
    title: Negative moment from the table, for each bay
    cite: AASHTO Table A4-1
    via: MnDOT 9.3 C, INDOT 61-2.01
    symbol: M^-
    unit: kip*ft/ft
    for_each: live_load.spans
    lookup: live_load.table
    interpolate: {spacing: S}
    read:
      at: negative.design_section
      across: {neg_0: 0 in, neg_3: 3 in, neg_6: 6 in, neg_9: 9 in, neg_12: 12 in, neg_18: 18 in, neg_24: 24 in}

  live_load.spans:
    title: Spans for which the table is read; the worst of them holds for every bay
    cite: Geometry
    symbol: spans
    columns: {S: ft}
    cases:
      equal bays:
        when: girders.evenly_spaced
        rows:
          every bay: {S: girders.design_span}
      listed bays:
        rows:
          bay: {for_each: girders.spacings, S: strip.stretch * S}

  negative.M_wheeled:
    title: Worst factored moment beside each girder by strip analysis, to test the table against
    cite: AASHTO 4.6.2.1
    via: INDOT 61-2.01
    note: The table is for equal bays. A narrow bay restrains the wide one beside it, and narrows their strip.
    symbol: M_strip
    unit: kip*ft
    signed: yes
    for_each: negative.places
    where:
      wheel: loads.eta * loads.gamma_LL * live_load.wheel * (1 + live_load.IM) * 1 ft / E_place
    formula: >-
      worst_moment(strip.supports, strip.length, evenly_spaced(x, 0, 1), 0, sign, strip.standing_loads,
      strip.strength_factors, wheel, strip.axle, live_load.presence, correction)

  positive.M_LL:
    title: Positive live load moment
    cite: AASHTO 4.6.2.1
    via: MnDOT 9.3 C, INDOT 61-2.01
    unit: kip*ft/ft
    cases:
      from the table:
        when: by_table and girders.evenly_spaced and not deck.has_pedestrians
        cite: AASHTO Table A4-1
        lookup: live_load.table
        interpolate: {spacing: girders.design_span}
        read: positive
      from the table, for the worst bay:
        when: by_table and not deck.has_pedestrians
        cite: AASHTO Table A4-1
        formula: largest(M_bay)
      from the table, with pedestrians:
        when: by_table
        formula: largest(M_bay) + M_PL
      by strip analysis:
        when: not deck.has_pedestrians
        formula: M_axles * (1 + live_load.IM) / E
      by strip analysis, with pedestrians: M_axles * (1 + live_load.IM) / E + M_PL

  negative.M_LL:
    title: Negative live load moment
    cite: AASHTO 4.6.2.1
    via: MnDOT 9.3 C, INDOT 61-2.01
    unit: kip*ft/ft
    cases:
      beyond the table:
        when: by_table and design_section > 24 in
        out_of_range: the table ends 24 in. from the girder; set live_load.method to strip analysis
      bays too unlike for the table:
        when: >-
          by_table and not girders.evenly_spaced and girders.least_spacing < girders.spacing
          and largest(M_wheeled) > largest(M_place) + loads.eta * loads.gamma_LL * largest(M_bay) * 1 ft
        out_of_range: the table is for equal bays, and is too low for these; set live_load.method to strip analysis
      from the table:
        when: by_table and girders.evenly_spaced and not deck.has_pedestrians
        cite: AASHTO Table A4-1
        lookup: live_load.table
        interpolate: {spacing: girders.design_span}
        read:
          at: negative.design_section
          across: {neg_0: 0 in, neg_3: 3 in, neg_6: 6 in, neg_9: 9 in, neg_12: 12 in, neg_18: 18 in, neg_24: 24 in}
      from the table, for the worst bay:
        when: by_table and not deck.has_pedestrians
        cite: AASHTO Table A4-1
        formula: largest(M_bay)
      from the table, with pedestrians:
        when: by_table
        formula: largest(M_bay) + M_PL
      by strip analysis:
        when: not deck.has_pedestrians
        formula: max(M_axles, 0) * (1 + live_load.IM) / E
      by strip analysis, with pedestrians: max(M_axles, 0) * (1 + live_load.IM) / E + M_PL
