# The deck as a continuous beam on unyielding supports. Every x runs from the left edge of the deck.

topic: Strip analysis
order: 24

where:
  carried: 1 ft

templates:
  continuous_beam:
    title: A beam across all the girders, with its loads
    parameters:
      span: distance between two girders, along the beam; the widest, if they differ
      w_DC: the beam's own weight
      w_DW: weight of the future wearing surface
      P_DC: weight of one barrier, on a regular deck
      carried: length of bridge whose other loads the beam carries; 1 ft if left out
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
        formula: stretch * left.deck.overhang

      length:
        title: Length, from edge to edge
        cite: AASHTO 4.6.2.1
        via: INDOT 61-2.01
        symbol: L
        unit: ft
        formula: stretch * deck.framed_width

      supports:
        title: Girders, from the left edge
        cite: AASHTO 4.6.2.1
        via: INDOT 61-2.01
        symbol: supports
        columns: {x: ft}
        cases:
          equal bays: {when: girders.evenly_spaced, formula: 'evenly_spaced(x_outer, span, girders.count)'}
          listed bays:
            rows:
              girder: {for_each: girders.lines, x: stretch * x}

      spans:
        title: Girders, with the span on each side
        cite: Geometry
        symbol: spans
        columns: {x: ft, before: {gives: ft, symbol: S_L}, after: {gives: ft, symbol: S_R}}
        formula: with_spans(supports)

      x_face:
        title: Edge to the face of the barrier
        cite: Geometry
        via: INDOT Figure 61-2D
        unit: ft
        formula: stretch * left.edge.wheel_limit

      x_far_face:
        title: Left edge to the face of the right barrier
        cite: Geometry
        symbol: x_face,R
        unit: ft
        formula: length - stretch * right.edge.wheel_limit

      x_curb:
        title: Left edge to the start of the wearing surface
        cite: Geometry
        unit: ft
        formula: stretch * left.edge.roadway

      x_far_curb:
        title: Left edge to the end of the wearing surface
        cite: Geometry
        symbol: x_curb,R
        unit: ft
        formula: length - stretch * right.edge.roadway

      x_barrier:
        title: Edge to the center of gravity of the barrier
        cite: Geometry
        via: INDOT Figure 61-2D
        symbol: x_bar
        unit: ft
        valid_if:
          a center of gravity that is over the deck: left.barrier.centroid <= left.barrier.toe
        formula: stretch * (left.barrier.toe - left.barrier.centroid)

      axle:
        title: Spacing of the wheels, least gap between trucks, and where a wheel may stand
        cite: AASHTO 3.6.1.3
        via: INDOT 61-2.01, 61-2.02(02)
        symbol: axle
        columns: {gauge: ft, gap: ft, start: ft, end: ft}
        rows:
          design truck: {gauge: live_load.gauge, gap: live_load.gap, start: x_face + 1 ft, end: x_far_face - 1 ft}

      components:
        title: Railings, sidewalks and added loads, from the left edge
        cite: Statics
        note: They are one group of components, and take one load factor together.
        symbol: parts
        columns:
          start: {gives: ft, symbol: x_a}
          end: {gives: ft, symbol: x_b}
          weight: {gives: kip, symbol: W}
        rows:
          left edge: {for_each: left.edge.loads, start: stretch * start, end: stretch * end, weight: stretch * weight * carried}
          deck: {for_each: deck.added_loads, start: stretch * start, end: stretch * end, weight: stretch * weight * carried}
          right edge:
            for_each: right.edge.loads
            start: length - stretch * end
            end: length - stretch * start
            weight: stretch * weight * carried

      walks:
        title: Pedestrians, from the left edge
        cite: AASHTO 3.6.1.6
        via: two public sources
        note: >-
          Each part of a sidewalk is loaded where that adds to the moment. Wheels that mount one are
          counted with its pedestrians, which is on the safe side.
        symbol: walks
        columns:
          group: whole number
          start: {gives: ft, symbol: x_a}
          end: {gives: ft, symbol: x_b}
          weight: {gives: kip, symbol: W}
        rows:
          left sidewalk:
            for_each: left.edge.walk_parts
            group: 3 + part
            start: stretch * start
            end: stretch * end
            weight: stretch * left.edge.w_pedestrian * (end - start) * carried
          right sidewalk:
            for_each: right.edge.walk_parts
            group: 6 + part
            start: length - stretch * end
            end: length - stretch * start
            weight: stretch * right.edge.w_pedestrian * (end - start) * carried

      standing_loads:
        title: Dead loads, for finding the governing sections
        cite: Statics
        via: INDOT Figure 61-2F
        symbol: loads
        columns: {group: whole number, start: ft, end: ft, weight: kip}
        cases:
          regular deck:
            when: deck.is_regular
            rows:
              own weight: {group: 1, start: 0, end: length, weight: w_DC * length * width}
              future wearing surface: {group: 2, start: x_curb, end: x_far_curb, weight: w_DW * (x_far_curb - x_curb) * width}
              left barrier: {group: 3, start: x_barrier, end: x_barrier, weight: P_DC * width}
              right barrier: {group: 3, start: length - x_barrier, end: length - x_barrier, weight: P_DC * width}
          any other deck:
            rows:
              own weight: {group: 1, start: 0, end: length, weight: w_DC * length * width}
              future wearing surface: {group: 2, start: x_curb, end: x_far_curb, weight: w_DW * (x_far_curb - x_curb) * width}
              component: {for_each: components, group: 3, start: start, end: end, weight: weight}
              pedestrians: {for_each: walks, group: group, start: start, end: end, weight: weight}

provisions:
  strip:
    title: transverse strip
    use: continuous_beam
    with:
      span: girders.design_span
      w_DC: dead_load.w_deck
      w_DW: dead_load.w_surface
      P_DC: strip.stretch * left.barrier.weight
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
      left sidewalk, overhang: &people {when: deck.has_pedestrians, adds: loads.eta * loads.gamma_LL, relieves: 0}
      left sidewalk, first bay: *people
      left sidewalk, further in: *people
      right sidewalk, overhang: *people
      right sidewalk, first bay: *people
      right sidewalk, further in: *people
