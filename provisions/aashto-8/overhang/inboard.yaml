# A barrier that stands over a bay, with a sidewalk behind it. Its collision is a couple on the
# continuous slab: down at its back and up at its face. That hogs the slab at the face, which the
# checks at the barrier face take, and sags it at the back. No source works this, so it is statics.

topic: A barrier over a bay
order: 139
calculation: overhang

where:
  x_heel: barrier.back
  x_face: overhang.toe.x

templates:
  beside_the_barrier:
    title: A section of the bay at one side of the barrier; use it with bay_section
    parameters:
      sign: 1 where sagging is checked, and -1 where hogging is
    provisions:
      share:
        title: Share of the collision's moment
        cite: Statics
        symbol: k_c
        formula: max(sign * (ordinate(line, x_heel) - ordinate(line, x_face)) / (x_face - x_heel), 0)

  sagging_in_collision:
    title: Design Case 1 at the back of the barrier, against the bottom bars
    parameters:
      region: the region that it lies in
    provisions:
      M_u:
        title: Extreme Event II moment, sagging
        cite: AASHTO A13.4.1
        via: JTRP Eq. 3.5
        unit: kip*ft/ft
        formula: overhang.eta * (overhang.inboard.heel.share * region.M_deck + overhang.inboard.heel.M_dead)

      phi_M_n:
        title: Factored resistance of the bottom bars, with the tension
        cite: Statics
        via: JTRP Appendix C
        unit: kip*ft/ft
        formula: overhang.phi * max(positive.M_n - region.T * (positive.d - positive.a) / 2, 0 kip*ft/ft)

provisions:
  overhang.inboard.toe:
    title: barrier face
    use: [bay_section, beside_the_barrier]
    with: {x: overhang.toe.x, sign: negative.sign}

  overhang.inboard.heel:
    title: back of the barrier
    use: [bay_section, beside_the_barrier]
    with: {x: barrier.back, sign: positive.sign}

  overhang.inboard.interior:
    title: interior region
    use: sagging_in_collision
    with: {region: overhang.interior}

  overhang.inboard.end:
    title: end region
    use: sagging_in_collision
    with: {region: overhang.end}

  overhang.inboard.w_v:
    title: Vertical force on each foot of the bay
    cite: AASHTO A13.4.1
    via: JTRP Eq. 3.6
    unit: klf
    cases:
      through one post:
        when: barrier.kind == "post and beam"
        formula: overhang.post.P_v / overhang.end.post.L
      along a wall: barrier.F_v / barrier.L_v

  overhang.inboard.M_vertical:
    title: Extreme Event II moment, Design Case 2, sagging
    cite: AASHTO A13.4.1
    via: JTRP Eq. 3.6
    symbol: M_u,v
    unit: kip*ft/ft
    formula: overhang.eta * (w_v * max(ordinate(heel.line, x_heel), 0) + heel.M_dead)

  overhang.inboard.ratio:
    title: Highest ratio at the back of the barrier, in Design Case 1
    cite: Statics
    symbol: D/C
    formula: max(interior.M_u / interior.phi_M_n, end.M_u / end.phi_M_n)

  overhang.inboard.sagging:
    title: Collision, bottom bars behind a barrier over a bay
    cite: AASHTO A13.4.1
    via: JTRP 3.2
    applies_if: barrier.inboard
    require:
      interior region: interior.M_u <= interior.phi_M_n
      end region: end.M_u <= end.phi_M_n
      vertical force: M_vertical <= overhang.phi * positive.M_n

  overhang.inboard.reach:
    title: Centerline of the outer girder to the barrier face
    cite: Geometry
    symbol: l_face
    unit: in
    formula: x_face - deck.overhang
