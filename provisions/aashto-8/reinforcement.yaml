topic: Geometry and materials

provisions:
  bars.top:
    title: Top transverse bars
    cite: Project data
    symbol: bars_top
    input: bars
    plausible: 2 in to 48 in

  bars.bottom:
    title: Bottom transverse bars
    cite: Project data
    symbol: bars_bot
    input: bars
    plausible: 2 in to 48 in

  bars.top_longitudinal:
    title: Top longitudinal bars
    cite: Project data
    symbol: bars_top,long
    input: bars
    plausible: 2 in to 48 in

  bars.bottom_longitudinal:
    title: Bottom longitudinal bars
    cite: Project data
    symbol: bars_bot,long
    input: bars
    plausible: 2 in to 48 in

  bars.along_skew:
    title: The transverse bars follow the skew
    cite: Project data
    symbol: skewed
    input: yes/no
    default: no

  bars.longitudinal_on_top:
    title: The top longitudinal bars lie above the transverse bars
    cite: Project data
    note: The top cover is to whichever bars are uppermost.
    symbol: above
    input: yes/no
    default: no

  bars.upper_depth:
    title: Depth that the longitudinal bars take up above the transverse bars
    cite: Geometry
    note: Give it where larger bars run over a pier.
    symbol: d_long
    input: in
    plausible: 0.375 in to 3 in
    default: diameter(bars.top_longitudinal)

  deck.transverse_cover:
    title: Clear cover to the top transverse bars
    cite: Geometry
    symbol: c_tr
    unit: in
    cases:
      under the longitudinal bars:
        when: bars.longitudinal_on_top
        formula: deck.top_cover + bars.upper_depth
      the uppermost bars: deck.top_cover

  steel.bar_sizes:
    title: Standard bar sizes
    cite: ASTM A615
    columns:
      size: whole number
      diameter: {gives: in, title: Bar diameter, symbol: d_b}
      area: {gives: in^2, title: Bar area, symbol: A_b}
      weight: plf
    of_bars: [diameter, area]
    table: |
      size, diameter, area, weight
      3,    0.375,    0.11, 0.376
      4,    0.500,    0.20, 0.668
      5,    0.625,    0.31, 1.043
      6,    0.750,    0.44, 1.502
      7,    0.875,    0.60, 2.044
      8,    1.000,    0.79, 2.670
      9,    1.128,    1.00, 3.400
      10,   1.270,    1.27, 4.303
      11,   1.410,    1.56, 5.313

templates:
  bar_size:
    title: Diameter and area of one bar
    parameters:
      bars: a callout, spaced or counted
    provisions:
      d_b:
        title: Bar diameter
        cite: ASTM A615
        unit: in
        lookup: steel.bar_sizes
        match: {size: size(bars)}
        read: diameter

      A_b:
        title: Bar area
        cite: ASTM A615
        unit: in^2
        lookup: steel.bar_sizes
        match: {size: size(bars)}
        read: area

  bar_layer:
    title: Spacing and area of a layer of bars; use it with bar_size
    parameters:
      bars: a callout with a spacing
    provisions:
      s:
        title: Bar spacing
        cite: Project data
        unit: in
        formula: spacing(bars)

      A_s:
        title: Steel provided
        cite: Geometry
        via: MnDOT 9.3 F
        unit: in^2/ft
        formula: A_b / s
