topic: What governs the overhang
order: 190
calculation: overhang

where:
  fc: deck.fc
  f_y: deck.fy
  b: strip.width

provisions:
  overhang.governing_case:
    title: Highest ratio of the Design Cases
    cite: AASHTO A13.4.1
    via: JTRP 3.2
    symbol: D/C
    result: yes
    greatest_of:
      Case 1, interior region, barrier face: interior.toe.M_u / interior.toe.phi_M_n
      Case 1, interior region, girder section:
        when: not barrier.inboard
        formula: interior.flange.M_u / interior.flange.phi_M_n
      Case 1, end region, barrier face: end.toe.M_u / end.toe.phi_M_n
      Case 1, end region, girder section:
        when: not barrier.inboard
        formula: end.flange.M_u / end.flange.phi_M_n
      Case 1, behind a barrier over a bay: {when: barrier.inboard, formula: inboard.ratio}
      Case 1, punching under a post:
        when: barrier.kind == "post and beam"
        formula: post.V_u / (overhang.phi * post.V_n)
      Case 2, vertical collision force: vertical.M_u / vertical.phi_M_n
      Case 3, dead and live load: strength.M_u / strength.phi_M_n

  overhang.interior.A_s_collision:
    title: Top steel for the collision alone
    cite: Statics
    via: JTRP Table 3.3 and Appendix C
    note: The nominal moment with tension, set equal to the collision moment and solved for the steel.
    symbol: A_s,coll
    unit: in^2/ft
    valid_if:
      a slab deep enough for that steel to yield: M_collision <= C * (d - C / (2 * 0.85 * fc * b)) + T * d / 2
    solve: M_collision = A_s_collision * f_y * d - T * d / 2 - (A_s_collision * f_y - T)^2 / (2 * 0.85 * fc * b)
    between: [0 in^2/ft, (C + T) / f_y]
    where:
      d: overhang.interior.toe.d
      C: overhang.interior.toe.C_balanced

  overhang.interior.M_vertical:
    title: Nominal moment that the vertical loads need
    cite: Statics
    via: JTRP 7.4
    symbol: M_n,vert
    unit: kip*ft/ft
    greatest_of:
      Design Case 2: vertical.M_u / overhang.phi
      Design Case 3, tension-controlled: strength.M_u / 0.90

  overhang.interior.a_vertical:
    title: Stress block that gives that moment
    cite: AASHTO 5.6.3
    via: MnDOT 9.3 F
    symbol: a_vert
    unit: in
    valid_if:
      a slab deep enough to stay tension-controlled: M_vertical <= 0.85 * fc * b * a_limit * (d - a_limit / 2)
    formula: d - sqrt(d^2 - 2 * M_vertical / (0.85 * fc * b))
    where:
      d: overhang.interior.flange.d

  overhang.interior.a_limit:
    title: Deepest stress block of a tension-controlled section
    cite: AASHTO 5.6.2.1
    via: MnDOT 9.3 F
    symbol: a_tl
    unit: in
    formula: concrete.beta_1 * flange.d * concrete.epsilon_cu / (concrete.epsilon_cu + steel.epsilon_tl)

  overhang.interior.A_s_vertical:
    title: Top steel for the vertical loads alone
    cite: Statics
    via: JTRP 7.4
    symbol: A_s,vert
    unit: in^2/ft
    formula: 0.85 * fc * b * a_vertical / f_y

  overhang.interior.A_s_compared:
    title: Top steel by which methods are compared, not the steel to provide
    cite: Statics
    via: JTRP Table 3.3
    note: >-
      As in that table, no dead load joins the collision and every bar is fully developed. The
      checks decide whether the bars are enough, and they can need more than this.
    symbol: A_s,comp
    unit: in^2/ft
    result: yes
    greatest_of:
      collision without dead load: A_s_collision
      vertical loads: A_s_vertical
