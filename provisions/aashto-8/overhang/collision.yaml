# Design Case 1. Each region of the overhang is checked at the barrier face and at the girder.

where:
  on_posts: barrier.kind == "post and beam"
  H: barrier.height
  fc: deck.fc
  f_y: deck.fy
  b: strip.width
  E_s: steel.E_s
  beta_1: concrete.beta_1
  epsilon_cu: concrete.epsilon_cu
  epsilon_y: steel.epsilon_y
  theta: overhang.spread_angle

templates:
  collision:
    title: What the barrier hands to the deck at its base
    parameters:
      wall: the barrier's region, with its M_c, L_c and R_w
    provisions:
      F:
        title: Collision force that the deck is designed for
        cite: AASHTO A13.4.2
        via: JTRP 3.2.1
        note: The barrier's whole resistance, so that the barrier fails before the deck.
        symbol: F_coll
        unit: kip
        cases:
          one post:
            when: on_posts
            cite: AASHTO A13.4.3.1
            via: two public sources
            formula: barrier.post.P_p
          a wall and its rail: {when: barrier.kind == "parapet with rail", formula: wall.with_rail.R_max}
          a wall: wall.R_w

      L:
        title: Length of deck in tension
        cite: AASHTO A13.4.2
        via: JTRP Eq. 3.1, MnDOT 9.3 K
        symbol: L_T
        unit: ft
        cases:
          under a post:
            when: on_posts
            cite: AASHTO A13.4.3.1
            via: two public sources
            formula: post.L
          under a wall: wall.L_c + sides * H

      T:
        title: Tension at the barrier's base
        cite: AASHTO Eq. A13.4.2-1
        via: JTRP Eq. 3.1
        unit: kip/ft
        result: yes
        formula: F / L

      M_collision:
        title: Collision moment at the barrier's base
        cite: AASHTO A13.4.2
        via: JTRP 3.2.1
        note: A wall hands on its mean resistance, as JTRP takes it, unless its outline gives that of its base.
        symbol: M_coll
        unit: kip*ft/ft
        result: yes
        cases:
          one post:
            when: on_posts
            cite: AASHTO A13.4.3.1
            via: two public sources
            formula: barrier.post.M_post / L
          the base of the wall:
            when: barrier.section == "outline"
            formula: max(barrier.M_c_base * max(wall.M_c / barrier.interior.M_c, 1), wall.M_c)
          the wall's mean: wall.M_c

      L_M:
        title: Length of deck that takes that moment
        cite: AASHTO A13.4.2
        via: JTRP Eq. 3.4
        unit: ft
        cases:
          under a post:
            when: on_posts
            cite: AASHTO A13.4.3.1
            via: two public sources
            formula: L
          under a wall: wall.L_c

      M_deck:
        title: Collision moment at the top of the slab
        cite: Statics
        symbol: M_coll,s
        unit: kip*ft/ft
        cases:
          through a sidewalk or a curb: {when: barrier.lift > 0, formula: M_collision + T * barrier.lift}
          a barrier on the slab: M_collision

  collision_at_toe:
    title: Extreme Event II at the barrier face
    parameters:
      region: the region that it lies in
    provisions:
      T:
        title: Tension
        cite: AASHTO Eq. A13.4.2-1
        via: JTRP Eq. 3.1
        symbol: T_u
        unit: kip/ft
        formula: region.T

      M_u:
        title: Extreme Event II moment
        cite: AASHTO A13.4.1
        via: JTRP Eq. 3.2
        unit: kip*ft/ft
        cases:
          over a bay:
            when: barrier.inboard
            formula: overhang.eta * (overhang.inboard.toe.share * region.M_deck + overhang.inboard.toe.M_dead)
          on the overhang: overhang.eta * (region.M_deck + overhang.gamma_DC * overhang.toe.M_DC)

  collision_at_girder:
    title: Extreme Event II at the girder section, after the collision has spread
    parameters:
      region: the region that it lies in
    provisions:
      spread:
        title: Length gained by spreading
        cite: Geometry
        via: JTRP Eq. 3.3
        symbol: Delta L
        unit: ft
        cases:
          from a post:
            when: on_posts
            cite: AASHTO A13.4.3.1
            via: two public sources
            formula: region.post.b - region.L
          from a wall: sides * overhang.L_ds * tan(theta)

      T:
        title: Tension
        cite: Statics
        via: JTRP Eq. 3.3
        symbol: T_u
        unit: kip/ft
        formula: region.T * region.L / (region.L + spread)

      M_collision:
        title: Collision moment
        cite: Statics
        via: JTRP Eq. 3.4
        symbol: M_c2
        unit: kip*ft/ft
        formula: region.M_deck * region.L_M / (region.L_M + spread)

      M_u:
        title: Extreme Event II moment
        cite: AASHTO A13.4.1
        via: JTRP Eq. 3.5
        unit: kip*ft/ft
        formula: >-
          overhang.eta * (M_collision + overhang.gamma_DC * overhang.flange.M_DC + overhang.gamma_DW * overhang.flange.M_DW)

  developed_steel:
    title: The top steel that counts at a section, and its depth
    parameters:
      region: the region that it lies in, with its layers
      section: the section, with its depth t and embedment l_available
    provisions:
      A_s_layer:
        title: Developed steel of each set of bars
        cite: AASHTO 5.10.8.2
        via: MnDOT 9.3 K
        note: A bar that is short of its development length counts in proportion.
        symbol: A_s,eff
        unit: in^2/ft
        for_each: region.layers
        formula: region.layers.A_s * min(section.l_available / region.layers.l_full, 1)

      A_s:
        title: Developed top steel
        cite: AASHTO 5.10.8.2
        via: MnDOT 9.3 K
        unit: in^2/ft
        formula: sum(A_s_layer)

      d:
        title: Effective depth
        cite: Geometry
        via: JTRP Appendix C
        unit: in
        formula: section.t - deck.transverse_cover - largest(region.layers.d_b) / 2

  flexure_with_tension:
    title: Resistance of the top steel beside it to a moment, while it carries the tension T
    parameters:
      section: the section, for a pack that counts more of it
    provisions:
      C_balanced:
        title: Greatest compression at which the steel still yields
        cite: AASHTO 5.6.2.1
        via: WSDOT 5.2.9
        symbol: C_bal
        unit: kip/ft
        valid_if:
          bars that lie inside the section: d > 0
        formula: 0.85 * fc * b * beta_1 * d * (epsilon_cu / (epsilon_cu + epsilon_y))

      f_s:
        title: Steel stress at nominal strength
        cite: AASHTO 5.6.2.1
        via: WSDOT 5.2.9
        unit: ksi
        cases:
          the steel yields:
            when: A_s * f_y - T <= C_balanced
            formula: f_y
          the steel stays elastic:
            solve: A_s * f_s - T = 0.85 * fc * b * beta_1 * d * (epsilon_cu / (epsilon_cu + f_s / E_s))
            between: [0 ksi, f_y]

      C:
        title: Compression in the concrete
        cite: Statics
        via: JTRP Appendix C
        unit: kip/ft
        formula: A_s * f_s - T

      a:
        title: Depth of the stress block
        cite: AASHTO 5.6.3
        via: JTRP Appendix C
        unit: in
        formula: C / (0.85 * fc * b)

      M_n:
        title: Nominal moment, with the tension
        cite: Statics
        via: JTRP Appendix C
        note: The tension is taken to act halfway between the top bars and the soffit.
        unit: kip*ft/ft
        cases:
          the steel carries the tension:
            when: C > 0
            formula: A_s * f_s * (d - a / 2) - T * (d / 2 - a / 2)
          the tension alone uses up the steel: 0 kip*ft/ft

      phi_M_n:
        title: Factored resistance
        cite: AASHTO 1.3.2.1
        via: MnDOT 9.3 K
        unit: kip*ft/ft
        formula: overhang.phi * M_n

      flexure:
        title: Collision
        cite: AASHTO A13.4.2
        via: JTRP Appendix C
        require: M_u <= phi_M_n
