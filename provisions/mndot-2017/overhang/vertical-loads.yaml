# Cases 3 and 4, both at the edge of the beam flange. The manual settles them by inspection.
# Here they are worked, with the top bars alone.

topic: Live load on the overhang
order: 132

provisions:
  overhang.strength.X:
    override: replace
    title: Edge of the flange to the wheel, which stands 1 ft from the gutter line
    cite: MnDOT 9.3 J
    topic: Live load on the overhang
    formula: overhang.flange.x - barrier.gutter - 1 ft

  # These come forward in the report, because Case 2 needs them.

  overhang.strength.E:
    override: replace
    cite: AASHTO 4.6.2.1.3
    via: JTRP Eq. 3.7, INDOT 61-5.02
    topic: Live load on the overhang

  overhang.strength.M_wheel:
    override: replace
    cite: MnDOT 9.3 J
    topic: Live load on the overhang

  overhang.strength.M_LL:
    override: replace
    cite: MnDOT 9.3 J
    topic: Live load on the overhang

  overhang.flange.M_vertical:
    title: Dead and live load that act with a collision, at the edge of the flange
    cite: MnDOT 9.3 J
    symbol: M_D+L
    unit: kip*ft/ft
    where:
      M_dead: overhang.gamma_DC * M_DC + overhang.gamma_DW * M_DW
    cases:
      without the loads on a pedestrian railing or a fence:
        when: edge.has_railing_load
        formula: M_dead + overhang.gamma_LL * (strength.M_LL - edge.M_railing)
      with all the live load: M_dead + overhang.gamma_LL * strength.M_LL

  overhang.strength.M_u:
    override: replace
    title: Strength I moment, Case 3
    cite: MnDOT 9.3 J

  overhang.strength.flexure:
    override: replace
    title: Case 3
    cite: MnDOT 9.3 J

  overhang.vertical.L_la:
    override: replace
    title: Arm of the vertical force, from the barrier's center of gravity
    cite: MnDOT 9.3 M
    symbol: L_arm
    formula: max(overhang.flange.x - barrier.toe + barrier.centroid, 0 in)

  overhang.vertical.M_u:
    override: replace
    title: Extreme Event II moment, Case 4
    cite: MnDOT 9.3 M
    formula: overhang.eta * (M_v + overhang.flange.M_vertical)

  overhang.vertical.flexure:
    override: replace
    title: Case 4, vertical collision force on the overhang
    cite: MnDOT 9.3 M
