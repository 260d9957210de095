# Diagonal tension in the slab under the barrier, which the whole length of the deck resists.

topic: Joint shear, and the mode that controls
order: 155
calculation: overhang

where:
  b: strip.width

provisions:
  deck.length:
    title: Length of the deck between its joints
    cite: Project data
    symbol: L_deck
    input: ft
    plausible: 2 ft to 10000 ft

  joint_shear.root_fc:
    title: Root of the deck's concrete strength, in psi
    cite: JTRP 6.2
    symbol: v_d
    unit: psi
    valid_if:
      normal weight concrete, as tested: concrete.lambda == 1
    formula: sqrt(fc)
    where:
      fc: deck.fc as psi

  joint_shear.n:
    title: Modular ratio
    cite: JTRP Table 6.1
    note: The report does not print its modulus. This one gives its neutral axis depths.
    formula: steel.E_s / (57000 * root_fc)

  joint_shear.A_s:
    title: Top steel
    cite: JTRP 6.2
    note: Straight and hooked bars gave the same strength, so all the steel counts.
    unit: in^2/ft
    formula: sum(overhang.interior.layers.A_s)

  joint_shear.d:
    title: Effective depth at the barrier face
    cite: JTRP 6.2
    unit: in
    formula: overhang.interior.toe.d

  joint_shear.rho:
    title: Reinforcement ratio
    cite: JTRP Table 6.1
    formula: A_s / (b * d)

  joint_shear.c:
    title: Neutral axis of the cracked elastic section
    cite: JTRP 6.2
    unit: in
    formula: (sqrt(2 * rho * n + (rho * n)^2) - rho * n) * d

  joint_shear.K:
    title: Coefficient for joint shear
    cite: JTRP 6.3.1
    formula: 2.5

  joint_shear.v_c:
    title: Joint shear strength of each foot of deck
    cite: JTRP 6.4.1
    unit: kip/ft
    formula: K * root_fc * b * c

  joint_shear.V_c:
    title: Joint shear strength of the whole deck
    cite: JTRP 6.3.1
    unit: kip
    formula: v_c * deck.length

  joint_shear.L_min:
    title: Shortest deck that rules out joint shear
    cite: JTRP 6.4.4
    unit: ft
    result: yes
    applies_if: overhang.as_tested
    formula: barrier.interior.R / v_c

  joint_shear.ruled_out:
    title: The barrier fails before the joint
    cite: JTRP 6.4.4
    unit: kip
    applies_if: overhang.as_tested
    require: barrier.interior.R <= V_c

  overhang.failure_load:
    title: Load at the first mode of failure
    cite: JTRP 6.4
    symbol: R_sys
    unit: kip
    result: yes
    applies_if: overhang.as_tested
    least_of:
      joint shear: joint_shear.V_c
      punching near the top: punching.top.V_c
      punching over the whole face: punching.face.V_c
      yield line: barrier.interior.R_w
