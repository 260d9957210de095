# Flexure of a singly reinforced rectangle. A parameter that a use leaves out is sought under
# `where` below, and then among the ids beside it: `d` in `negative` is `negative.d`.

where:
  fc: deck.fc
  f_y: deck.fy
  b: strip.width
  E_s: steel.E_s
  beta_1: concrete.beta_1
  epsilon_cu: concrete.epsilon_cu
  epsilon_y: steel.epsilon_y
  area_unit: in^2/ft
  moment_unit: kip*ft/ft

templates:
  nominal_moment:
    title: Nominal moment by the rectangular stress block
    parameters:
      A_s: area of the tension steel
      d: depth to the tension steel
      b: width of the compression face
      fc: concrete strength
      f_y: yield strength of the steel
      epsilon_y: its yield strain
      beta_1: depth factor of the stress block
      area_unit: in^2/ft for a strip, in^2 for a beam
      moment_unit: kip*ft/ft for a strip, kip*ft for a beam
    provisions:
      A_s_balanced:
        title: Most steel that still yields
        cite: AASHTO 5.6.2.1
        via: WSDOT 5.2.9
        symbol: A_s,bal
        unit: area_unit
        valid_if:
          bars that lie inside the section: d > 0
        formula: 0.85 * fc * b * beta_1 * d / f_y * (epsilon_cu / (epsilon_cu + epsilon_y))

      f_s:
        title: Steel stress at nominal strength
        cite: AASHTO 5.6.2.1
        via: WSDOT 5.2.9
        unit: ksi
        cases:
          the steel yields:
            when: A_s <= A_s_balanced
            formula: f_y
          the steel stays elastic:
            solve: f_s = E_s * epsilon_cu * (0.85 * fc * b * beta_1 * d / (A_s * f_s) - 1)
            between: [0 ksi, f_y]

      a:
        title: Depth of the stress block
        cite: AASHTO 5.6.3
        via: MnDOT 9.3 F
        unit: in
        formula: A_s * f_s / (0.85 * fc * b)

      c:
        title: Depth to the neutral axis
        cite: AASHTO 5.6.3
        via: MnDOT 9.3 F
        unit: in
        formula: a / beta_1

      M_n:
        title: Nominal moment
        cite: AASHTO 5.6.3
        via: MnDOT 9.3 F
        unit: moment_unit
        formula: A_s * f_s * (d - a / 2)

  flexure:
    title: Factored resistance against factored moment; use it with nominal_moment
    parameters:
      M_u: factored moment, as a magnitude
      d: depth to the tension steel
      moment_unit: kip*ft/ft for a strip, kip*ft for a beam
    provisions:
      epsilon_t:
        title: Net tensile strain
        cite: AASHTO 5.6.2.1
        via: MnDOT 9.3 F
        formula: (d - c) * (epsilon_cu / c)

      phi:
        title: Resistance factor
        cite: AASHTO 5.5.4.2
        via: MnDOT 9.3 F, WSDOT 5.2.9
        cases:
          tension-controlled:
            when: epsilon_t >= steel.epsilon_tl
            formula: 0.90
          transition:
            when: epsilon_t > steel.epsilon_cl
            formula: 0.75 + 0.15 * (epsilon_t - steel.epsilon_cl) / (steel.epsilon_tl - steel.epsilon_cl)
          compression-controlled: 0.75

      phi_M_n:
        title: Factored resistance
        cite: AASHTO 5.6.3
        via: MnDOT 9.3 F
        unit: moment_unit
        formula: phi * M_n

      flexure:
        title: Flexural strength
        cite: AASHTO 5.6.3
        via: MnDOT 9.3 F
        require: M_u <= phi_M_n

  minimum_steel:
    title: Enough steel not to break as the concrete cracks; use it with flexure
    parameters:
      M_u: factored moment, as a magnitude
    provisions:
      S_c:
        title: Section modulus of the whole slab
        cite: AASHTO 5.6.3.3
        via: MnDOT 9.3 F
        unit: in^3/ft
        formula: b * deck.thickness^2 / 6

      M_cr:
        title: Cracking moment
        cite: AASHTO 5.6.3.3
        via: MnDOT 9.3 F
        unit: kip*ft/ft
        formula: steel.gamma_3 * concrete.gamma_1 * concrete.f_r * S_c

      M_min:
        title: Least resistance required
        cite: AASHTO 5.6.3.3
        via: MnDOT 9.3 F
        unit: kip*ft/ft
        stricter: greater
        least_of:
          cracking moment: M_cr
          a third over the demand: 1.33 * M_u

      minimum_steel:
        title: Minimum steel
        cite: AASHTO 5.6.3.3
        via: MnDOT 9.3 F
        require: phi_M_n >= M_min

provisions:
  concrete.gamma_1:
    title: Variability factor for flexural cracking
    cite: AASHTO 5.6.3.3
    via: MnDOT 9.3 F
    topic: Geometry and materials
    formula: 1.60
