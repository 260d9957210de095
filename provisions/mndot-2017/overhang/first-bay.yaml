# The manual stops at the edge of the flange. Its Case 2 is carried on here to the plain slab inside
# the outer girder: the same loads, about mid-depth, against the same interaction diagram.

topic: First bay, collision
calculation: overhang

where:
  h: first_bay.slab.h

templates:
  collision_in_bay:
    override: amend
    provisions:
      T:
        title: Tension, as at the edge of the flange
        cite: MnDOT Table 9.3.3
        symbol: F_cdes
        unit: kip/ft
        formula: region.flange.T

      M_cdes:
        title: Collision moment about mid-depth of the plain slab
        cite: MnDOT 9.3 K, Memo 2017-01
        unit: kip*ft/ft
        formula: region.flange.M_collision + 0.5 * h * T

      M_u:
        override: replace
        cite: MnDOT 9.3 J
        note: The collision is taken to spread no further than to the edge of the flange.
        formula: >-
          overhang.eta * (first_bay.carried * M_cdes + overhang.gamma_DC * first_bay.M_DC
          + overhang.gamma_DW * first_bay.M_DW + overhang.gamma_LL * first_bay.M_traffic)

      phi_M_n:
        override: replace
        cite: MnDOT 9.3 K
        formula: plain.phi_M_n

  cut_off:
    override: amend
    provisions:
      M_ext:
        override: replace
        cite: MnDOT 9.3 J
        note: The live load moment is that of the first bay, taken back to the girder.
        formula: >-
          overhang.eta * (region.flange.M_collision + 0.5 * h * region.flange.T
          + overhang.gamma_DC * overhang.support.M_DC + overhang.gamma_DW * overhang.support.M_DW
          + overhang.gamma_LL * first_bay.M_traffic / first_bay.carried)

      M_left:
        title: Resistance that the tension leaves to the top bars which run on
        cite: Statics
        symbol: phi M_n,T
        unit: kip*ft/ft
        formula: max(overhang.M_continuing - region.flange.T * (h - negative.a) / 2, 0 kip*ft/ft)

      x_0:
        override: replace
        cite: Statics
        formula: girders.outer_bay * max(M_ext - M_left, 0 kip*ft/ft) / (M_ext + M_int)

provisions:
  first_bay.M_traffic:
    title: Live load that acts with a collision, first bay
    cite: MnDOT 9.3 J
    note: The loads on a pedestrian railing or a fence do not, by AASHTO 13.10.3.
    symbol: M_LL,c
    unit: kip*ft/ft
    cases:
      less those on the railing: {when: edge.has_railing_load, formula: M_LL - M_railing}
      all of it: M_LL

  first_bay.slab.deepening:
    title: Depth that the plain slab gains
    cite: Geometry
    symbol: Delta h
    unit: in
    formula: 0 in

  first_bay.slab.h:
    title: Structural depth of the plain slab
    cite: MnDOT 9.3 K, Memo 2017-01
    unit: in
    formula: t - deck.wearing_course

  first_bay.slab.lower:
    title: first bay
    use: lower_steel
    with: {section: first_bay.slab}

  first_bay.interior.plain:
    title: first bay, interior region
    use: flexure_with_tension
    with: {section: first_bay.slab}

  first_bay.end.plain:
    title: first bay, end region
    use: flexure_with_tension
    with: {section: first_bay.slab}

  # `first_bay.collision` judges both regions, so each has a ratio in place of a check of its own.

  first_bay.interior.plain.flexure:
    override: replace
    title: Demand over capacity
    cite: MnDOT 9.3 L
    symbol: D/C
    formula: M_u / first_bay.interior.phi_M_n

  first_bay.end.plain.flexure:
    override: replace
    title: Demand over capacity
    cite: MnDOT 9.3 L
    symbol: D/C
    formula: M_u / first_bay.end.phi_M_n

  overhang.first_bay:
    override: replace
    cite: AASHTO A13.4.2
    via: MnDOT 9.3 L, which stops at the edge of the flange
    applies_if: not barrier.inboard and max(first_bay.interior.plain.flexure, first_bay.end.plain.flexure) > 1
