topic: Bottom steel, for positive moment
order: 70
calculation: interior

provisions:
  positive:
    title: bottom bars
    use: [bar_size, bar_layer, nominal_moment, flexure, cracked_section, crack_control, minimum_steel, needed_steel]
    with:
      bars: bars.bottom
      cover: deck.bottom_cover

  positive.d:
    title: Effective depth, bottom bars
    cite: AASHTO 5.6.3
    via: MnDOT 9.3 G
    symbol: d_s
    unit: in
    formula: deck.structural_thickness - deck.bottom_cover - d_b / 2

  positive.h:
    title: Depth for crack control, bottom bars
    cite: AASHTO 5.6.7
    via: MnDOT 9.3 G
    symbol: h
    unit: in
    formula: deck.structural_thickness
