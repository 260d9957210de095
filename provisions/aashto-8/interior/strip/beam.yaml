# The deck as a continuous beam on unyielding supports. Every x runs from the left edge of the deck.

topic: Strip analysis
order: 24

templates:
  continuous_beam:
    title: A beam across all the girders, with its loads
    parameters:
      span: distance between two girders, along the beam
      w_DC: the beam's own weight
      w_DW: weight of the future wearing surface
      P_DC: weight of one barrier
      width: 1 ft if those are for a unit width, and 1 if they are for a whole beam
    provisions:
      stretch:
        title: Length along it for each length square to the girders
        cite: AASHTO 4.6.2.1
        via: INDOT 61-2.01
        symbol: k
        formula: span / girders.spacing

      x_outer:
        title: Edge to the outer girder
        cite: Geometry
        via: INDOT Figure 61-2D
        symbol: x_1
        unit: ft
        formula: stretch * deck.overhang

      length:
        title: Length, from edge to edge
        cite: AASHTO 4.6.2.1
        via: INDOT 61-2.01
        symbol: L
        unit: ft
        formula: (girders.count - 1) * span + 2 * x_outer

      supports:
        title: Girders, from the left edge
        cite: AASHTO 4.6.2.1
        via: INDOT 61-2.01
        symbol: supports
        columns: {x: ft}
        formula: evenly_spaced(x_outer, span, girders.count)

      x_face:
        title: Edge to the face of the barrier
        cite: Geometry
        via: INDOT Figure 61-2D
        unit: ft
        formula: stretch * barrier.toe

      x_barrier:
        title: Edge to the centre of gravity of the barrier
        cite: Geometry
        via: INDOT Figure 61-2D
        symbol: x_bar
        unit: ft
        valid_if:
          a centre of gravity that is over the deck: barrier.centroid <= barrier.toe
        formula: stretch * (barrier.toe - barrier.centroid)

      axle:
        title: Spacing of the wheels, least gap between trucks, and where a wheel may stand
        cite: AASHTO 3.6.1.3
        via: INDOT 61-2.01, 61-2.02(02)
        symbol: axle
        columns: {gauge: ft, gap: ft, start: ft, end: ft}
        rows:
          design truck: {gauge: 6 ft, gap: 4 ft, start: x_face + 1 ft, end: length - x_face - 1 ft}

      standing_loads:
        title: Dead loads, for finding the governing sections
        cite: Statics
        via: INDOT Figure 61-2F
        symbol: loads
        columns: {group: whole number, start: ft, end: ft, weight: kip}
        rows:
          own weight: {group: 1, start: 0, end: length, weight: w_DC * length * width}
          future wearing surface: {group: 2, start: x_face, end: length - x_face, weight: w_DW * (length - 2 * x_face) * width}
          left barrier: {group: 3, start: x_barrier, end: x_barrier, weight: P_DC * width}
          right barrier: {group: 3, start: length - x_barrier, end: length - x_barrier, weight: P_DC * width}

provisions:
  strip:
    title: transverse strip
    use: continuous_beam
    with:
      span: girders.design_span
      w_DC: dead_load.w_deck
      w_DW: dead_load.w_surface
      P_DC: strip.stretch * barrier.weight
      width: 1 ft

  strip.strength_factors:
    title: Strength I factors on each group of dead loads, for finding the governing sections
    cite: AASHTO 3.4.1
    via: INDOT Figure 61-2F
    symbol: gamma
    columns: {adds: number, relieves: number}
    rows:
      own weight: {adds: loads.eta * loads.gamma_DC, relieves: loads.gamma_DC_min}
      future wearing surface: {adds: loads.eta * loads.gamma_DW, relieves: 0}
      barriers: {adds: loads.eta * loads.gamma_DC, relieves: loads.gamma_DC_min}
