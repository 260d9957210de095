# WSDOT lets the resistance factor fall with the steel's strain, in place of a limit on c/d.

templates:
  flexure:
    override: amend
    provisions:
      phi:
        override: replace
        cite: WSDOT Eq. 5.2.9-5
        cases:
          above Grade 60, between AASHTO's later strain limits:
            when: steel.epsilon_cl > 0.002
            cite: AASHTO 5.5.4.2
            via: MnDOT 9.3 F
            formula: 0.75 + 0.15 * min(max((epsilon_t - steel.epsilon_cl) / (steel.epsilon_tl - steel.epsilon_cl), 0), 1)
          tension-controlled:
            when: epsilon_t >= 0.005
            cite: WSDOT Table 5.2.9-1
            formula: 0.9
          transition:
            when: epsilon_t > 0.002
            formula: 0.650 + 0.15 * (d / c - 1)
          compression-controlled:
            cite: WSDOT 5.2.9
            formula: 0.75

      depth_ratio:
        override: withdraw
        cite: WSDOT 5.2.9

      maximum_steel:
        override: withdraw
        cite: WSDOT 5.2.9

  minimum_steel:
    override: amend
    provisions:
      M_cr:
        override: replace
        cite: WSDOT Eq. 5.2.11-1
        formula: deck.rupture.f_r * S_c

      M_min:
        override: replace
        cite: WSDOT 5.2.11
        least_of:
          cracking moment: 1.0 * M_cr
          a third over the demand: 1.33 * M_u

      minimum_steel:
        override: replace
        cite: WSDOT 5.2.11

  rupture:
    title: Modulus of rupture for minimum steel
    parameters:
      fc: concrete strength
    provisions:
      f_r:
        title: Modulus of rupture, for minimum steel
        cite: AASHTO 5.4.2.6
        via: WSDOT 5.2.11, which names the article and prints no value
        symbol: f_r
        unit: ksi
        formula: concrete.rupture_factor * sqrt(f)
        where:
          f: fc as ksi

provisions:
  concrete.rupture_factor:
    title: Factor on the root of f'c in ksi, for minimum steel; our copy of the manual prints none
    cite: WSDOT's PGSuper program
    note: >-
      The program's default for normal weight concrete is 0.37. It asks for more steel than the 0.24
      of AASHTO's 8th edition. Give the factor of the edition that you design to.
    topic: Geometry and materials
    symbol: k_r
    input: number
    plausible: 0.15 to 0.5
    default: 0.37

  deck.rupture:
    topic: Geometry and materials
    use: rupture
    with: {fc: deck.fc}
