topic: Steel for the empirical method
order: 32
calculation: interior

templates:
  isotropic_layer:
    title: One of the four layers of an empirical deck; use it with bar_size and bar_layer
    parameters:
      A_s_min: least steel in the layer
      end_bars: all the layer's bars in an end zone
    provisions:
      steel:
        title: Isotropic steel
        cite: AASHTO 9.7.2.5
        via: INDOT 61-3.03
        require: A_s >= A_s_min

      end_zone:
        title: end zone
        use: [bar_size, bar_layer]
        with: {bars: end_bars}

      end_zone_steel:
        title: Doubled steel in a skewed end zone
        cite: AASHTO 9.7.2.5
        via: INDOT 61-3.03
        note: It is needed at both ends of the deck, and not at the piers between.
        applies_if: deck.skew > 25 deg
        require: end_zone.A_s >= 2 * A_s_min

provisions:
  empirical.A_s_top:
    title: Least steel in each top layer
    cite: AASHTO 9.7.2.5
    via: INDOT 61-3.03
    symbol: A_s,top
    unit: in^2/ft
    formula: 0.18 in^2/ft

  empirical.A_s_bottom:
    title: Least steel in each bottom layer
    cite: AASHTO 9.7.2.5
    via: INDOT 61-3.03
    symbol: A_s,bot
    unit: in^2/ft
    formula: 0.27 in^2/ft

  bars.end_zone.top:
    title: All the top transverse bars in an end zone
    cite: Project data
    symbol: bars_top,end
    input: bars
    plausible: 2 in to 48 in

  empirical.top:
    title: top transverse bars
    use: [bar_size, bar_layer, isotropic_layer]
    applies_if: empirical.chosen
    with:
      bars: bars.top
      end_bars: bars.end_zone.top
      A_s_min: empirical.A_s_top

  bars.end_zone.top_longitudinal:
    title: All the top longitudinal bars in an end zone
    cite: Project data
    symbol: bars_top,long,end
    input: bars
    plausible: 2 in to 48 in

  empirical.top_longitudinal:
    title: top longitudinal bars
    use: [bar_size, bar_layer, isotropic_layer]
    applies_if: empirical.chosen
    with:
      bars: bars.top_longitudinal
      end_bars: bars.end_zone.top_longitudinal
      A_s_min: empirical.A_s_top

  bars.end_zone.bottom:
    title: All the bottom transverse bars in an end zone
    cite: Project data
    symbol: bars_bot,end
    input: bars
    plausible: 2 in to 48 in

  empirical.bottom:
    title: bottom transverse bars
    use: [bar_size, bar_layer, isotropic_layer]
    applies_if: empirical.chosen
    with:
      bars: bars.bottom
      end_bars: bars.end_zone.bottom
      A_s_min: empirical.A_s_bottom

  bars.end_zone.bottom_longitudinal:
    title: All the bottom longitudinal bars in an end zone
    cite: Project data
    symbol: bars_bot,long,end
    input: bars
    plausible: 2 in to 48 in

  empirical.bottom_longitudinal:
    title: bottom longitudinal bars
    use: [bar_size, bar_layer, isotropic_layer]
    applies_if: empirical.chosen
    with:
      bars: bars.bottom_longitudinal
      end_bars: bars.end_zone.bottom_longitudinal
      A_s_min: empirical.A_s_bottom

  bars.s_max:
    override: replace
    cite: AASHTO 5.10.3.2
    via: two public sources; only one, TCVN 11823, for an empirical deck
    cases:
      empirical deck: {when: empirical.chosen, cite: AASHTO 9.7.2.5, formula: 18 in}
      traditional design: inherited

  empirical.grade:
    title: Grade of the isotropic steel
    cite: AASHTO 9.7.2.5
    via: one public source, TCVN 11823
    note: The method gives areas of steel, whatever its strength.
    applies_if: chosen
    detailing: yes
    waivable: no
    unit: ksi
    require: deck.fy >= 400 MPa

  empirical.spacing:
    title: Bar spacing that the empirical method rests on
    cite: AASHTO 9.7.2.5
    via: one public source, TCVN 11823
    applies_if: chosen
    detailing: yes
    waivable: no
    require:
      top transverse: top.s <= bars.s_max
      bottom transverse: bottom.s <= bars.s_max
      top longitudinal: top_longitudinal.s <= bars.s_max
      bottom longitudinal: bottom_longitudinal.s <= bars.s_max

  empirical.end_zone_spacing:
    title: Widest bar spacing in a skewed end zone
    cite: AASHTO 9.7.2.5
    via: one public source, TCVN 11823
    applies_if: chosen and deck.skew > 25 deg
    detailing: yes
    waivable: no
    require:
      top transverse: top.end_zone.s <= bars.s_max
      bottom transverse: bottom.end_zone.s <= bars.s_max
      top longitudinal: top_longitudinal.end_zone.s <= bars.s_max
      bottom longitudinal: bottom_longitudinal.end_zone.s <= bars.s_max

  empirical.end_zone_clearance:
    title: Clear distance between the bars of a skewed end zone
    cite: AASHTO 5.10.3.1.1
    via: one public source, TCVN 11823
    applies_if: chosen and deck.skew > 25 deg
    detailing: yes
    require:
      top transverse: top.end_zone.s - top.end_zone.d_b >= max(1.5 * top.end_zone.d_b, bars.least_gap)
      bottom transverse: bottom.end_zone.s - bottom.end_zone.d_b >= max(1.5 * bottom.end_zone.d_b, bars.least_gap)
      top longitudinal: upper.s - upper.d_b >= max(1.5 * upper.d_b, bars.least_gap)
      bottom longitudinal: lower.s - lower.d_b >= max(1.5 * lower.d_b, bars.least_gap)
    where:
      upper: empirical.top_longitudinal.end_zone
      lower: empirical.bottom_longitudinal.end_zone
