# WSDOT lets the resistance factor fall with the steel's strain, in place of a limit on c/d.

templates:
  flexure:
    override: amend
    provisions:
      phi:
        override: replace
        cite: WSDOT Eq. 5.2.9-5
        cases:
          tension-controlled:
            when: epsilon_t >= 0.005
            cite: WSDOT Table 5.2.9-1
            formula: 0.9
          transition:
            when: epsilon_t > max(steel.epsilon_cl, 0.002)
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
        via: WSDOT 5.2.11, which names it; 0.37 is from WSDOT's PGSuper program
        note: The manual does not print it. Of 0.24 and 0.37, the greater asks for more steel.
        symbol: f_r
        unit: ksi
        formula: 0.37 * sqrt(f)
        where:
          f: fc as ksi

provisions:
  deck.rupture:
    topic: Geometry and materials
    use: rupture
    with: {fc: deck.fc}
