# Where the girders and the added loads stand, from the left edge and from each edge's own side.

topic: Geometry and materials

where:
  bays: girders.spacings
  L: deck.framed_width
  side: deck.side

provisions:
  girders.evenly_spaced:
    title: The girders are given by a count and one spacing
    cite: Project data
    symbol: even
    gives: yes/no
    formula: count(bays) == 0

  girders.outer_distance:
    title: Distance between the outer girders
    cite: Geometry
    symbol: b_g
    unit: ft
    cases:
      equal bays:
        when: evenly_spaced
        formula: (girders.count - 1) * girders.spacing
      listed bays:
        when: girders.count == count(bays) + 1 and girders.spacing == largest(bays.S)
        formula: sum(bays.S)
      bays that are given in two ways:
        out_of_range: give girders.spacings, or girders.count and girders.spacing, but not both

  girders.least_spacing:
    title: Narrowest bay
    cite: Geometry
    symbol: S_min
    unit: ft
    cases:
      equal bays: {when: evenly_spaced, formula: girders.spacing}
      listed bays: smallest(bays.S)

  girders.lines:
    title: Girders, from the left edge
    cite: Geometry
    symbol: girders
    columns: {x: ft}
    cases:
      equal bays:
        when: evenly_spaced
        formula: evenly_spaced(left.deck.overhang, girders.spacing, girders.count)
      listed bays: spaced_by(left.deck.overhang, bays)

  girders.side:
    title: Edge from which the girders are seen
    cite: Geometry
    symbol: side
    gives: [left, right]
    value: left

  edge.girders:
    title: Girders, from this edge
    cite: Geometry
    symbol: girders
    columns: {x: ft}
    cases:
      equal bays:
        when: girders.evenly_spaced
        formula: evenly_spaced(deck.overhang, girders.spacing, girders.count)
      from the left: {when: girders.side == "left", formula: girders.lines}
      from the right: mirrored(girders.lines, L)

  girders.outer_bay:
    title: Bay beside this edge's outer girder
    cite: Geometry
    symbol: S_1
    unit: ft
    cases:
      equal bays: {when: evenly_spaced, formula: girders.spacing}
      first bay: {when: girders.side == "left", formula: first(bays.S)}
      last bay: last(bays.S)

  deck.line_loads:
    title: Permanent line loads, at x from the left edge
    cite: Project data
    symbol: lines
    input: list
    columns:
      x: {gives: ft, plausible: 0 ft to 400 ft}
      weight: {gives: klf, symbol: w, plausible: 0 klf to 10 klf}
    default: []

  deck.area_loads:
    title: Permanent area loads, with their start and end from the left edge
    cite: Project data
    symbol: areas
    input: list
    columns:
      start: {gives: ft, symbol: x_a, plausible: 0 ft to 400 ft}
      end: {gives: ft, symbol: x_b, plausible: 0 ft to 400 ft}
      weight: {gives: ksf, symbol: q, plausible: 0 psf to 2000 psf}
    default: []

  deck.has_added_loads:
    title: The deck carries line or area loads
    cite: Project data
    symbol: added
    gives: yes/no
    formula: count(line_loads) + count(area_loads) > 0

  deck.added_loads:
    title: Line and area loads, from the left edge
    cite: Statics
    topic: Loads and load factors
    symbol: added
    columns:
      start: {gives: ft, symbol: x_a}
      end: {gives: ft, symbol: x_b}
      weight: {gives: klf, symbol: w}
    valid_if:
      line loads that are on the deck: count(line_loads) == 0 or largest(line_loads.x) <= L
      area loads that are on the deck: count(area_loads) == 0 or largest(area_loads.end) <= L
      area loads that end to the right of their start: >-
        count(area_loads) == 0 or smallest(area_loads.end - area_loads.start) > 0
    rows:
      line load: {for_each: deck.line_loads, start: x, end: x, weight: weight}
      area load: {for_each: deck.area_loads, start: start, end: end, weight: weight * (end - start)}

  deck.side:
    title: Edge from which the added loads are seen
    cite: Geometry
    symbol: side
    gives: [left, right]
    value: left

  edge.added_loads:
    title: Line and area loads, from this edge
    cite: Statics
    topic: Loads and load factors
    symbol: added
    columns:
      start: {gives: ft, symbol: x_a}
      end: {gives: ft, symbol: x_b}
      weight: {gives: klf, symbol: w}
    cases:
      from the left: {when: side == "left", formula: deck.added_loads}
      from the right:
        rows:
          load: {for_each: deck.added_loads, start: L - end, end: L - start, weight: weight}

  edge.is_plain:
    title: This edge carries its traffic railing alone
    cite: Project data
    symbol: plain
    gives: yes/no
    formula: not (sidewalk.present or fence.height > 0 or noise_wall.height > 0 or barrier.kind == "parapet with rail")

  deck.has_plain_loads:
    title: The slab carries no component but its two traffic railings
    cite: Project data
    symbol: plain
    gives: yes/no
    formula: not has_added_loads and left.edge.is_plain and right.edge.is_plain

  deck.has_pedestrians:
    title: Pedestrians act with the vehicles
    cite: Project data
    symbol: people
    gives: yes/no
    formula: not has_plain_loads and left.edge.w_pedestrian + right.edge.w_pedestrian > 0

  edge.side:
    title: Name of this edge, if the job tells its edges apart
    cite: Project data
    symbol: side
    gives: [left, right]
    value: left

  deck.is_regular:
    title: The deck is symmetrical, on three or more evenly spaced girders, with no added load
    cite: Geometry
    symbol: regular
    gives: yes/no
    formula: girders.evenly_spaced and has_plain_loads and girders.count >= 3 and left.edge.side == right.edge.side
