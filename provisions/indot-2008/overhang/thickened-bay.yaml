# The depth added near a joint, where it meets the first bay. Its weight always bears on the bay. It
# adds strength there only for the collision, and only if the job carries it past the girder.

topic: First bay, collision
calculation: overhang

where:
  h: overhang.end.thickening
  reach: overhang.end.thickening_reach
  S: girders.outer_bay
  k: first_bay.collision_carry_over
  M_ext: first_bay.end.M_u

provisions:
  overhang.end.thickening_reach:
    title: Reach of the added depth into the first bay, from the centerline of the outer girder
    cite: Project data
    symbol: l_h
    input: in
    plausible: 0 in to 360 in
    default: 0 in

  first_bay.thickened:
    title: The added depth is carried into the first bay
    cite: Project data
    symbol: deepened
    gives: yes/no
    formula: h > 0 in and reach > 0 in

  first_bay.M_slab:
    override: replace
    cite: Statics
    cases:
      with the depth added near a joint:
        when: h > 0 in
        formula: inherited - concrete.unit_weight * h * (area(line, 0, L_oh) + area(line, L - L_oh, L))
      no added depth: inherited
    where:
      L_oh: deck.overhang
      L: deck.framed_width

  first_bay.end.M_u:
    override: replace
    cite: INDOT 61-5.02(02)
    formula: inherited + overhang.end.w_u * deck.overhang^2 / 2

  first_bay.end.d:
    override: replace
    cite: INDOT 61-5.02(02)
    cases:
      the added depth is carried past the girder: {when: thickened, formula: first_bay.plain.d + h}
      plain slab: first_bay.plain.d

  first_bay.plain.d:
    title: Effective depth of the plain slab near a joint
    cite: Geometry
    unit: in
    formula: deck.thickness - deck.transverse_cover - largest(overhang.end.layers.d_b) / 2

  first_bay.plain:
    title: plain slab near a joint
    use: nominal_moment
    with: {A_s: first_bay.end.A_s}

  first_bay.plain.phi_M_n:
    title: Factored resistance of the plain slab near a joint
    cite: INDOT 61-5.02(02)
    unit: kip*ft/ft
    formula: overhang.phi * M_n

  first_bay.plain.M_u:
    title: Extreme Event II moment where the added depth stops
    cite: Statics
    via: INDOT 61-5.02(02)
    note: As with a bar that is cut off, the last length d is not counted. That is these rules' reading.
    unit: kip*ft/ft
    formula: M_ext * max(1 - (1 + k) * max(reach - d, 0 in) / S, 0)

  overhang.end.least_thickening_reach:
    title: Least reach of the added depth into the first bay
    cite: Statics
    via: INDOT 61-5.02(02)
    symbol: l_h,req
    unit: in
    result: yes
    applies_if: h > 0 in and not barrier.inboard
    until_given: How far the added depth must reach into the first bay is not worked.
    cases:
      the plain slab is too weak at the girder:
        when: M_ext > first_bay.plain.phi_M_n
        formula: S * (M_ext - first_bay.plain.phi_M_n) / ((1 + k) * M_ext) + first_bay.plain.d
      the plain slab is enough: 0 in
