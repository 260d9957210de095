topic: Railing test level
order: 250
calculation: railing

where:
  V: road.design_speed

templates:
  railing_warrant:
    title: The test level that one side of the bridge warrants, from readings of the Chapter 49 charts
    provisions:
      K_g:
        title: Grade factor, read from Figure 49-6B
        cite: INDOT 61-6.01(05)
        input: number
        plausible: 0.1 to 20

      K_c:
        title: Curvature factor, read from Figure 49-6B
        cite: INDOT 61-6.01(05)
        input: number
        plausible: 0.1 to 20

      K_s:
        title: Factor for deck height and land use below, read from Figure 49-6C
        cite: INDOT 61-6.01(05)
        input: number
        plausible: 0.1 to 20

      adjusted_AADT:
        title: Adjusted traffic
        cite: INDOT 61-6.01(05)
        symbol: AADT_adj
        formula: traffic.construction_AADT * K_g * K_c * K_s

      TL_4:
        title: TL-4
        use: chart_reading

      TL_5:
        title: TL-5
        use: chart_reading

      level:
        title: Test level warranted
        cite: INDOT 61-6.01(01) to 61-6.01(03)
        note: Traffic in the TL-2 range, on a road that may not have TL-2, gets the next level.
        symbol: TL
        gives: whole number
        valid_if:
          a design speed that the charts cover, 30 to 65 mph: 30 mph <= V <= 65 mph
          a TL-4 range that starts no higher than the TL-5 range: TL_4.start <= TL_5.start
        cases:
          TL-5 range: {when: adjusted_AADT >= TL_5.start, formula: 5}
          TL-4 range: {when: adjusted_AADT >= TL_4.start, formula: 4}
          TL-2 range, where TL-2 is allowed: {when: railing.TL_2_allowed, formula: 2}
          TL-2 range, on too fast a road: 4

  chart_reading:
    title: The adjusted AADT at which a test level's range starts
    provisions:
      start_30:
        title: Start of the range in Figure 49-6D(30)
        cite: INDOT 61-6.01(05)
        symbol: AADT_30
        input: number
        plausible: 0 to 10000000

      start_40:
        title: Start of the range in Figure 49-6D(40)
        cite: INDOT 61-6.01(05)
        symbol: AADT_40
        input: number
        plausible: 0 to 10000000

      start:
        title: Start of the range in Figure 49-6D, for this site and highway type
        cite: INDOT 61-6.01(05)
        note: >-
          If the chart never reaches this level, give a number above the adjusted traffic. There is
          no chart for 35 mph: give start_30 and start_40, and their mean is taken.
        symbol: AADT_start
        input: number
        plausible: 0 to 10000000
        default:
          cases:
            35 mph: {when: V == 35 mph, formula: (start_30 + start_40) / 2}

provisions:
  road.design_speed:
    title: Design speed
    cite: Project data
    symbol: V
    input: mph
    plausible: 10 mph to 90 mph

  road.class:
    title: Class of road
    cite: Project data
    symbol: road
    input: [state highway, local arterial, local collector, local road]

  traffic.construction_AADT:
    title: Vehicles a day in the year of construction, both ways
    cite: Project data
    symbol: AADT_c
    input: number
    plausible: 0 to 500000

  railing.TL_2_allowed:
    title: The road may have a TL-2 railing
    cite: INDOT 61-6.01(01)
    symbol: slow
    gives: yes/no
    cases:
      state highway: {when: road.class == "state highway", formula: V <= 45 mph}
      off the state system: V <= 55 mph

  railing.left:
    title: left side
    use: railing_warrant

  railing.right:
    title: right side
    use: railing_warrant

  railing.warranted_level:
    title: Test level warranted, for both sides
    cite: INDOT 61-6.01(05)
    symbol: TL_w
    gives: whole number
    greatest_of:
      left side: left.level
      right side: right.level

  railing.existing_kept:
    title: A minor rehabilitation, with no new or wider deck, keeps a crashworthy TL-4 railing
    cite: INDOT 61-6.01(05)
    symbol: kept
    input: yes/no
    default: no

  railing.required_level:
    title: Test level required
    cite: INDOT 61-6.01(05)
    symbol: TL_req
    gives: whole number
    result: yes
    cases:
      TL-5 is deferred: {when: existing_kept and warranted_level == 5, formula: 4}
      as warranted: warranted_level

  railing.deferral:
    title: Deferring a TL-5 railing
    cite: INDOT 61-6.01(05)
    applies_if: required_level < warranted_level
    review: If the site has a history of truck accidents, consider TL-5 now, with other countermeasures.

  railing.TL_6:
    title: Need for a TL-6 railing
    cite: INDOT 61-6.01(04)
    review: >-
      No traffic figure warrants TL-6. Judge it by the site: very many large trucks or tankers, and
      grave results if one went over or through the railing.

  railing.levels:
    title: Test levels, and the older performance levels that match them
    cite: INDOT Figure 61-6A
    columns: {test: text, level: whole number, performance: text}
    table: |
      test, level, performance
      TL-1, 1,     -
      TL-2, 2,     PL-1
      TL-3, 3,     -
      TL-4, 4,     PL-2
      TL-5, 5,     PL-3
      TL-6, 6,     -

  railing.performance_level:
    title: Matching performance level of the AASHTO Guide Specifications
    cite: INDOT Figure 61-6A
    symbol: PL
    gives: text
    result: yes
    lookup: railing.levels
    match: {level: required_level}
    read: performance
