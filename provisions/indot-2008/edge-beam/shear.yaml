# On a regular deck, shear is worst in the outer span, beside the first interior girder, where it is
# negative. On any other, both sides of every interior girder are tried.

topic: Transverse edge beam, shear
order: 242
calculation: edge_beam

where:
  L: edge_beam.length
  b_v: edge_beam.width
  f_y: deck.fy
  P: live_load.wheel
  trucks: live_load.presence
  bottom: edge_beam.positive
  at: shear_line(edge_beam.supports, edge_beam.length, edge_beam.shear.places.x)

provisions:
  edge_beam.shear.d_v:
    title: Effective depth for shear
    cite: INDOT 61-5.03(02)
    unit: in
    greatest_of:
      lever arm: min(bottom.M_u, bottom.M_n) / (bottom.A_s * f_y)
      share of the effective depth: 0.9 * bottom.d
      share of the structural depth: 0.72 * (edge_beam.depth - deck.sacrificial)

  edge_beam.shear.offset:
    title: Girder centerline to the critical section
    cite: AASHTO 5.8.3.2
    via: INDOT 61-5.03(02)
    symbol: x_v
    unit: in
    formula: d_v + stretch * girders.flange_width / 2

  edge_beam.shear.places:
    title: Critical sections beside the interior girders
    cite: INDOT 61-5.03(02)
    symbol: places
    columns: {x: ft, sense: {gives: number, symbol: sgn, signed: yes}}
    rows:
      left of girder: {for_each: edge_beam.spans, when: before > 0 and after > 0, x: x - offset, sense: -1}
      right of girder: {for_each: edge_beam.spans, when: before > 0 and after > 0, x: x + offset, sense: 1}

  edge_beam.shear.V_place:
    title: Strength I shear at each of them
    cite: INDOT 61-5.03(02)
    symbol: V_max
    unit: kip
    signed: yes
    for_each: places
    where:
      V_own: sense * w_DC * area(at, 0, L)
      V_parts: sense * sum(components.weight * mean_ordinate(at, components.start, components.end))
      V_walks: sum(max(sense * walks.weight * mean_ordinate(at, walks.start, walks.end), 0))
      V_axles: largest(sense * trucks.m * P * sum_under(at, worst_wheels(at, sense, axle, trucks.axles)))
    formula: >-
      loads.eta * (loads.gamma_DC * (max(V_own, 0) + max(V_parts, 0))
      + loads.gamma_DW * max(sense * w_DW * area(at, x_curb, x_far_curb), 0)
      + loads.gamma_LL * ((1 + live_load.IM) * V_axles + V_walks))
      + loads.gamma_DC_min * (min(V_own, 0) + min(V_parts, 0))

  edge_beam.shear.sign:
    title: Sign of the shear at the critical section
    cite: Statics
    symbol: sgn
    signed: yes
    cases:
      regular deck: {when: deck.is_regular, formula: -1}
      the worst of all the places: at_largest(places.sense, V_place)

  edge_beam.shear.section:
    title: Critical section, from the left edge
    cite: INDOT 61-5.03(02)
    symbol: x_s
    unit: ft
    valid_if:
      three or more girders: girders.count >= 3
      a beam slender enough that the section is in the near half of the span: offset < stretch * girders.least_spacing / 2
    cases:
      regular deck: {when: deck.is_regular, formula: x_outer + span - offset}
      the worst of all the places: at_largest(places.x, V_place)

  edge_beam.shear.line:
    title: Influence line for shear
    cite: INDOT Figure 61-5N
    symbol: line
    columns: {start: ft, end: ft, y_0: number, y_1: number, y_2: number, y_3: number}
    formula: shear_line(supports, L, section)

  edge_beam.shear.V_beam:
    title: Shear from the edge beam's weight
    cite: INDOT 61-5.03(02)
    unit: kip
    signed: yes
    formula: w_DC * area(line, 0, L)

  edge_beam.shear.V_surface:
    title: Shear from the wearing surface
    cite: INDOT 61-5.03(02)
    symbol: V_fws
    unit: kip
    signed: yes
    formula: w_DW * area(line, x_curb, x_far_curb)

  edge_beam.shear.V_barriers:
    title: Shear from the barriers
    cite: INDOT 61-5.03(02)
    symbol: V_bar
    unit: kip
    signed: yes
    cases:
      regular deck:
        when: deck.is_regular
        formula: P_DC * (ordinate(line, x_barrier) + ordinate(line, L - x_barrier))
      any other deck: sum(components.weight * mean_ordinate(line, components.start, components.end))

  edge_beam.shear.V_DC:
    title: Shear from the components whose weight adds to it
    cite: INDOT 61-5.03(02)
    unit: kip
    formula: max(sign * V_beam, 0) + max(sign * V_barriers, 0)

  edge_beam.shear.V_relief:
    title: Shear from the components whose weight relieves it
    cite: INDOT 61-5.03(02)
    symbol: V_DC,rel
    unit: kip
    formula: max(-sign * V_beam, 0) + max(-sign * V_barriers, 0)

  edge_beam.shear.V_dead:
    title: Factored dead load shear
    cite: INDOT 61-5.03(02)
    symbol: V_u,dead
    unit: kip
    signed: yes
    formula: >-
      loads.eta * (loads.gamma_DC * V_DC + loads.gamma_DW * max(sign * V_surface, 0))
      - loads.gamma_DC_min * V_relief

  edge_beam.shear.V_trucks:
    title: Shear from each count of trucks, with multiple presence
    cite: INDOT 61-5.03(02)
    unit: kip
    for_each: live_load.presence
    formula: sign * trucks.m * P * sum_under(line, worst_wheels(line, sign, axle, trucks.axles))

  edge_beam.shear.m:
    title: Multiple presence factor of the trucks that govern shear
    cite: INDOT 61-5.03(02)
    formula: at_largest(trucks.m, V_trucks)

  edge_beam.shear.wheels:
    title: Governing wheels for shear, from the left edge, and the ordinates under them
    cite: INDOT 61-5.03(02)
    symbol: wheels
    columns: {x: ft, y: {gives: number, signed: yes}}
    formula: worst_wheels(line, sign, axle, at_largest(trucks.axles, V_trucks))

  edge_beam.shear.V_wheels:
    title: Shear from the governing wheels
    cite: INDOT 61-5.03(02)
    unit: kip
    signed: yes
    formula: P * sum(wheels.y)

  edge_beam.shear.V_live:
    title: Factored live load shear
    cite: INDOT 61-5.03(02)
    symbol: V_u,live
    unit: kip
    where:
      vehicles: sign * m * (1 + live_load.IM) * V_wheels
      people: sum(max(sign * walks.weight * mean_ordinate(line, walks.start, walks.end), 0))
    cases:
      vehicles alone: {when: not deck.has_pedestrians, formula: loads.eta * loads.gamma_LL * vehicles}
      with pedestrians: loads.eta * loads.gamma_LL * (vehicles + people)

  edge_beam.shear.V_u:
    title: Strength I shear
    cite: INDOT 61-5.03(02)
    unit: kip
    formula: V_dead + V_live

  edge_beam.shear.phi:
    title: Resistance factor for shear
    cite: AASHTO 5.5.4.2.1
    via: INDOT 61-5.03(02)
    formula: 0.9

  edge_beam.shear.V_c:
    title: Shear that the concrete carries
    cite: AASHTO Eq. 5.8.3.3-3
    via: INDOT 61-5.03(02)
    unit: kip
    formula: 0.0316 * 2.0 * concrete.lambda * sqrt(fc) * b * d_v
    where:
      fc: deck.fc as ksi
      b: edge_beam.width as in
      d_v: edge_beam.shear.d_v as in

  edge_beam.shear.A_v:
    title: Area of one stirrup's legs
    cite: INDOT 61-5.03(02)
    unit: in^2
    formula: stirrup_legs * edge_beam.stirrup.A_b

  edge_beam.shear.s:
    title: Spacing of the stirrups
    cite: Project data
    unit: in
    formula: spacing(stirrups)

  edge_beam.shear.V_s_required:
    title: Shear left for the stirrups
    cite: INDOT 61-5.03(02)
    symbol: V_s,req
    unit: kip
    formula: max(V_u / phi - V_c, 0)

  edge_beam.shear.s_required:
    title: Widest stirrup spacing for strength
    cite: INDOT 61-5.03(02)
    symbol: s_req
    unit: in
    result: yes
    applies_if: V_s_required > 0
    formula: A_v * f_y * d_v / V_s_required

  edge_beam.shear.V_s:
    title: Shear that the stirrups carry
    cite: AASHTO Eq. 5.8.3.3-4
    via: INDOT 61-5.03(02)
    unit: kip
    formula: A_v * f_y * d_v / s

  edge_beam.shear.phi_V_n:
    title: Factored shear resistance
    cite: AASHTO Eq. 5.8.3.3-1
    via: INDOT 61-5.03(02)
    unit: kip
    formula: phi * (V_c + V_s)

  edge_beam.shear.strength:
    title: Shear strength of the edge beam
    cite: INDOT 61-5.03(02)
    require: V_u <= phi_V_n

  edge_beam.shear.s_max:
    title: Widest stirrup spacing
    cite: INDOT 61-5.03(02)
    note: The manual gives the limit for a low shear stress only.
    unit: in
    valid_if:
      a low shear stress: V_u / (phi * b_v * d_v) < 0.125 * deck.fc
    least_of:
      share of the depth: 0.8 * d_v
      upper limit: {cite: AASHTO 5.8.2.7, via: a public implementation, formula: 24 in}

  edge_beam.shear.stirrup_spacing:
    title: Spacing of the edge beam's stirrups
    cite: INDOT 61-5.03(02)
    detailing: yes
    waivable: no
    require: s <= s_max

  edge_beam.shear.A_v_min:
    title: Least area of one stirrup's legs
    cite: AASHTO Eq. 5.8.2.5-1
    via: public implementations
    symbol: A_v,min
    unit: in^2
    formula: 0.0316 * sqrt(fc) * b * s / f_y
    where:
      fc: deck.fc as ksi
      f_y: deck.fy as ksi
      b: edge_beam.width as in
      s: edge_beam.shear.s as in

  edge_beam.shear.minimum_steel:
    title: Minimum stirrups
    cite: AASHTO 5.8.2.5
    via: public implementations
    note: It is asked of every edge beam, however low its shear.
    detailing: yes
    waivable: no
    require: A_v >= A_v_min
