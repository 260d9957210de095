topic: The deck against the standard
order: 201
calculation: standard_deck

provisions:
  standard_deck.thickness_limit:
    title: Deck thickness against the table
    cite: MnDOT 9.2.1
    detailing: yes
    waivable: no
    require: deck.thickness >= standard_deck.thickness

  standard_deck.top:
    title: top bars in the table
    use: [bar_size, bar_layer]
    with: {bars: standard_deck.top_bars}

  standard_deck.top_steel:
    title: Top transverse steel against the table
    cite: MnDOT 9.2.1
    require:
      area: negative.A_s >= top.A_s
      spacing: negative.s <= top.s

  standard_deck.bottom:
    title: bottom bars in the table
    use: [bar_size, bar_layer]
    with: {bars: standard_deck.bottom_bars}

  standard_deck.bottom_steel:
    title: Bottom transverse steel against the table
    cite: MnDOT 9.2.1
    require:
      area: positive.A_s >= bottom.A_s
      spacing: positive.s <= bottom.s

  standard_deck.bottom_longitudinal:
    title: bottom longitudinal bars in the table
    use: [bar_size, bar_layer]
    with: {bars: standard_deck.bottom_longitudinal_bars}

  standard_deck.bottom_longitudinal_steel:
    title: Bottom longitudinal steel against the table
    cite: MnDOT 9.2.1
    require: distribution.A_s >= bottom_longitudinal.A_s

  standard_deck.top_longitudinal:
    title: top longitudinal bars in the table
    use: [bar_size, bar_layer]
    with: {bars: standard_deck.top_longitudinal_bars}

  standard_deck.top_longitudinal_steel:
    title: Top longitudinal steel against the table
    cite: MnDOT 9.2.1
    require:
      area: shrinkage.A_s >= top_longitudinal.A_s
      spacing: shrinkage.s <= top_longitudinal.s
      shrinkage, in a deck thicker than the table's: shrinkage.A_s >= shrinkage.A_s_required

  standard_deck.short_in_flexure:
    title: The bars meet the table, but not the calculation behind it
    cite: MnDOT Tables 9.2.1.1 and 9.2.1.2
    applies_if: >-
      fits and thickness_limit and top_steel and bottom_steel
      and (negative.M_u > negative.phi_M_n or positive.M_u > positive.phi_M_n)
    review: >-
      The manual accepts these bars, but this deck fails flexure in the `interior` calculation. Nine
      entries of the tables do, by 1.1 % at most. Run it, then accept the shortfall or close up the bars.

  standard_deck.overhang:
    title: The overhang is not checked against the tables
    cite: MnDOT 9.2.1, Memo 2017-01
    review: >-
      The bars of the tables serve an overhang only under a Type S barrier and up to 40 % of the beam
      spacing, and near joints it may need hooked bars. The `overhang` calculation checks that.

  standard_deck.no_metal_forms:
    title: No metal forms, whose weight the tables leave out
    cite: MnDOT 9.2.1
    require: deck.forms != "metal"

  standard_deck.wide_overhang:
    title: An overhang too wide for the tables, as a special design
    cite: MnDOT 9.2.1, Memo 2017-01
    applies_if: deck.overhang > 40 % * girders.outer_bay
    until_given: >-
      The overhang is over 40 % of the beam spacing, so the bars of the tables do not serve it, nor
      the slab just inside the outer beam. Design both with the `overhang` calculation.
    require:
      Cases 1 to 4: overhang.governing_case <= 1
      first bay: first_bay.M_u <= first_bay.phi_M_n

  # More steel than the tables ask for must still be steel that can be placed.

  bars.max_spacing:
    override: replace
    cite: AASHTO 5.10.3.2
    via: two public sources
    calculation: [interior, overhang, standard_deck]

  bars.clear_spacing:
    override: replace
    cite: AASHTO 5.10.3.1.1
    via: one public source, TCVN 11823
    calculation: [interior, overhang, standard_deck]

  bars.fit:
    override: replace
    cite: Geometry
    calculation: [interior, overhang, standard_deck]

  barrier.mash.adoption: {override: amend, cite: MnDOT 9.2.1, calculation: standard_deck}
