# The deck is designed for a quarter more than the railing must resist, and not for all that it can.
# The manual solves the yield line of a solid parapet for that force. Posts and rails keep AASHTO's.

where:
  has_rail: barrier.kind != "parapet"
  H: barrier.height
  fc: deck.fc
  f_y: deck.fy
  b: strip.width
  E_s: steel.E_s
  beta_1: concrete.beta_1
  epsilon_cu: concrete.epsilon_cu

templates:
  collision:
    override: amend
    provisions:
      F:
        override: replace
        cite: INDOT 61-5.02(02)
        least_of:
          a quarter over the design force: {when: not has_rail, formula: 1.25 * barrier.F_t}
          all that the barrier resists: {when: not has_rail, formula: wall.R_w}
          all that posts or rails resist: {when: has_rail, formula: inherited}

      T: {override: replace, cite: INDOT 61-5.02(02)}

      M_solved:
        title: Wall moment that would resist that force alone
        cite: INDOT 61-5.02(02)
        note: The yield line equation, solved for M_c with the horizontal bars and any top beam neglected.
        symbol: M_c,F
        unit: kip*ft/ft
        formula: F * (2 * wall.L_c - barrier.L_t) * H / (2 * wall.L_c^2)

      M_base:
        title: Most moment that the wall can hand to the deck
        cite: AASHTO A13.4.2
        via: INDOT 61-5.02(02)
        note: >-
          For comparison only, since step 8 does not stop at it. Where a region's mean M_c is above the
          interior's, its base is taken as stronger in step.
        unit: kip*ft/ft
        result: yes
        applies_if: barrier.kind != "post and beam"
        until_given: The collision is not compared with what the base of the wall resists.
        greatest_of:
          resistance at the base: barrier.M_c_base * max(wall.M_c / barrier.interior.M_c, 1)
          mean resistance: wall.M_c

      M_collision:
        override: replace
        cite: INDOT 61-5.02(02)
        cases:
          posts or rails: {when: has_rail, formula: inherited}
          a solid parapet: M_solved

  collision_at_girder:
    override: amend
    provisions:
      M_u: {override: replace, cite: INDOT 61-5.02(02)}

  flexure_with_tension:
    override: amend
    provisions:
      f_s:
        override: replace
        cite: INDOT 61-5.02(02)
        cases:
          the steel yields:
            when: A_s * f_y <= C_balanced
            formula: f_y
          the steel stays elastic:
            solve: A_s * f_s = 0.85 * fc * b * beta_1 * d * (epsilon_cu / (epsilon_cu + f_s / E_s))
            between: [0 ksi, f_y]

      C:
        override: replace
        title: Compression in the concrete, in pure flexure
        cite: INDOT 61-5.02(02)
        formula: A_s * f_s

      a: {override: replace, cite: INDOT 61-5.02(02)}

      c:
        title: Depth to the neutral axis
        cite: INDOT 61-5.02(02)
        unit: in
        formula: a / beta_1

      depth_ratio:
        title: Depth to the neutral axis over depth to the steel
        cite: INDOT 61-5.02(02)
        symbol: k_c
        formula: c / d

      maximum_steel:
        title: Maximum steel
        cite: AASHTO 5.7.3.3.1
        via: INDOT 61-5.02(02)
        require: depth_ratio <= 0.42

      M_n:
        override: replace
        title: Nominal moment, in pure flexure
        cite: INDOT 61-5.02(02)
        formula: A_s * f_s * (d - a / 2)

      A_st:
        title: Top and bottom steel
        cite: INDOT 61-5.02(02)
        note: Like the top bars, the bottom bars count as far as they are developed.
        unit: in^2/ft
        formula: A_s + overhang.bottom_bars.A_s * min(section.l_available / overhang.bottom_bars.l_d, 1)

      P_n:
        title: Nominal resistance to pure tension
        cite: INDOT 61-5.02(02)
        unit: kip/ft
        formula: A_st * f_y

      phi_M_n:
        override: replace
        title: Factored resistance, with the tension
        cite: INDOT 61-5.02(02)
        note: The interaction is taken as a straight line from pure flexure to pure tension.
        cases:
          the steel carries the tension:
            when: T < P_n
            formula: overhang.phi * M_n * (1 - T / P_n)
          the tension alone uses up the steel: 0 kip*ft/ft

      flexure: {override: replace, cite: INDOT 61-5.02(02)}

provisions:
  overhang.base_moment:
    override: replace
    cite: INDOT 61-5.02(02)
    applies_if: barrier.kind == "parapet with rail" and barrier.section != "outline"

  overhang.spread_angle:
    override: replace
    cite: INDOT 61-5.02(02)
    note: The collision is carried whole to the girder.
    default: 0 deg
