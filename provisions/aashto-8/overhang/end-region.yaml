topic: Collision in the end region
order: 150
calculation: overhang

provisions:
  overhang.end.sides:
    title: Sides that the collision spreads to, at a joint
    cite: Geometry
    via: MnDOT 9.3 K
    symbol: n_s
    formula: 1

  overhang.end:
    title: end region
    use: collision
    with: {wall: barrier.end}

  overhang.end.toe:
    title: end region, barrier face
    use: [collision_at_toe, developed_steel, flexure_with_tension]
    with: {region: overhang.end, section: overhang.toe}

  overhang.end.flange:
    title: end region, girder section
    use: [collision_at_girder, flexure_with_tension]
    applies_if: not barrier.inboard
    with: {region: overhang.end, section: overhang.flange}
