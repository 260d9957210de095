topic: Top steel, for negative moment
order: 60
calculation: interior

provisions:
  negative:
    title: top bars
    use: [bar_size, bar_layer, nominal_moment, flexure, cracked_section, crack_control, minimum_steel, needed_steel]
    with:
      bars: bars.top
      cover: deck.transverse_cover

  negative.d:
    title: Effective depth, top bars
    cite: AASHTO 5.6.3
    via: MnDOT 9.3 F
    symbol: d_s
    unit: in
    formula: deck.thickness - deck.transverse_cover - d_b / 2

  negative.h:
    title: Depth for crack control, top bars
    cite: AASHTO 5.6.7
    via: MnDOT 9.3 F
    symbol: h
    unit: in
    formula: deck.thickness
