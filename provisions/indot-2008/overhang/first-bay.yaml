# Step 9. The moment over the outer girder falls in a straight line across the first bay, and the
# manual sets it against the top bars in pure flexure.

topic: First bay, collision
calculation: overhang

templates:
  collision_in_bay:
    override: amend
    provisions:
      M_carried:
        title: Collision moment that reaches the outer girder
        cite: INDOT 61-5.02(02)
        symbol: M_coll
        unit: kip*ft/ft
        cases:
          spread from a post: {when: barrier.kind == "post and beam", formula: region.flange.M_collision}
          whole, from a wall: region.M_deck

      M_u:
        override: replace
        title: Extreme Event II moment at the centerline of the outer girder
        cite: INDOT 61-5.02(02)
        formula: >-
          overhang.eta * (M_carried
          + overhang.gamma_DC * overhang.support.M_DC + overhang.gamma_DW * overhang.support.M_DW)

      phi_M_n:
        override: replace
        title: Factored resistance
        cite: INDOT 61-5.02(02)
        note: Step 9 takes the whole moment at the centerline, and leaves out the tension.
        formula: overhang.phi * M_n

  cut_off:
    override: amend
    provisions:
      M_int:
        override: replace
        cite: INDOT 61-5.02(02)
        cases:
          a narrow bay, or two girders: {when: first_bay.is_narrow, cite: Statics, formula: inherited}
          as in step 9: first_bay.collision_carry_over * M_ext

      x_0: {override: replace, cite: INDOT 61-5.02(02)}

      l_traffic:
        override: replace
        cite: AASHTO 5.11.1.2.1
        via: INDOT 61-5.02(02)
        result: yes

      length:
        override: replace
        title: Reach that the collision needs, from the centerline of the outer girder
        cite: INDOT 61-5.02(02)
        note: Detail the added bars to the longer of this and the reach for traffic.
        greatest_of:
          beyond the theoretical cut-off: {when: not barrier.inboard, formula: x_0 + extension}
          past a barrier over a bay: {when: barrier.inboard, formula: l_traffic}
          developed from the girder section: l_d - (deck.overhang - overhang.flange.x)

provisions:
  first_bay.collision_carry_over:
    title: Share of the collision's moment that step 9 carries over to the next girder
    cite: INDOT 61-5.02(02)
    symbol: k_co,c
    cases:
      a narrow bay, or two girders: {when: is_narrow, cite: Statics, formula: carry_over}
      as in step 9: 1 / 2

  first_bay.collision:
    override: replace
    cite: INDOT 61-5.02(02)
    note: Step 9 needs added bars wherever the others fall short, so a deck with none is held to it too.
    severity: shall
    until_given: The slab just inside the outer girder is not checked for the collision.
    require:
      interior region: first_bay.interior.M_u <= first_bay.interior.phi_M_n
      end region: first_bay.end.M_u <= first_bay.end.phi_M_n
      end region, where the added depth stops:
        when: first_bay.thickened
        require: first_bay.plain.M_u <= first_bay.plain.phi_M_n

  overhang.first_bay:
    override: replace
    cite: INDOT 61-5.02(02)
    until_given: Judge whether the slab just inside the outer girder can take the collision.
    review: >-
      The slab just inside the outer girder is weaker than the collision. Add top steel or depth. Near
      a joint, `overhang.end.thickening` counts there only as far as `overhang.end.thickening_reach`.

  overhang.interior.cut_off.M_ext:
    override: replace
    cite: INDOT 61-5.02(02)
    formula: first_bay.interior.M_u

  overhang.end.cut_off.M_ext:
    override: replace
    cite: INDOT 61-5.02(02)
    formula: first_bay.end.M_u

  first_bay.cut_off:
    override: replace
    cite: INDOT 61-5.02(02)
    note: Step 9 says that the bars must reach this far.
    severity: shall
