# The manual stops at the edge of the flange. AASHTO's design section lies further in, where the
# moment is greater and only the stool deepens the slab.

topic: Vertical loads on the overhang
calculation: overhang

where:
  x: overhang.seat.section.x

provisions:
  overhang.seat.section.x:
    title: Edge of the deck to the design section over the flange
    cite: AASHTO 4.6.2.1.6
    via: MnDOT 9.3 B
    symbol: x_5
    unit: in
    formula: deck.overhang - negative.design_section

  overhang.seat.section:
    title: over the flange
    use: overhang_section

  overhang.seat.X:
    title: That section to the wheel
    cite: Geometry
    unit: ft
    signed: yes
    formula: x - first_bay.x_wheel

  overhang.seat.M_wheel:
    title: Moment from the wheel over the flange, with its dynamic allowance
    cite: AASHTO 4.6.2.1.3
    via: JTRP Eq. 3.8
    note: The strip is that of the first bay, measured to the girder's centerline.
    symbol: M_P+IM
    unit: kip*ft/ft
    cases:
      wheel:
        when: overhang.live_load == "wheel" or not barrier.continuous
        formula: live_load.wheel / first_bay.E * X * (1 + live_load.IM) * live_load.m_1
      line load:
        cite: AASHTO 3.6.1.3.4
        formula: overhang.strength.line_load * X * (1 + live_load.IM) * live_load.m_1

  overhang.seat.M_u:
    title: Strength I moment over the flange
    cite: MnDOT 9.3 J
    unit: kip*ft/ft
    formula: >-
      overhang.eta * (loads.gamma_DC * section.M_DC
      + loads.gamma_DW * dead_load.w_surface * max(x - edge.roadway, 0 in)^2 / 2 + loads.gamma_LL * M_LL)

  overhang.seat.d:
    title: Effective depth over the flange
    cite: Geometry
    symbol: d_s
    unit: in
    formula: overhang.strength.d - overhang.flange.deepening + section.deepening

  overhang.seat:
    title: over the flange
    use: [all_live_load, nominal_moment, flexure]
    applies_if: overhang.seat.X > 0
    until_given: The overhang is not checked over the flange.
    with: {M_PL: overhang.seat.section.M_PL, M_railing: edge.M_railing, A_s: overhang.strength.A_s}
