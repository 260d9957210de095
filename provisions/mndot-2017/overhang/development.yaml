topic: Overhang bars and their development

where:
  alpha: barrier.face_angle
  standard_legs: barrier.has_standard_legs

templates:
  anchorage:
    override: amend
    provisions:
      l_full:
        override: replace
        cite: MnDOT 9.3 K
        note: >-
          The manual reads these lengths from figures in its Section 5, which we do not have. The
          four that it quotes are AASHTO's, rounded up to the inch.
        cases:
          hooked:
            when: hooked
            formula: round_up(l_dh, 1 in)
          straight: round_up(l_d, 1 in)

provisions:
  deck.bottom_edge_cover:
    title: Cover from the edge of the deck to the ends of the bottom bars
    cite: MnDOT 9.3 K
    symbol: c_edge,bot
    input: in
    plausible: 0.5 in to 24 in
    default: 4 in

  noise_wall.bottom_cover:
    override: replace
    cite: MnDOT 9.3 K
    formula: deck.bottom_edge_cover

  overhang.bottom_bars:
    title: bottom bars
    use: [bar_size, bar_layer, straight_development]
    with:
      bars: bars.bottom
      cover: deck.bottom_cover
      below: deck.bottom_cover + overhang.taper

  overhang.bottom_bars.l_full:
    title: Length that develops the bottom bars, to the inch
    cite: MnDOT 9.3 K
    unit: in
    formula: round_up(l_d, 1 in)

  barrier.has_standard_legs:
    title: The barrier is a 36 in. Type S with the bars of its standard plan
    cite: MnDOT 9.3 K
    symbol: standard_legs
    gives: yes/no
    formula: >-
      barrier.is_tabulated or (barrier.type == "36 in. Type S" and barrier.exposed_height == 36 in
      and size(vertical_bars) == 5 and spacing(vertical_bars) == 12 in and deck.wearing_course <= 2 in
      and deck.thickness >= 9 in)

  barrier.leg_bars:
    title: Front legs of the barrier bars, which bend toward the roadway inside the slab
    cite: MnDOT 9.3 K
    note: They count only where their place is known. For another barrier, give their depth and reach too.
    symbol: bars_leg
    input: bars or none
    plausible: 2 in to 48 in
    default:
      cases:
        36 in. Type S:
          when: standard_legs
          formula: barrier.vertical_bars
        any other barrier: none

  barrier.leg:
    title: barrier legs
    use: [bar_size, bar_layer, straight_development]
    with:
      bars: barrier.leg_bars
      f_y: barrier.fy as ksi
      below: deck.thickness + overhang.taper - deck.wearing_course - barrier.leg_depth

  barrier.leg.Delta_1:
    title: Traffic face to the center of the barrier bar, measured level
    cite: MnDOT 9.3 K
    unit: in
    formula: (2 in + 0.5 * d_b) / cos(alpha)

  barrier.leg_depth:
    title: Top of the structural slab to the center of the leg
    cite: MnDOT 9.3 K
    note: >-
      The manual draws the leg only under a 2 in. wearing course. With less, it is taken to lie as far
      below the riding surface, which gives it a shorter lever arm than the same embedment would.
    symbol: Delta_2
    input: in
    plausible: 1 in to 18 in
    default:
      cases:
        36 in. Type S on a 2 in. wearing course:
          when: barrier.is_tabulated
          formula: 15 in - 10 in - 0.5 * leg.d_b
        36 in. Type S on a thinner wearing course, or none:
          when: standard_legs
          formula: 15 in - 10 in - 0.5 * leg.d_b + (2 in - deck.wearing_course)

  barrier.leg.Delta_3:
    title: Run of the sloping bar inside the slab
    cite: MnDOT 9.3 K
    unit: in
    formula: leg_depth * tan(alpha)

  barrier.leg.Delta_4:
    title: Bend of the bar to the barrier toe
    cite: MnDOT 9.3 K
    unit: in
    formula: Delta_1 - Delta_3

  barrier.leg_reach:
    title: Length of the leg on the roadway side of the toe
    cite: MnDOT 9.3 K
    note: On the other side, its bend develops it in full.
    symbol: l_leg
    input: in
    plausible: 0 in to 72 in
    default:
      cases:
        36 in. Type S:
          when: standard_legs
          formula: 18 in - leg.Delta_4

  barrier.leg.cover:
    title: Least cover of the legs in the structural slab
    cite: MnDOT 9.3 K
    note: The soffit is taken at its highest. The manual's 2.38 in. gives the same development length.
    symbol: c_leg
    unit: in
    valid_if:
      a leg that lies inside the slab: leg_depth + d_b / 2 < slab
    formula: min(leg_depth, slab - leg_depth) - d_b / 2
    where:
      slab: deck.thickness - deck.wearing_course

  barrier.leg.l_full:
    title: Length that develops the barrier legs, to the inch
    cite: MnDOT 9.3 K
    unit: in
    formula: round_up(l_d, 1 in)

  overhang.toe.lower:
    title: barrier face
    use: lower_steel
    with: {section: overhang.toe}

  overhang.flange.lower:
    title: girder section
    use: lower_steel
    with: {section: overhang.flange}
