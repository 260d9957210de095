topic: Loads and load factors

provisions:
  deck.roadway_width:
    title: Clear roadway, between the barriers or curbs
    cite: Geometry
    via: INDOT 61-2.02
    symbol: w_road
    input: ft
    plausible: 8 ft to 400 ft
    default: deck.width - left.edge.roadway - right.edge.roadway

  live_load.design_lanes:
    title: Number of design lanes
    cite: AASHTO 3.6.1.1.1
    via: INDOT 61-2.02; a public implementation for the narrow roadway
    symbol: N_L
    gives: whole number
    greatest_of:
      whole lanes of 12 ft: floor(deck.roadway_width / 12 ft)
      narrow two-lane roadway:
        when: deck.roadway_width >= 20 ft
        formula: 2
      any roadway: 1

  strip.lanes:
    title: Lanes to load; neither a sidewalk that trucks can mount nor too small a deck.width takes any away
    cite: AASHTO 3.6.1.1.1
    via: INDOT 61-2.01; a public implementation for the narrow roadway
    symbol: N_strip
    gives: whole number
    where:
      too_narrow: deck.width < deck.framed_width or left.sidewalk.in_front or right.sidewalk.in_front
      w: deck.framed_width - left.edge.wheel_limit - right.edge.wheel_limit
    greatest_of:
      design lanes: live_load.design_lanes
      whole lanes of 12 ft over the girders: {when: too_narrow, formula: floor(w / 12 ft)}
      two narrow lanes over the girders:
        when: too_narrow and w >= 20 ft
        formula: 2

  live_load.gauge:
    title: Spacing of the wheels of an axle
    cite: AASHTO 3.6.1.3
    via: INDOT 61-2.01, 61-2.02(02)
    symbol: s_w
    unit: ft
    formula: 6 ft

  live_load.gap:
    title: Least gap between the wheels of trucks side by side
    cite: AASHTO 3.6.1.3
    via: INDOT 61-2.01, 61-2.02(02)
    symbol: s_t
    unit: ft
    formula: 4 ft

  live_load.presence:
    title: Trucks side by side, and their multiple presence factors
    cite: AASHTO 3.6.1.1.2
    via: JTRP Table 3.1
    note: A fifth truck would stand too far from any one section to matter.
    symbol: trucks
    columns:
      axles: {gives: whole number, symbol: n}
      m: number
    rows:
      one truck: {axles: 1, m: live_load.m_1}
      two trucks: {when: strip.lanes >= 2, axles: 2, m: 1.00}
      three trucks: {when: strip.lanes >= 3, axles: 3, m: 0.85}
      four trucks: {when: strip.lanes >= 4, axles: 4, m: 0.65}
