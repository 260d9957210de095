topic: Transverse edge beam, flexure
order: 241
calculation: edge_beam

where:
  h: edge_beam.depth
  L_e: edge_beam.span
  has_added_bars: edge_beam.top_bars != none

templates:
  edge_beam_face:
    title: The live load moment and least steel of one face of the edge beam; use it with section_moments and flexure
    provisions:
      M_LL:
        title: Live load moment
        cite: INDOT Figure 61-5M
        unit: kip*ft
        cases:
          vehicles alone: {when: not deck.has_pedestrians, formula: M_axles * (1 + live_load.IM)}
          with pedestrians: M_axles * (1 + live_load.IM) + M_PL

      M_min:
        title: Least resistance required
        cite: AASHTO 5.7.3.3.2
        via: WSDOT 5.2.11, which has its own factor on the cracking moment; 1.2 is from public implementations
        note: The manual's example leaves this out, and its three No. 5 bars fall short of it.
        unit: kip*ft
        stricter: greater
        least_of:
          cracking moment: 1.2 * edge_beam.M_cr
          a third over the demand: 1.33 * M_u

      minimum_steel:
        title: Minimum steel
        cite: AASHTO 5.7.3.3.2
        via: WSDOT 5.2.11
        require: phi_M_n >= M_min

provisions:
  edge_beam.M_cr:
    title: Cracking moment of the whole rectangle
    cite: AASHTO 5.7.3.3.2
    via: WSDOT Eq. 5.2.11-1
    unit: kip*ft
    formula: concrete.f_r * edge_beam.width * h^2 / 6

  edge_beam.added:
    title: added top bars
    use: bar_size
    applies_if: has_added_bars
    with: {bars: edge_beam.top_bars}

  edge_beam.negative.A_s_deck:
    title: Top deck steel that counts in the edge beam
    cite: INDOT 61-5.03(01)
    symbol: A_s,deck
    unit: in^2
    cases:
      deck bars run along the beam:
        when: deck.skew <= 25 deg
        formula: negative.A_s * edge_beam.width
      deck bars end in the beam: 0 in^2

  edge_beam.negative.A_s:
    title: Top steel of the edge beam
    cite: INDOT 61-5.03(02)
    unit: in^2
    cases:
      with added bars:
        when: has_added_bars
        formula: A_s_deck + count(edge_beam.top_bars) * edge_beam.added.A_b
      deck bars alone: A_s_deck

  edge_beam.negative.d:
    title: Effective depth, top of the edge beam
    cite: INDOT 61-5.03(02)
    symbol: d_s
    unit: in
    cases:
      deck bars alone:
        when: not has_added_bars
        formula: h - deck.transverse_cover - negative.d_b / 2
      added bars beside the deck's:
        when: deck.skew <= 25 deg
        formula: h - deck.transverse_cover - max(negative.d_b, edge_beam.added.d_b) / 2
      added bars under the deck's top mat:
        cite: INDOT 61-5.03(01)
        formula: h - deck.top_cover - negative.d_b - shrinkage.d_b - edge_beam.added.d_b / 2

  edge_beam.top_steel:
    title: The edge beam has top steel
    cite: INDOT 61-5.03(01)
    note: Beyond 25 degrees of skew the deck's bars do not count, so it needs bars of its own.
    calculation: [edge_beam, overhang]
    applies_if: edge_beam.bottom_bars != none
    until_given: Confirm that the edge beam has top steel.
    require: deck.skew <= 25 deg or has_added_bars

  edge_beam.negative:
    title: edge beam, negative
    use: [section_moments, support_width, edge_beam_face, design_moments, nominal_moment, flexure, required_steel]
    with:
      beam: edge_beam
      per: 1
      as_stated: deck.is_regular
      sign: negative.sign
      first: edge_beam.x_outer + L_e
      step: L_e
      sections: strip.interior_girders
      reach: 0
      b: edge_beam.width
      moment_unit: kip*ft
      area_unit: in^2
      squared_unit: in^4

  edge_beam.bottom:
    title: bottom bars
    use: bar_size
    with: {bars: edge_beam.bottom_bars}

  edge_beam.stirrup:
    title: stirrups
    use: bar_size
    with: {bars: edge_beam.stirrups}

  edge_beam.positive.A_s:
    title: Bottom steel of the edge beam
    cite: INDOT 61-5.03(02)
    unit: in^2
    valid_if:
      bottom bars, given as edge_beam.bottom_bars: edge_beam.bottom_bars != none
    formula: count(edge_beam.bottom_bars) * edge_beam.bottom.A_b

  edge_beam.positive.d:
    title: Effective depth, bottom of the edge beam
    cite: INDOT 61-5.03(02)
    symbol: d_s
    unit: in
    valid_if:
      bottom bars, given as edge_beam.bottom_bars: edge_beam.bottom_bars != none
    formula: h - deck.sacrificial - deck.bottom_cover - edge_beam.stirrup.d_b - edge_beam.bottom.d_b / 2

  edge_beam.positive:
    title: edge beam, positive
    use: [section_moments, wheel_placing, patch_loading, edge_beam_face, design_moments, nominal_moment, flexure, required_steel]
    with:
      beam: edge_beam
      per: 1
      as_stated: deck.is_regular
      sign: positive.sign
      first: edge_beam.x_outer
      step: 0
      sections: 1
      reach: strip.searched_spans * L_e
      b: edge_beam.width
      moment_unit: kip*ft
      area_unit: in^2
      squared_unit: in^4
