topic: Strip analysis, positive moment
order: 27

where:
  L_s: girders.design_span

provisions:
  strip.searched_spans:
    title: Spans to search for positive moment, up to the middle of the deck
    cite: Statics
    via: INDOT 61-2.02
    note: Every section in them is considered. No span beyond the third is worse than those before it.
    symbol: n_span
    formula: min((girders.count - 1) / 2, 3)

  positive.sign:
    title: Sign of a sagging moment
    cite: Statics
    via: INDOT Figure 61-2F
    symbol: sgn
    formula: 1

  positive:
    title: positive
    use: [wheel_on_strip, strip_of_each_place, section_moments, wheel_placing, point_wheels]
    with:
      gamma: loads.gamma_LL
      P_place: positive.P_each
      beam: strip
      as_stated: deck.is_regular
      first: strip.x_outer
      step: 0
      sections: 1
      reach: strip.searched_spans * L_s
      w_DC: dead_load.w_deck
      w_DW: dead_load.w_surface
      P_DC: strip.stretch * left.barrier.weight
      moment_unit: kip*ft/ft

  positive.service:
    title: positive, for Service I
    topic: Strip analysis, service moments
    use: [strip_of_each_place, section_moments, wheel_placing, point_wheels, service_live_load, design_moments]
    with:
      gamma: 1
      P_place: positive.service.P_each
      beam: strip
      as_stated: deck.is_regular
      first: strip.x_outer
      step: 0
      sections: 1
      reach: strip.searched_spans * L_s
      w_DC: dead_load.w_deck
      w_DW: dead_load.w_surface
      P_DC: strip.stretch * left.barrier.weight
      moment_unit: kip*ft/ft
      factors: strip.service_factors
      M_table: positive.M_LL
      M_table_PL: positive.M_PL
      E: positive.service.E_service
