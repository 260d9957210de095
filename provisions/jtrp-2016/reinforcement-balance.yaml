topic: Yield line of the barrier
calculation: overhang

provisions:
  barrier.moment_ratio:
    title: Resistance of a foot of vertical bars over that of the horizontal bars
    cite: JTRP 2.5
    note: Vertical bars add more to the barrier's resistance than the same weight of horizontal bars.
    symbol: r_M
    result: yes
    applies_if: barrier.kind != "post and beam" and not barrier.is_tabulated and barrier.M_w > 0
    formula: barrier.interior.M_c * 1 ft / barrier.M_w

  barrier.vertical_share:
    title: Share of the barrier's resistance that the vertical bars give
    cite: JTRP 2.5
    symbol: r_c
    unit: '%'
    result: yes
    applies_if: barrier.kind != "post and beam"
    formula: 2 / (2 * wall.L_c - L_t) * wall.M_c * wall.L_c^2 / (barrier.height * wall.R_w)
    where:
      wall: barrier.interior
