# The yield line and the shear friction count on bars that yield at the base of the wall.

topic: Bars that tie the barrier to the deck
order: 122
calculation: overhang

where:
  hooked: barrier.dowel_end != "straight"

provisions:
  barrier.M_c_base:
    title: Resistance of the wall at its base, about the horizontal axis
    cite: AASHTO A13.4.2
    via: INDOT 61-5.02(02)
    topic: Flexural resistance of the barrier
    symbol: M_c,base
    unit: kip*ft/ft
    formula: A_s * f_yb * (base_width - cover - d_b / 2 - A_s * f_yb / (2 * 0.85 * fc_b * b))
    where:
      A_s: barrier.dowels.A_s
      d_b: barrier.dowels.d_b
      f_yb: barrier.fy
      fc_b: barrier.fc
      b: strip.width

  barrier.dowel_strength:
    title: The base of the wall is as strong as the yield line takes it
    cite: AASHTO A13.3.1
    via: INDOT 61-5.02(02)
    note: Where the vertical bars are closer near a joint, the dowels are taken to be closer in step.
    applies_if: barrier.kind != "post and beam"
    detailing: yes
    waivable: no
    until_given: Confirm that the bars across the joint give the wall's base its resistance M_c.
    require:
      as on the standard plan:
        when: barrier.is_tabulated
        require: barrier.dowels.A_s >= barrier.vertical.A_s
      by its moment:
        when: not barrier.is_tabulated
        require: barrier.interior.M_c <= M_c_base
      with its resistance cut in step with lighter dowels:
        when: barrier.dowels.A_s < barrier.vertical.A_s
        require: F_t <= min(barrier.interior.R_w, barrier.end.R_w) * barrier.dowels.A_s / barrier.vertical.A_s

  barrier.dowel_end:
    title: How the barrier's bars end in the deck
    cite: Project data
    note: >-
      A leg that is no standard hook counts as straight. A confined hook has 2.5 in. of side cover and
      2 in. beyond the bend.
    symbol: end
    input: [straight, hook, confined hook]
    default: straight

  barrier.dowel_embedment:
    title: Length of the barrier's bars in the deck, along any leg; for a hook, its depth
    cite: Project data
    symbol: l_emb
    input: in
    plausible: 1 in to 72 in

  barrier.anchor:
    title: barrier bars in the deck
    use: [straight_development, hook_development, anchorage]
    with:
      d_b: barrier.dowels.d_b
      A_b: barrier.dowels.A_b
      s: barrier.dowels.s
      f_y: barrier.fy as ksi
      cover: barrier.cover
      below: 0 in
      hooked: hooked
      confined: barrier.dowel_end == "confined hook"

  barrier.anchorage:
    title: Anchorage of the barrier's bars in the deck
    cite: AASHTO A13.1
    via: one public source, TCVN 11823; INDOT 61-5.02(02) works it
    note: Dowels that are separate from the wall's bars must be lapped with them as well.
    applies_if: barrier.kind != "post and beam" and not (barrier.is_tabulated and bars.standard_details_hold)
    detailing: yes
    waivable: no
    until_given: >-
      The barrier's resistance and the shear friction at its base count on vertical bars that
      yield. Confirm that they are developed in the deck and in the wall.
    require:
      development: dowel_embedment >= anchor.l_full
      a hook that fits in the slab:
        when: hooked
        require: dowel_embedment <= overhang.toe.t - deck.wearing_course - deck.bottom_cover

  barrier.length:
    title: Shortest length of the wall between joints that cut its horizontal bars
    cite: Project data
    symbol: L_wall
    input: ft
    plausible: 2 ft to 5000 ft

  barrier.yield_line_pattern:
    title: Length of wall that the yield line needs
    cite: AASHTO A13.3.1
    via: JTRP 2.2
    topic: Yield line of the barrier
    note: The equations also take the wall to be as strong in bending one way as the other.
    applies_if: barrier.kind != "post and beam"
    detailing: yes
    waivable: no
    until_given: Confirm that the wall is at least L_c long between joints that cut its horizontal bars.
    require: barrier.length >= max(barrier.interior.L_c, barrier.end.L_c)
