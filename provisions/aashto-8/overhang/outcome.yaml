topic: What governs the overhang
order: 190
calculation: overhang

where:
  fc: deck.fc
  f_y: deck.fy
  b: strip.width

provisions:
  overhang.governing_case:
    title: Design Case that governs the overhang, by demand over capacity
    cite: AASHTO A13.4.1
    via: JTRP 3.2
    symbol: D/C
    result: yes
    greatest_of:
      Case 1, interior region, barrier face: interior.toe.M_u / interior.toe.phi_M_n
      Case 1, interior region, girder section: interior.flange.M_u / interior.flange.phi_M_n
      Case 1, end region, barrier face: end.toe.M_u / end.toe.phi_M_n
      Case 1, end region, girder section: end.flange.M_u / end.flange.phi_M_n
      Case 2, vertical collision force: vertical.M_u / vertical.phi_M_n
      Case 3, dead and live load: strength.M_u / strength.phi_M_n

  overhang.interior.A_s_collision:
    title: Top steel for the collision alone
    cite: JTRP Table 3.3 and Appendix C
    symbol: A_s,coll
    unit: in^2/ft
    solve: >-
      M_collision = A_s_collision * f_y * d - T * d / 2 - (A_s_collision * f_y - T)^2 / (2 * 0.85 * fc * b)
    between: [0 in^2/ft, (toe.C_balanced + T) / f_y]
    where:
      d: overhang.interior.toe.d

  overhang.interior.A_s_vertical:
    title: Top steel for the vertical loads alone
    cite: JTRP 7.4
    note: The section is taken as tension-controlled.
    symbol: A_s,vert
    unit: in^2/ft
    solve: >-
      max(vertical.M_u / overhang.phi, strength.M_u / 0.90) = A_s_vertical * f_y * (d - A_s_vertical * f_y / (2 * 0.85 * fc * b))
    between: [0 in^2/ft, 0.85 * fc * b * concrete.beta_1 * d / f_y * (epsilon_cu / (epsilon_cu + steel.epsilon_tl))]
    where:
      d: overhang.interior.flange.d
      epsilon_cu: concrete.epsilon_cu

  overhang.interior.A_s_required:
    title: Top steel by which methods are compared
    cite: JTRP Table 3.3
    note: >-
      As in that table, no dead load joins the collision and every bar is fully developed. The
      checks decide whether the bars are enough, and they can need more than this.
    symbol: A_s,req
    unit: in^2/ft
    result: yes
    greatest_of:
      collision alone: A_s_collision
      vertical loads: A_s_vertical
