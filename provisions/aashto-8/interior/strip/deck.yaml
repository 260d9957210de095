topic: Strip analysis

where:
  L_s: girders.design_span

templates:
  wheel_on_strip:
    title: The factored wheel on 1 ft of the strip whose width E stands beside it
    provisions:
      P_u:
        title: Factored wheel on 1 ft, for finding the governing section
        cite: INDOT Figure 61-2F
        unit: kip
        cases:
          the table gives one moment for all sections, so dead load decides:
            when: live_load.method == "Table A4-1"
            formula: 0 kip
          strip analysis: loads.gamma_LL * live_load.wheel * (1 + live_load.IM) * 1 ft / E

provisions:
  strip.tenth_points:
    title: Tenth points to try for positive moment, up to the middle of the deck
    cite: INDOT 61-2.02
    note: No span beyond the third is worse than those before it.
    symbol: n_10
    gives: whole number
    formula: min(5 * (girders.count - 1), 30)

  strip.interior_girders:
    title: Interior girders to try for negative moment
    cite: INDOT 61-2.02
    note: The overhang calculation covers the outer girders.
    symbol: n_int
    gives: whole number
    valid_if:
      three or more girders: girders.count >= 3
    formula: girders.count - 2

  negative.sign:
    title: Sign of a hogging moment
    cite: INDOT Figure 61-2F
    symbol: sgn
    signed: yes
    formula: -1

  negative.offset:
    title: Girder centreline to the section that is analysed
    cite: AASHTO 4.6.2.1.6
    via: INDOT 61-2.01
    note: The deck is symmetrical, so one side of every girder covers both.
    symbol: x_off
    unit: in
    formula: negative.design_section

  negative:
    title: negative
    use: [wheel_on_strip, section_moments, point_wheels]
    with:
      beam: strip
      first: strip.stretch * deck.overhang + L_s + negative.offset
      step: L_s
      sections: strip.interior_girders
      w_DC: dead_load.w_deck
      w_DW: deck.future_wearing_surface
      P_DC: strip.stretch * barrier.weight
      moment_unit: kip*ft/ft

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
      first: strip.stretch * deck.overhang + L_s / 10
      step: L_s / 10
      sections: strip.tenth_points
      w_DC: dead_load.w_deck
      w_DW: deck.future_wearing_surface
      P_DC: strip.stretch * barrier.weight
      moment_unit: kip*ft/ft
