topic: Strip analysis, negative moment
order: 26

where:
  L_s: girders.design_span

provisions:
  strip.interior_girders:
    title: Interior girders to try for negative moment
    cite: Geometry
    via: INDOT 61-2.02
    note: The overhang calculation covers the outer girders.
    symbol: n_int
    gives: whole number
    valid_if:
      three or more girders: girders.count >= 3
    formula: girders.count - 2

  negative.sign:
    title: Sign of a hogging moment
    cite: Statics
    via: INDOT Figure 61-2F
    symbol: sgn
    signed: yes
    formula: -1

  negative.offset:
    title: Girder centerline to the section that is analyzed
    cite: AASHTO 4.6.2.1.6
    via: INDOT 61-2.01
    note: On a regular deck, one side of every girder covers both.
    symbol: x_off
    unit: in
    formula: negative.design_section

  negative:
    title: negative
    use: [wheel_on_strip, strip_of_each_place, section_moments, wheel_placing, point_wheels]
    with:
      gamma: loads.gamma_LL
      P_place: negative.P_each
      beam: strip
      as_stated: deck.is_regular
      first: strip.x_outer + L_s + negative.offset
      step: L_s
      sections: strip.interior_girders
      reach: 0
      w_DC: dead_load.w_deck
      w_DW: dead_load.w_surface
      P_DC: strip.stretch * left.barrier.weight
      moment_unit: kip*ft/ft

  negative.service:
    title: negative, for Service I
    topic: Strip analysis, service moments
    use: [strip_of_each_place, section_moments, wheel_placing, point_wheels, service_live_load, design_moments]
    with:
      gamma: 1
      P_place: negative.service.P_each
      beam: strip
      as_stated: deck.is_regular
      first: strip.x_outer + L_s + negative.offset
      step: L_s
      sections: strip.interior_girders
      reach: 0
      w_DC: dead_load.w_deck
      w_DW: dead_load.w_surface
      P_DC: strip.stretch * left.barrier.weight
      moment_unit: kip*ft/ft
      factors: strip.service_factors
      M_table: negative.M_LL
      M_table_PL: negative.M_PL
      E: negative.service.E_service
