topic: Vertical loads on the overhang
order: 160
calculation: overhang

where:
  M_DC: overhang.flange.M_DC
  M_DW: overhang.flange.M_DW
  IM: live_load.IM
  m_1: live_load.m_1

templates:
  all_live_load:
    title: The wheel beside it, with pedestrians and the load on their railing
    parameters:
      M_PL: moment from pedestrians
      M_railing: moment from a pedestrian railing or a fence
    provisions:
      M_LL:
        title: Live load moment, with its dynamic allowance
        cite: AASHTO 4.6.2.1.3
        via: JTRP Eq. 3.8
        symbol: M_LL+IM
        unit: kip*ft/ft
        cases:
          the wheel alone: {when: edge.is_plain, formula: M_wheel}
          # A wheel on the sidewalk always outweighs one at the curb and the pedestrians together.
          a wheel on the sidewalk, or pedestrians:
            when: sidewalk.in_front
            cite: AASHTO 3.6.1.6
            via: one public source
            formula: max(M_wheel, M_PL) + M_railing
          all together:
            cite: AASHTO 3.6.1.6
            via: two public sources
            formula: M_wheel + M_PL + M_railing

provisions:
  overhang.live_load:
    title: Live load on the overhang
    cite: AASHTO 3.6.1.3.4
    via: INDOT 61-5.02(02)
    symbol: load
    input: [wheel, line load]
    default: wheel

  overhang.strength.X:
    title: Girder section to the wheel, which stands 1 ft from the barrier face
    cite: AASHTO 3.6.1.3
    via: JTRP 3.2.3
    unit: ft
    formula: overhang.flange.x - barrier.toe - 1 ft

  overhang.strength.E:
    title: Strip that carries the wheel
    cite: AASHTO 4.6.2.1.3
    via: JTRP Eq. 3.7, INDOT 61-5.02
    unit: in
    valid_if:
      one wheel on the overhang, with the other wheel of its axle 6 ft away: X <= 6
    formula: 45 + 10 * X
    where:
      X: overhang.strength.X as ft

  overhang.strength.line_load:
    title: Line load in place of the wheels
    cite: AASHTO 3.6.1.3.4
    via: INDOT 61-5.02(02)
    symbol: w_LL
    unit: klf
    valid_if:
      a structurally continuous concrete barrier: barrier.continuous
      a barrier face at most 6 ft from the girder centerline: deck.overhang - barrier.toe <= 6 ft
    formula: 1 klf

  overhang.strength.M_wheel:
    title: Moment from the wheel, with its dynamic allowance
    cite: AASHTO 4.6.2.1.3
    via: JTRP Eq. 3.8
    symbol: M_P+IM
    unit: kip*ft/ft
    cases:
      no wheel reaches beyond the section:
        when: X <= 0
        formula: 0 kip*ft/ft
      wheel:
        when: overhang.live_load == "wheel"
        formula: live_load.wheel / E * X * (1 + IM) * m_1
      line load:
        cite: AASHTO 3.6.1.3.4
        formula: line_load * X * (1 + IM) * m_1

  overhang.strength.M_u:
    title: Strength I moment, Design Case 3
    cite: AASHTO A13.4.1
    via: JTRP Eq. 3.9
    unit: kip*ft/ft
    formula: overhang.eta * (loads.gamma_DC * M_DC + loads.gamma_DW * M_DW + loads.gamma_LL * M_LL)

  overhang.strength.A_s:
    title: Developed top steel at the girder section
    cite: AASHTO 5.10.8.2
    via: JTRP 3.2.3
    unit: in^2/ft
    least_of:
      interior region: overhang.interior.flange.A_s
      end region, whose bars are its own:
        when: not overhang.end.keeps_bars
        formula: overhang.end.flange.A_s

  overhang.strength.d:
    title: Effective depth at the girder section
    cite: Geometry
    via: JTRP 3.2.3
    unit: in
    least_of:
      interior region: overhang.interior.flange.d
      end region, whose bars are its own:
        when: not overhang.end.keeps_bars
        formula: overhang.end.flange.d

  overhang.strength:
    title: overhang under dead and live load
    use: [all_live_load, nominal_moment, flexure]
    with: {M_PL: overhang.flange.M_PL, M_railing: edge.M_railing}

  overhang.vertical.L_la:
    title: Arm of the vertical force
    cite: Geometry
    via: JTRP 3.2.2
    unit: ft
    cases:
      from the back of a barrier inside a sidewalk:
        when: sidewalk.behind
        formula: max(overhang.flange.x - barrier.back, 0 in)
      from the edge of the deck: overhang.flange.x

  overhang.vertical.M_v:
    title: Moment from a vehicle lying on the barrier
    cite: AASHTO A13.4.1
    via: JTRP Eq. 3.6
    unit: kip*ft/ft
    cases:
      through the post nearest a joint:
        when: barrier.kind == "post and beam"
        cite: AASHTO A13.4.3.1
        via: two public sources
        formula: overhang.post.P_v * overhang.post.X / overhang.end.post.b
      along a wall: barrier.F_v * L_la / barrier.L_v

  overhang.vertical.M_u:
    title: Extreme Event II moment, Design Case 2
    cite: AASHTO A13.4.1
    via: JTRP Eq. 3.6
    unit: kip*ft/ft
    formula: overhang.eta * (M_v + overhang.gamma_DC * M_DC + overhang.gamma_DW * M_DW)

  overhang.vertical.phi_M_n:
    title: Factored resistance in an extreme event
    cite: AASHTO 1.3.2.1
    via: MnDOT 9.3 K
    unit: kip*ft/ft
    formula: overhang.phi * overhang.strength.M_n

  overhang.vertical.flexure:
    title: Vertical collision force on the overhang
    cite: AASHTO A13.4.1
    via: JTRP 3.2.2
    require: M_u <= phi_M_n
