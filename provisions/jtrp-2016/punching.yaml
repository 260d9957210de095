topic: Punching shear of the barrier
order: 122
calculation: overhang

where:
  H: barrier.height
  L_t: barrier.L_t

templates:
  punching_cone:
    title: Punching strength on the perimeter b_o beside it, with the coefficient K
    provisions:
      V_c:
        title: Punching strength
        cite: JTRP 6.4.2
        unit: kip
        formula: K * punching.root_fc * b_o * punching.d

provisions:
  punching.root_fc:
    title: Root of the barrier's concrete strength, in psi
    cite: JTRP 6.4.2
    symbol: v_b
    unit: psi
    formula: sqrt(fc)
    where:
      fc: barrier.fc as psi

  punching.d:
    title: Mean depth of the bars at the traffic face, where the barrier is struck
    cite: JTRP 6.4.2
    symbol: d_avg
    input: in
    plausible: 2 in to 30 in
    default:
      cases:
        as the report estimates it for the Type FC:
          when: barrier.type == "INDOT FC" and barrier.mean_thickness == 12.1 in
          formula: 8 in
        mean of the vertical and horizontal bars:
          cite: JTRP Table 6.5
          formula: (barrier.vertical.d + barrier.horizontal.d) / 2

  punching.loaded_depth:
    title: Top of the barrier to the bottom of a high impact
    cite: JTRP Table 6.7
    note: The figure is absent from our copy. The table's perimeter of 56 in. implies 7 in.
    symbol: h_load
    input: in
    plausible: 1 in to 60 in
    default: 7 in

  punching.top.b_o:
    title: Perimeter, impact near the top
    cite: JTRP Table 6.7
    unit: in
    formula: L_t + 2 * loaded_depth

  punching.top.K:
    title: Coefficient for two-way shear
    cite: JTRP 6.4.2
    formula: 4

  punching.top:
    title: impact near the top
    use: punching_cone

  punching.face.b_o:
    title: Perimeter, impact over the whole face
    cite: JTRP Table 6.7
    unit: in
    formula: L_t + 2 * H

  punching.face.K:
    title: Coefficient for one-way shear
    cite: JTRP 6.4.2
    formula: 2

  punching.face:
    title: impact over the whole face
    use: punching_cone

  punching.joint.b_o:
    title: Perimeter, impact near the top beside a joint
    cite: JTRP 6.5
    unit: in
    formula: L_t + loaded_depth

  punching.joint.K:
    title: Coefficient for two-way shear, beside a joint
    cite: JTRP 6.5
    formula: punching.top.K

  punching.joint:
    title: impact beside a joint
    use: punching_cone

  punching.strength:
    title: Punching of the barrier
    cite: JTRP 6.5
    applies_if: barrier.kind == "parapet"
    require:
      near the top: barrier.F_t <= top.V_c
      over the whole face: barrier.F_t <= face.V_c
      beside a joint: barrier.F_t <= joint.V_c

  barrier.interior.R:
    title: Strength of the barrier, interior region
    cite: JTRP 7.4
    symbol: R_bar
    unit: kip
    least_of:
      punching near the top: punching.top.V_c
      punching over the whole face: punching.face.V_c
      yield line: R_w

  barrier.end.R:
    title: Strength of the barrier, end region
    cite: JTRP 6.5 and 7.4
    symbol: R_bar
    unit: kip
    least_of:
      punching beside a joint: punching.joint.V_c
      punching over the whole face: punching.face.V_c
      yield line: R_w
