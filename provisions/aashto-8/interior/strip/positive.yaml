topic: Strip analysis, positive moment
order: 27

where:
  L_s: girders.design_span

provisions:
  strip.tenth_points:
    title: Tenth points to try for positive moment, up to the middle of the deck
    cite: INDOT 61-2.02
    note: >-
      No span beyond the third is worse than those before it. Between two tenth points the moment
      can be about 1.5 % greater. If a ratio is that close to 1, try other places as `positive.section`.
    symbol: n_10
    gives: whole number
    formula: min(5 * (girders.count - 1), 30)

  positive.sign:
    title: Sign of a sagging moment
    cite: INDOT Figure 61-2F
    symbol: sgn
    formula: 1

  positive:
    title: positive
    use: [wheel_on_strip, section_moments, point_wheels]
    with:
      beam: strip
      first: strip.x_outer + L_s / 10
      step: L_s / 10
      sections: strip.tenth_points
      w_DC: dead_load.w_deck
      w_DW: deck.future_wearing_surface
      P_DC: strip.stretch * barrier.weight
      moment_unit: kip*ft/ft

  positive.service:
    title: positive, for Service I
    topic: Strip analysis, service moments
    use: [section_moments, point_wheels, service_live_load, design_moments]
    with:
      beam: strip
      first: strip.x_outer + L_s / 10
      step: L_s / 10
      sections: strip.tenth_points
      w_DC: dead_load.w_deck
      w_DW: deck.future_wearing_surface
      P_DC: strip.stretch * barrier.weight
      moment_unit: kip*ft/ft
      factors: strip.service_factors
