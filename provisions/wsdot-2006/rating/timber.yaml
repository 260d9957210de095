topic: Rating of a timber member
order: 430
calculation: timber_rating

provisions:
  rating.timber.F_A:
    title: Allowable bending stress of the Standard Specifications
    cite: Project data
    input: ksi
    plausible: 0.2 ksi to 5 ksi

  rating.timber.F_D:
    title: Dead load stress
    cite: Project data
    input: ksi
    plausible: 0 ksi to 10 ksi

  rating.timber.F_L:
    title: Live load stress, with lane reduction and without impact
    cite: Project data
    input: ksi
    plausible: 0.01 ksi to 10 ksi

  rating.timber.inventory:
    title: Inventory rating factor, timber
    cite: WSDOT 13.1.2 B
    symbol: RF_inv
    result: yes
    formula: (F_A - F_D) / F_L

  rating.timber.operating:
    title: Operating rating factor, timber
    cite: WSDOT 13.1.2 B
    symbol: RF_op
    result: yes
    formula: (1.33 * F_A - F_D) / F_L

  rating.timber.carries_HS20:
    title: The timber member carries HS-20
    cite: WSDOT 13.1.2 B
    note: >-
      This limit is ours: the manual asks only for the factors. A failure means that the member
      rates below HS-20, and not that the rating breaks a rule.
    require:
      inventory: rating.timber.inventory >= 1
      operating: rating.timber.operating >= 1

  rating.timber.basis:
    title: Basis of the given stresses
    cite: WSDOT 13.2.13
    review: >-
      If the timber is unknown, assume Douglas fir, select structural before 1955 and No. 1 after.
      Take weight from the nominal size, and the section modulus from the net size, less any
      charring. Rate shear too if the member is notched or suspect.
