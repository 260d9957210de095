topic: First bay, collision
order: 167
calculation: overhang

templates:
  collision_in_bay:
    title: Extreme Event II inside the outer girder; use it with nominal_moment
    parameters:
      region: the region of the overhang that it lies beside
    provisions:
      M_u:
        title: Extreme Event II moment
        cite: AASHTO A13.4.1
        via: INDOT 61-5.02(02)
        note: The collision is taken to spread no further than to the overhang's girder section.
        unit: kip*ft/ft
        formula: >-
          overhang.eta * (first_bay.carried * region.flange.M_collision
          + overhang.gamma_DC * first_bay.M_DC + overhang.gamma_DW * first_bay.M_DW)

      phi_M_n:
        title: Factored resistance, with the tension
        cite: Statics
        via: JTRP Appendix C
        note: The tension is taken to act halfway between the top bars and the soffit.
        unit: kip*ft/ft
        formula: overhang.phi * max(M_n - region.flange.T * (d - a) / 2, 0 kip*ft/ft)

provisions:
  first_bay.interior:
    title: first bay, interior region
    use: [nominal_moment, collision_in_bay]
    with: {region: overhang.interior}

  first_bay.end:
    title: first bay, end region
    use: [nominal_moment, collision_in_bay]
    with: {region: overhang.end}

  first_bay.collision:
    title: Collision, first bay
    cite: AASHTO A13.4.2
    via: INDOT 61-5.02(02)
    note: The article names only the overhang, so this is advice unless an agency demands it.
    applies_if: not barrier.inboard
    severity: should
    until_given: The slab just inside the outer girder is not checked for the collision.
    require:
      interior region: first_bay.interior.M_u <= first_bay.interior.phi_M_n
      end region: first_bay.end.M_u <= first_bay.end.phi_M_n

  overhang.first_bay:
    title: Collision inside the outer girder
    cite: AASHTO A13.4.2
    via: INDOT 61-5.02(02)
    applies_if: not barrier.inboard and not first_bay.collision
    until_given: Judge whether the slab just inside the outer girder can take the collision.
    review: >-
      The plain slab just inside the outer girder is weaker than the collision, so a crash may break
      the deck there before the barrier. Add top steel or depth, or record why it may stay so.
