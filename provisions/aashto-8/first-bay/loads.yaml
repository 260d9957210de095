# The plain slab just inside the outer girder takes nearly all of the overhang's moment, without the
# overhang's depth. Every x runs from the edge of the deck, and a hogging moment is positive here.

topic: First bay, dead and live load
order: 165
calculation: overhang

where:
  L_oh: deck.overhang
  L: deck.framed_width
  w_c: concrete.unit_weight
  IM: live_load.IM
  m_1: live_load.m_1

provisions:
  first_bay.slab.x:
    title: Edge of the deck to the design section inside the outer girder
    cite: AASHTO 4.6.2.1.6
    via: WSDOT 5.7.1 B
    symbol: x_4
    unit: in
    formula: L_oh + negative.design_section

  first_bay.supports:
    title: Girders, from the edge of the deck
    cite: Geometry
    symbol: supports
    columns: {x: ft}
    formula: edge.girders

  first_bay.line:
    title: Influence line for moment at that section
    cite: Statics
    note: Each row is one cubic, with its ordinates at its ends and third points. They are negative for hogging, so the steps below change their sign.
    symbol: line
    columns: {start: ft, end: ft, y_0: ft, y_1: ft, y_2: ft, y_3: ft}
    formula: moment_line(supports, L, slab.x)

  first_bay.carried:
    title: Share of a moment over the outer girder that reaches the section
    cite: Statics
    symbol: k_x
    cases:
      from the overhang:
        when: barrier.toe <= L_oh or barrier.inboard
        formula: -ordinate(line, 0) / L_oh
      from a barrier whose face is over the first bay: 1

  first_bay.A_deck:
    title: Influence area, edge to edge
    cite: Statics
    unit: ft^2
    signed: yes
    formula: -area(line, 0, L)

  first_bay.x_wedge:
    title: Edge of the deck to the centroid of the wedge under the overhang
    cite: Geometry
    symbol: x_w
    unit: ft
    formula: 2 * overhang.clear_width / 3

  first_bay.y_wedges:
    title: Ordinates under the two wedges
    cite: Statics
    symbol: y_w
    unit: ft
    signed: yes
    formula: -ordinate(line, x_wedge) - ordinate(line, L - x_wedge)

  first_bay.A_overhangs:
    title: Influence area, outside the two outer flanges
    cite: Statics
    symbol: A_oh
    unit: ft^2
    signed: yes
    formula: -area(line, 0, overhang.clear_width) - area(line, L - overhang.clear_width, L)

  first_bay.M_slab:
    title: Moment from the slab
    cite: Statics
    note: Forms between the girders would relieve the section, and are left out. The far soffit is taken to be like this one.
    unit: kip*ft/ft
    signed: yes
    cases:
      uniform slab:
        when: overhang.taper == 0 and overhang.thickening == 0
        formula: w_c * deck.thickness * A_deck
      with more depth under each overhang: >-
        w_c * (deck.thickness * A_deck + overhang.taper * overhang.clear_width / 2 * y_wedges
        + overhang.thickening * A_overhangs)

  first_bay.x_barrier:
    title: Edge of the deck to the barrier's center of gravity
    cite: Geometry
    symbol: x_bar
    unit: ft
    formula: max(barrier.toe - barrier.centroid, 0 in)

  first_bay.weights:
    title: Permanent components, from this edge
    cite: Statics
    symbol: weights
    columns:
      start: {gives: ft, symbol: x_a}
      end: {gives: ft, symbol: x_b}
      weight: {gives: klf, symbol: w}
    rows:
      this edge: {for_each: edge.loads, start: start, end: end, weight: weight}
      added: {for_each: edge.added_loads, start: start, end: end, weight: weight}
      far edge: {for_each: opposite.edge.loads, start: L - end, end: L - start, weight: weight}

  first_bay.M_component:
    title: Moment from each component
    cite: Statics
    symbol: M_i
    unit: kip*ft/ft
    for_each: first_bay.weights
    formula: weight * max(-mean_ordinate(line, weights.start, weights.end), 0)

  first_bay.x_far_roadway:
    title: Edge of the deck to the far side of the roadway
    cite: Geometry
    symbol: x_far
    unit: ft
    formula: L - opposite.edge.roadway

  first_bay.y_barriers:
    title: Ordinates under the two barriers
    cite: Statics
    symbol: y_bar
    unit: ft
    signed: yes
    formula: -ordinate(line, x_barrier) - ordinate(line, L - x_barrier)

  first_bay.M_barriers:
    title: Moment from the barriers
    cite: Statics
    symbol: M_bar
    unit: kip*ft/ft
    signed: yes
    cases:
      two alike: {when: deck.is_regular, formula: barrier.weight * y_barriers}
      each at its own place: >-
        -barrier.weight * ordinate(line, x_barrier)
        - opposite.barrier.weight * ordinate(line, L - opposite.first_bay.x_barrier)

  first_bay.M_DC:
    title: Moment from the weight of components
    cite: AASHTO 3.4.1
    via: MnDOT 9.3 E
    note: No relief is taken from a weight that sags the section.
    unit: kip*ft/ft
    cases:
      two railings alone: {when: deck.has_plain_loads, formula: "max(M_slab, 0) + max(M_barriers, 0)"}
      with all that the deck carries: max(M_slab, 0) + sum(M_component)

  first_bay.A_roadway:
    title: Influence area of the roadway
    cite: Statics
    symbol: A_road
    unit: ft^2
    signed: yes
    formula: -area(line, edge.roadway, x_far_roadway)

  first_bay.M_DW:
    title: Moment from the future wearing surface
    cite: Statics
    unit: kip*ft/ft
    formula: dead_load.w_surface * max(A_roadway, 0)

  first_bay.x_wheel:
    title: Edge of the deck to the outer wheel
    cite: AASHTO 3.6.1.3.1
    via: two public sources
    symbol: x_P
    unit: ft
    formula: overhang.flange.x - overhang.strength.X

  first_bay.X:
    title: Centerline of the outer girder to that wheel
    cite: AASHTO 4.6.2.1.3
    via: INDOT 61-5.02
    unit: ft
    signed: yes
    formula: L_oh - x_wheel

  first_bay.E:
    title: Strip that carries the wheel
    cite: AASHTO 4.6.2.1.3
    via: JTRP Eq. 3.7, INDOT 61-5.02
    unit: in
    formula: 45 + 10 * X
    where:
      X: first_bay.X as ft

  first_bay.y_wheel:
    title: Ordinate under the outer wheel
    cite: Statics
    symbol: y_1
    unit: ft
    signed: yes
    formula: -ordinate(line, x_wheel)

  first_bay.y_other:
    title: Ordinate under the other wheel of its axle, 6 ft away
    cite: Statics
    symbol: y_2
    unit: ft
    signed: yes
    formula: -ordinate(line, min(x_wheel + live_load.gauge, L))

  first_bay.M_wheel:
    title: Moment from the wheels, with their dynamic allowance
    cite: AASHTO 4.6.2.1.3
    via: JTRP Eq. 3.8
    symbol: M_P+IM
    unit: kip*ft/ft
    cases:
      no wheel reaches the overhang:
        when: X <= 0
        formula: 0 kip*ft/ft
      wheel:
        when: overhang.live_load == "wheel" or not barrier.continuous
        formula: live_load.wheel / E * max(y_wheel + y_other, 0) * (1 + IM) * m_1
      line load:
        cite: AASHTO 3.6.1.3.4
        formula: overhang.strength.line_load * max(y_wheel, 0) * (1 + IM) * m_1

  first_bay.M_PL:
    title: Moment from pedestrians on the overhang
    cite: AASHTO 3.6.1.6
    via: two public sources
    note: Those inside the girder would relieve the section, and are left off.
    unit: kip*ft/ft
    formula: -edge.w_pedestrian * area(line, min(edge.walk_start, L_oh), min(edge.walk_end, L_oh))

  first_bay.M_railing:
    title: Moment from a pedestrian railing or a fence
    cite: Statics
    symbol: M_rail
    unit: kip*ft/ft
    formula: carried * edge.M_railing

  first_bay:
    title: first bay
    use: all_live_load

  first_bay.M_u:
    title: Strength I moment, first bay
    cite: AASHTO Table 3.4.1-1
    via: JTRP Eq. 3.9
    unit: kip*ft/ft
    formula: overhang.eta * (loads.gamma_DC * M_DC + loads.gamma_DW * M_DW + loads.gamma_LL * M_LL)

  first_bay.M_service:
    title: Service I moment, first bay
    cite: AASHTO Table 3.4.1-1
    via: MnDOT 9.3 E
    symbol: M_s
    unit: kip*ft/ft
    formula: loads.eta * (M_DC + M_DW + M_LL)
