coverage:
  AASHTO 5.4.2.4:
    title: Elastic modulus of concrete
    provisions: [concrete.E_c]
  AASHTO 5.5.4.2.1:
    title: Resistance factor for flexure
    provisions: [negative.phi, positive.phi]
  AASHTO 5.7.3.3.1:
    title: Maximum steel
    provisions: ['*.depth_ratio', '*.maximum_steel']
  AASHTO 5.7.3.3.2:
    title: Minimum steel
    provisions: [negative.M_min, negative.minimum_steel, positive.M_min, positive.minimum_steel]
    note: Neither manual prints the factor of 1.2 or the modulus of rupture. The factor is from public implementations, and the modulus is that of aashto-8.
  AASHTO 5.7.3.4:
    title: Crack control
    provisions: [deck.Z_max, '*.Z', '*.crack_control', '*.steel_stress']
    note: Only the limit for severe exposure is quoted. A job may give another.
  AASHTO 5.10.8:
    title: Shrinkage and temperature steel
    provisions: ['shrinkage.*']
