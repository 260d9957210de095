# Strength III has no live load. Wind toward the roadway lifts the overhang, against its least weight.

topic: Wind on the noise wall
order: 168
calculation: overhang

where:
  H_top: noise_wall.base + noise_wall.height
  S: girders.outer_bay

templates:
  wind_at_section:
    title: Strength III at a section of the overhang; use it with post_spread
    parameters:
      section: the section, with its M_DC and l_available
      M_DW: its moment from wearing surfaces
    provisions:
      M_u:
        title: Strength III moment, wind outward
        cite: AASHTO 3.4.1
        via: one public source
        unit: kip*ft/ft
        formula: >-
          overhang.eta * (loads.gamma_DC * section.M_DC + loads.gamma_DW * M_DW + noise_wall.gamma_WS * k * noise_wall.M_WS)

      M_up:
        title: Strength III moment, wind inward
        cite: AASHTO 3.4.1
        via: one public source
        symbol: M_u,up
        unit: kip*ft/ft
        signed: yes
        formula: overhang.eta * noise_wall.gamma_WS * k * noise_wall.M_WS - loads.gamma_DC_min * section.M_DC

      phi_M_up:
        title: Factored resistance of the bottom bars, as far as they are developed
        cite: AASHTO 5.10.8.2
        via: MnDOT 9.3 K
        symbol: phi M_n,up
        unit: kip*ft/ft
        formula: positive.phi_M_n * min(max(section.x - noise_wall.bottom_cover, 0 in) / noise_wall.bottom_bars.l_d, 1)

provisions:
  noise_wall.gamma_WS:
    title: Strength III factor on wind
    cite: AASHTO 3.4.1
    via: one public source
    formula: 1.0

  noise_wall.M_WS:
    title: Moment from wind on the wall, and on all that stands below it
    cite: AASHTO 3.8.1
    via: one public source
    unit: kip*ft/ft
    valid_if:
      a noise wall that stands on the overhang: noise_wall.x <= deck.overhang
    formula: wind_pressure * H_top * (H_top / 2 + edge.h_surface)

  noise_wall.bottom_cover:
    title: Cover from the edge of the deck to the ends of the bottom bars
    cite: Geometry
    symbol: c_edge,bot
    unit: in
    formula: deck.edge_cover

  noise_wall.bottom_bars:
    title: bottom bars
    use: [bar_size, bar_layer, straight_development]
    with: {bars: bars.bottom, cover: deck.bottom_cover, below: deck.bottom_cover + overhang.taper + overhang.thickening}

  noise_wall.foot.x:
    title: Edge of the deck to the face of the wall, or of the barrier that carries it
    cite: Geometry
    symbol: x_foot
    unit: in
    least_of:
      that face:
        cases:
          at the coping: {when: noise_wall.at_coping, formula: "max(sidewalk.x_behind, noise_wall.x)"}
          of the traffic railing: max(overhang.toe.x, noise_wall.x)
      girder section: overhang.flange.x

  noise_wall.foot.l_available:
    title: Embedment of the top bars beyond that face
    cite: Geometry
    symbol: l_a
    unit: in
    cases:
      at the barrier face: {when: x == overhang.toe.x, formula: overhang.toe.l_available}
      anywhere else: max(x - deck.edge_cover, 0 in)

  noise_wall.foot:
    title: foot of the wall
    use: overhang_section

  noise_wall.foot.interior:
    title: foot of the wall, interior region
    use: developed_steel
    with: {region: overhang.interior, section: noise_wall.foot}

  noise_wall.foot.end:
    title: foot of the wall, end region
    use: developed_steel
    with: {region: overhang.end, section: noise_wall.foot}

  noise_wall.toe:
    title: foot of the wall
    use: [post_spread, wind_at_section]
    with: {x: noise_wall.x, L: noise_wall.post_spacing, h_wall: noise_wall.h_wall, section: noise_wall.foot, M_DW: 0 kip*ft/ft}

  noise_wall.flange:
    title: girder section
    use: [post_spread, wind_at_section]
    with:
      x: noise_wall.x
      L: noise_wall.post_spacing
      h_wall: noise_wall.h_wall
      section: overhang.flange
      M_DW: overhang.flange.M_DW

  noise_wall.face:
    title: foot of the wall
    use: [nominal_moment, flexure]
    applies_if: noise_wall.height > 0
    with:
      M_u: noise_wall.toe.M_u
      A_s: min(noise_wall.foot.interior.A_s, noise_wall.foot.end.A_s)
      d: min(noise_wall.foot.interior.d, noise_wall.foot.end.d)

  noise_wall.bay.M_u:
    title: Strength III moment in the first bay, wind outward
    cite: AASHTO 3.4.1
    via: one public source
    unit: kip*ft/ft
    formula: >-
      overhang.eta * (loads.gamma_DC * first_bay.M_DC + loads.gamma_DW * first_bay.M_DW
      + gamma_WS * first_bay.carried * flange.k * M_WS)

  noise_wall.bay.M_up:
    title: Strength III moment in the first bay, wind inward
    cite: Statics
    note: A bound. The whole moment at the girder is added to that of the bay as a simple span, with its components at midspan.
    symbol: M_u,up
    unit: kip*ft/ft
    formula: >-
      max(flange.M_up, 0) + overhang.eta * ((loads.gamma_DC * dead_load.w_deck + loads.gamma_DW * dead_load.w_surface) * S^2 / 8
      + loads.gamma_DC * sum(w_inside) * S / 4)

  noise_wall.bay.w_inside:
    title: Weight of each component that reaches over the first bay
    cite: Statics
    symbol: w_bay
    unit: klf
    for_each: first_bay.weights
    cases:
      over the bay: {when: first_bay.weights.end > deck.overhang and start < deck.overhang + S, formula: weight}
      clear of it: 0 klf

  noise_wall.strength:
    title: Wind on the noise wall
    cite: AASHTO 3.4.1 and 5.6.3
    via: one public source
    applies_if: noise_wall.height > 0
    require:
      outward, girder section: flange.M_u <= overhang.strength.phi_M_n
      outward, first bay: bay.M_u <= first_bay.phi_M_n
      inward, foot of the wall: toe.M_up <= toe.phi_M_up
      inward, girder section: flange.M_up <= flange.phi_M_up
      inward, first bay: bay.M_up <= positive.phi_M_n
