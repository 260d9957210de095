# The manual works only the spans, but its figures run the beam from coping to coping. So the beam
# carries the overhang at a joint, and these checks run with the overhang too. The moment is found
# as the manual finds it over an interior girder, and is the worse of the two edges'.

topic: Transverse edge beam, cantilever
order: 243
calculation: [edge_beam, overhang]

where:
  has_beam: edge_beam.bottom_bars != none
  x_cl: edge_beam.stretch * deck.overhang
  x_rail: edge_beam.stretch * edge.wheel_limit

provisions:
  overhang.carried_at_joints:
    override: replace
    cite: INDOT 61-5.03(01), Figures 61-5H and 61-5 I
    note: An edge beam must run from coping to coping, so a job that gives one is carried.
    default: edge_beam.bottom_bars != none

  overhang.wheel_at_joint:
    override: replace
    cite: INDOT 61-5.03(01)
    applies_if: overhang.strength.X > 0 and overhang.carried_at_joints and not has_beam

  edge_beam.cantilever:
    title: edge beam, cantilever
    use: [section_moments, support_width, edge_beam_face, nominal_moment, flexure]
    applies_if: has_beam
    until_given: The cantilever of the edge beam is not checked for a wheel beside the barrier.
    with:
      beam: edge_beam
      sign: negative.sign
      per: 1
      first: edge_beam.x_outer
      step: edge_beam.stretch * girders.outer_distance
      sections: 2
      reach: 0
      b: edge_beam.width
      d: edge_beam.negative.d
      moment_unit: kip*ft
      area_unit: in^2

  edge_beam.cantilever.M_u:
    title: Strength I moment, cantilever of the edge beam
    cite: AASHTO Table 3.4.1-1
    via: INDOT 61-5.02(02), whose load modifier for a cantilever it takes
    unit: kip*ft
    formula: >-
      overhang.eta * (-loads.gamma_DC * (M_deck + M_barriers) - loads.gamma_DW * M_surface
      + loads.gamma_LL * max(M_LL, 0 kip*ft))

  edge_beam.cantilever.A_s:
    title: Top steel in the cantilever of the edge beam
    cite: INDOT 61-5.03(01)
    note: Bars added in the overhang stop within the first bay, and are not counted.
    unit: in^2
    least_of:
      top steel of the beam: edge_beam.negative.A_s
      with the bars that replace the deck's near joints:
        when: not overhang.end.keeps_bars and edge_beam.negative.A_s_deck > 0
        formula: edge_beam.negative.A_s - edge_beam.negative.A_s_deck + overhang.end_bars.A_s * edge_beam.width

  edge_beam.cantilever.wheels_outside:
    title: Wheels of one axle that can stand beyond the outer girder
    cite: AASHTO 3.6.1.3
    via: INDOT 61-2.01
    symbol: n_P
    gives: whole number
    cases:
      both: {when: x_cl > x_rail + 1 ft + 6 ft, formula: 2}
      one: {when: x_cl > x_rail + 1 ft, formula: 1}
      neither: 0

  edge_beam.cantilever.V_parts:
    title: Components on the cantilever, with the whole of any load that starts on it
    cite: Statics
    unit: kip
    formula: stretch * edge_beam.width * (sum(edge.loads.weight) + sum(added.weight))

  edge_beam.cantilever.added:
    title: Line and area loads that start on the overhang
    cite: Statics
    symbol: added
    columns: {weight: klf}
    rows:
      load: {for_each: edge.added_loads, when: start < deck.overhang, weight: weight}

  edge_beam.cantilever.V_people:
    title: Pedestrians on the whole sidewalk
    cite: Statics
    symbol: V_PL
    unit: kip
    cases:
      no pedestrians: {when: edge.w_pedestrian == 0, formula: 0 kip}
      pedestrians: stretch * edge_beam.width * edge.w_pedestrian * (edge.walk_end - edge.walk_start)

  edge_beam.cantilever.V_u:
    title: Strength I shear, at the centerline of the outer girder
    cite: AASHTO Table 3.4.1-1
    via: INDOT 61-5.03(02)
    unit: kip
    formula: >-
      overhang.eta * (loads.gamma_DC * (w_DC * x_cl + V_parts) + loads.gamma_DW * w_DW * max(x_cl - x_rail, 0 ft)
      + loads.gamma_LL * (live_load.m_1 * (1 + live_load.IM) * live_load.wheel * wheels_outside + V_people))

  edge_beam.cantilever.d_v:
    title: Effective depth for shear, with the top bars in tension
    cite: INDOT 61-5.03(02)
    unit: in
    greatest_of:
      share of the effective depth: 0.9 * edge_beam.negative.d
      share of the structural depth: 0.72 * (edge_beam.depth - deck.sacrificial)

  edge_beam.cantilever.phi_V_n:
    title: Factored shear resistance of the cantilever
    cite: AASHTO Eq. 5.8.3.3-1
    via: INDOT 61-5.03(02)
    note: It has the stirrups of the spans, and both parts of the resistance are in step with the depth.
    symbol: phi V_n,c
    unit: kip
    formula: edge_beam.shear.phi_V_n * d_v / edge_beam.shear.d_v

  edge_beam.cantilever.shear:
    title: Shear strength of the edge beam's cantilever
    cite: INDOT 61-5.03(02)
    applies_if: has_beam
    until_given: The cantilever of the edge beam is not checked for shear.
    require: V_u <= phi_V_n
