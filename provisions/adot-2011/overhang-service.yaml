topic: The overhang in service
order: 163
calculation: overhang

provisions:
  overhang.service.M_service:
    title: Service I moment, Design Case 3
    cite: ADOT Deck Overhang Design
    symbol: M_s
    unit: kip*ft/ft
    valid_if:
      the wheel on its strip, so leave overhang.live_load out: overhang.live_load == "wheel"
    formula: overhang.eta * (overhang.flange.M_DC + overhang.flange.M_DW + overhang.strength.M_LL)

  overhang.service.h:
    title: Depth for crack control, without the wearing surface
    cite: ADOT 9.7.1.1
    unit: in
    formula: overhang.flange.t - deck.wear

  overhang.service.cover:
    title: Cover for crack control, without the wearing surface
    cite: ADOT 9.7.1.1
    symbol: c_c
    unit: in
    formula: deck.transverse_cover - deck.wear

  overhang.service.d_b:
    title: Largest top bar
    cite: Geometry
    unit: in
    formula: first_bay.d_b

  overhang.service.s:
    title: Widest gap between the top bars
    cite: Geometry
    unit: in
    formula: first_bay.s

  overhang.service:
    title: overhang in service
    use: [cracked_section, crack_control]
    with: {A_s: overhang.strength.A_s, d: overhang.strength.d}
