topic: Collision in the interior region
order: 140
calculation: overhang

provisions:
  overhang.interior.sides:
    title: Sides that the collision spreads to, away from joints
    cite: AASHTO A13.4.2
    via: JTRP Eq. 3.1
    symbol: n_s
    formula: 2

  overhang.interior:
    title: interior region
    use: collision
    with: {wall: barrier.interior}

  overhang.interior.toe:
    title: interior region, barrier face
    use: [collision_at_toe, developed_steel, flexure_with_tension]
    with: {region: overhang.interior, section: overhang.toe}

  overhang.interior.flange:
    title: interior region, girder section
    use: [collision_at_girder, flexure_with_tension]
    applies_if: not barrier.inboard
    with: {region: overhang.interior, section: overhang.flange}
