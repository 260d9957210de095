templates:
  flexure:
    override: amend
    provisions:
      phi:
        override: replace
        cite: AASHTO 5.5.4.2.1
        via: INDOT Eq. 61-2.3
        formula: 0.90

      flexure:
        override: replace
        cite: AASHTO 5.7.3
        via: INDOT 61-2.02(04)

      depth_ratio:
        title: Depth to the neutral axis over depth to the steel
        cite: AASHTO 5.7.3.3.1
        via: INDOT 61-5.03(02), WSDOT 5.2.9
        symbol: k_c
        formula: c / d

      maximum_steel:
        title: Maximum steel
        cite: AASHTO 5.7.3.3.1
        via: INDOT 61-5.03(02), WSDOT 5.2.9
        require: depth_ratio <= 0.42

  minimum_steel:
    override: amend
    provisions:
      M_cr:
        override: replace
        cite: AASHTO 5.7.3.3.2
        via: WSDOT Eq. 5.2.11-1
        formula: concrete.f_r * S_c

      M_min:
        override: replace
        cite: AASHTO 5.7.3.3.2
        via: WSDOT 5.2.11, which has its own factor on the cracking moment; 1.2 is from public implementations
        least_of:
          cracking moment: 1.2 * M_cr
          a third over the demand: 1.33 * M_u
