topic: The deck against the standard
order: 201
calculation: standard deck

provisions:
  standard_deck.thickness_limit:
    title: Deck thickness against the table
    cite: MnDOT 9.2.1
    detailing: yes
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
