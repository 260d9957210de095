# The section is worked at the eccentricity of its load: one point of its interaction diagram.
# Depths are measured up from the soffit, which is the face in compression.

where:
  fc: deck.fc
  b: strip.width
  E_s: steel.E_s
  beta_1: concrete.beta_1
  epsilon_cu: concrete.epsilon_cu

templates:
  lower_steel:
    title: The bars below the top mat that count at a section
    parameters:
      section: the section, with its x, h and deepening
    provisions:
      l_bottom:
        title: Embedment of the bottom bars
        cite: MnDOT 9.3 K
        symbol: l_a,bot
        unit: in
        formula: max(section.x - deck.bottom_edge_cover, 0 in)

      A_s_bottom:
        title: Developed steel of the bottom bars
        cite: MnDOT 9.3 K
        symbol: A_s,bot
        unit: in^2/ft
        formula: overhang.bottom_bars.A_s * min(l_bottom / overhang.bottom_bars.l_full, 1)

      d_bottom:
        title: Soffit to the bottom bars, which run straight
        cite: MnDOT 9.3 K
        symbol: d_bot
        unit: in
        formula: section.deepening + deck.bottom_cover + overhang.bottom_bars.d_b / 2

      l_leg:
        title: Embedment of the barrier legs
        cite: MnDOT 9.3 K
        symbol: l_a,leg
        unit: in
        formula: max(barrier.leg_reach - (section.x - barrier.toe), 0 in)

      A_s_leg:
        title: Developed steel of the barrier legs
        cite: MnDOT 9.3 K
        symbol: A_s,leg
        unit: in^2/ft
        formula: barrier.leg.A_s * min(l_leg / barrier.leg.l_full, 1)

      d_leg:
        title: Soffit to the barrier legs
        cite: MnDOT 9.3 K
        unit: in
        formula: section.h - barrier.leg_depth

  flexure_with_tension:
    override: amend
    parameters:
      section: the section, with its depth h and its lower steel
    provisions:
      P_u:
        title: Factored tension
        cite: MnDOT 9.3 K
        unit: kip/ft
        formula: overhang.eta * T

      e_u:
        title: Eccentricity from mid-depth
        cite: MnDOT 9.3 K
        unit: in
        formula: M_u / P_u

      steel:
        title: Steel and its height above the soffit
        cite: MnDOT 9.3 K
        columns:
          area: {gives: in^2/ft, symbol: A_s}
          height: {gives: in, symbol: d}
        rows:
          top bars: {area: A_s, height: d}
          bottom bars: {area: section.lower.A_s_bottom, height: section.lower.d_bottom}
          barrier legs:
            when: barrier.leg_bars != none
            area: section.lower.A_s_leg
            height: section.lower.d_leg

      f_yi:
        title: Yield strength of each layer
        cite: MnDOT 9.3 K
        symbol: f_y
        unit: ksi
        for_each: steel
        cases:
          barrier legs:
            when: barrier.leg_bars != none and height == section.lower.d_leg and area == section.lower.A_s_leg
            formula: barrier.fy
          bars of the deck: deck.fy

      arm:
        title: Arm of each layer about the tension
        cite: MnDOT 9.3 K
        symbol: z
        unit: in
        for_each: steel
        formula: e_u + section.h / 2 - height

      c_y:
        title: Deepest neutral axis at which all yield
        cite: MnDOT 9.3 K
        unit: in
        valid_if:
          top bars that lie inside the structural slab: 0 < d < section.h
        formula: smallest(steel.height) * (epsilon_cu / (epsilon_cu + largest(f_yi) / E_s))

      k_c:
        title: Compression for each inch of depth to the neutral axis
        cite: MnDOT 9.3 K
        unit: kip/ft/in
        formula: 0.85 * fc * b * beta_1

      M_y:
        title: Yield moment of the steel about the tension
        cite: MnDOT 9.3 K
        unit: kip*in/ft
        formula: sum(steel.area * f_yi * arm)

      c_0:
        title: Neutral axis if every layer yields
        cite: MnDOT 9.3 K
        unit: in
        where: {h: section.h}
        solve: M_y = k_c * c_0 * (e_u + h / 2 - beta_1 * c_0 / 2)
        between: [0 in, (e_u + h / 2) / beta_1]

      c:
        title: Neutral axis
        cite: MnDOT 9.3 K
        note: >-
          The manual only confirms that every layer yields. One that does not takes the stress that
          its strain gives, in tension or in compression.
        unit: in
        where: {h: section.h}
        cases:
          every layer yields:
            when: c_0 <= c_y
            formula: c_0
          a layer does not yield:
            solve: >-
              sum(steel.area * arm * max(-f_yi, min(E_s * epsilon_cu * (steel.height - c) / c, f_yi)))
              = k_c * c * (e_u + h / 2 - beta_1 * c / 2)
            between: [c_y, h]

      epsilon_s:
        title: Strain of each layer
        cite: MnDOT 9.3 K
        for_each: steel
        formula: (height - c) * (epsilon_cu / c)

      f_s:
        override: replace
        title: Stress of each layer
        cite: MnDOT 9.3 K
        for_each: steel
        cases:
          yields:
            when: E_s * epsilon_s >= f_yi
            formula: f_yi
          does not yield in tension: max(E_s * epsilon_s, -f_yi)

      T_s:
        title: Force in each layer
        cite: MnDOT 9.3 K
        unit: kip/ft
        for_each: steel
        formula: area * f_s

      T_total:
        title: Force in all the steel
        cite: MnDOT 9.3 K
        symbol: T_s,tot
        unit: kip/ft
        formula: sum(T_s)

      a:
        override: replace
        cite: MnDOT 9.3 K
        formula: beta_1 * c

      C:
        override: replace
        cite: MnDOT 9.3 K
        symbol: C_c
        formula: 0.85 * fc * b * a

      P_n:
        title: Nominal tension at this eccentricity
        cite: MnDOT 9.3 K
        unit: kip/ft
        formula: T_total - C

      M_n:
        override: replace
        cite: MnDOT 9.3 K
        formula: P_n * e_u
