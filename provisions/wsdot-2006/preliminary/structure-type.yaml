topic: Span range and depth
order: 260
calculation: structure_type

provisions:
  structure.type:
    title: Type of superstructure
    cite: Project data
    symbol: type
    input:
      [concrete slab, concrete tee beam, concrete box, post-tensioned box, prestressed I, spliced I,
       prestressed tub, spliced tub, decked bulb tee, bulb tee, prestressed slab, ribbed girder,
       deck double tee, double tee, steel plate girder, steel box, steel truss, segmental box,
       railroad, timber beam, glulam beam]

  structure.span:
    title: Span, between the centerlines of the bearings
    cite: Project data
    symbol: L
    input: ft
    plausible: 10 ft to 2000 ft

  structure.span_count:
    title: Spans that are continuous with each other; 1 for a simple span
    cite: Project data
    symbol: N_spans
    input: whole number
    plausible: 1 to 100

  structure.variable_depth:
    title: The superstructure is deeper at the piers
    cite: Project data
    symbol: variable
    input: yes/no

  structure.depth:
    title: Depth at midspan, deck included
    cite: Project data
    symbol: D
    input: in
    plausible: 6 in to 200 ft

  structure.pier_depth:
    title: Depth at an inner pier, deck included
    cite: Project data
    symbol: D_pier
    input: in
    plausible: 6 in to 200 ft

  structure.support:
    title: Simple or continuous
    cite: WSDOT 2.4.1
    gives: [simple, continuous]
    cases:
      one span: {when: span_count == 1, value: simple}
      several spans: continuous

  structure.span_ranges:
    title: Usual spans
    cite: WSDOT 2.4.1
    note: A span may reach `longest` only where the manual says "up to", and not "less than".
    columns: {type: text, support: text, shortest: ft, longest: ft, may_reach: yes/no}
    table: |
      type,               support,    shortest, longest, may_reach
      concrete slab,      simple,     0,        60,      yes
      concrete slab,      continuous, 0,        60,      yes
      concrete tee beam,  continuous, 30,       60,      yes
      concrete box,       simple,     0,        100,     yes
      concrete box,       continuous, 50,       120,     yes
      post-tensioned box, simple,     100,      -,       -
      post-tensioned box, continuous, 120,      -,       -
      prestressed I,      simple,     0,        180,     no
      prestressed I,      continuous, 0,        180,     no
      spliced I,          simple,     0,        164,     yes
      spliced I,          continuous, 0,        200,     yes
      prestressed tub,    simple,     0,        140,     no
      prestressed tub,    continuous, 0,        140,     no
      spliced tub,        simple,     0,        164,     yes
      spliced tub,        continuous, 0,        200,     yes
      decked bulb tee,    simple,     0,        150,     no
      decked bulb tee,    continuous, 0,        150,     no
      bulb tee,           simple,     0,        120,     yes
      prestressed slab,   simple,     0,        90,      no
      prestressed slab,   continuous, 0,        90,      no
      ribbed girder,      simple,     0,        60,      no
      ribbed girder,      continuous, 0,        60,      no
      deck double tee,    simple,     0,        60,      no
      deck double tee,    continuous, 0,        60,      no
      double tee,         simple,     0,        40,      no
      double tee,         continuous, 0,        40,      no
      steel plate girder, simple,     0,        260,     yes
      steel plate girder, continuous, 120,      400,     yes
      steel box,          simple,     0,        260,     yes
      steel box,          continuous, 120,      400,     yes
      steel truss,        simple,     0,        300,     yes
      steel truss,        continuous, 0,        1200,    yes
      segmental box,      continuous, 200,      700,     yes
      timber beam,        simple,     0,        40,      no
      timber beam,        continuous, 0,        40,      no
      glulam beam,        simple,     0,        40,      no
      glulam beam,        continuous, 0,        40,      no
      railroad,           -,          -,        -,       -

  structure.shortest_span:
    title: Shortest usual span
    cite: WSDOT 2.4.1
    symbol: L_min
    unit: ft
    lookup: span_ranges
    match: {type: structure.type, support: structure.support}
    read: shortest

  structure.longest_span:
    title: Longest usual span
    cite: WSDOT 2.4.1
    symbol: L_max
    unit: ft
    lookup: span_ranges
    match: {type: structure.type, support: structure.support}
    read: longest

  structure.may_reach_longest:
    title: The range includes its upper end
    cite: WSDOT 2.4.1
    symbol: inclusive
    gives: yes/no
    lookup: span_ranges
    match: {type: structure.type, support: structure.support}
    read: may_reach

  structure.span_range:
    title: Span within the usual range
    cite: WSDOT 2.4.1
    note: The ranges guide the choice of a type, and forbid none, so this is advice.
    severity: should
    applies_if: type != "railroad"
    require:
      shortest:
        when: type != "post-tensioned box" and shortest_span > 0
        require: span >= shortest_span
      longer than the shortest:
        when: type == "post-tensioned box"
        require: span > shortest_span
      up to the longest:
        when: type != "post-tensioned box" and may_reach_longest
        require: span <= longest_span
      less than the longest:
        when: type != "post-tensioned box" and not may_reach_longest
        require: span < longest_span

  structure.traffic_limit:
    title: Traffic on decked bulb tees
    cite: WSDOT 2.4.1 E
    applies_if: type == "decked bulb tee"
    require: traffic.ADT <= 30000

  structure.standard_section:
    title: A standard prestressed section, which has no depth ratio
    cite: WSDOT 2.4.1 E
    symbol: standard
    gives: yes/no
    cases:
      I-girder or tub:
        when: type in ("prestressed I", "spliced I", "prestressed tub", "spliced tub")
        value: yes
      tee:
        when: type in ("bulb tee", "decked bulb tee", "double tee", "deck double tee")
        value: yes
      slab or ribbed girder:
        when: type in ("prestressed slab", "ribbed girder")
        value: yes
      any other: no

  structure.span_to_depth:
    title: Span over depth, at midspan
    cite: WSDOT 2.4.1
    symbol: r
    plausible: 4 to 60
    cases:
      continuous concrete box of constant depth:
        when: type == "concrete box" and span_count > 1 and not variable_depth
        formula: 20
      post-tensioned box of variable depth, over three or more spans:
        when: type == "post-tensioned box" and span_count > 2 and variable_depth
        formula: 36
      segmental box of variable depth:
        when: type == "segmental box" and variable_depth
        formula: 50
      simple timber beam:
        when: type == "timber beam" and span_count == 1 and not variable_depth
        formula: 10
      simple glulam beam or railroad span:
        when: type in ("glulam beam", "railroad") and span_count == 1 and not variable_depth
        formula: 12
      any other:
        out_of_range: our copy has no legible ratio; give it as `structure.span_to_depth`

  structure.span_to_pier_depth:
    title: Span over depth, at an inner pier
    cite: WSDOT 2.4.1
    symbol: r_pier
    plausible: 4 to 60
    cases:
      post-tensioned box, over three or more spans:
        when: type == "post-tensioned box" and span_count > 2
        formula: 18
      steel girder or segmental box:
        when: type in ("steel plate girder", "steel box", "segmental box")
        formula: 20
      any other:
        out_of_range: our copy has no legible ratio; give it as `structure.span_to_pier_depth`

  structure.depth_limit:
    title: Depth of the superstructure, for the preliminary plan
    cite: WSDOT 2.4.1
    note: The manual expects final design to reduce this depth, so it is advice.
    severity: should
    applies_if: not standard_section
    require:
      midspan: depth >= span / span_to_depth
      pier:
        when: variable_depth and span_count > 1
        require: pier_depth >= span / span_to_pier_depth

  structure.deflection:
    title: AASHTO's depth and live load deflection
    cite: WSDOT 2.4.1
    review: >-
      Use the depth of AASHTO Table 2.5.2.6.3 where it is greater. Check live load deflection for
      every structure, by AASHTO 3.6.1.3.2 and 2.5.2.6.2. A box with a sloped and curved outer web
      may need more depth. Prestressed slabs take at least 5 in. of cast-in-place slab; decked
      bulb tees and double tees take asphalt.

  structure.deck_panels:
    title: Stay-in-place deck panels
    cite: WSDOT 5.7.3 A
    applies_if: type in ("prestressed I", "spliced I", "prestressed tub", "spliced tub", "bulb tee")
    review: Study at this stage whether the deck should be on panels, with the weight that they add.
