provisions:
  shrinkage.A_g:
    title: Gross area that the top mat serves, half of the slab
    cite: AASHTO 5.10.8
    via: INDOT 61-2.02(06)
    topic: Top longitudinal steel
    symbol: A_g
    unit: in^2/ft
    formula: strip.width * deck.thickness / 2

  shrinkage.A_s_calculated:
    override: replace
    title: Shrinkage and temperature steel, from the gross area
    cite: AASHTO 5.10.8
    via: INDOT Eq. 61-2.5
    note: Our copy prints 0.75, which is the coefficient in MPa.
    formula: 0.11 ksi * A_g / shrinkage.f_y

  shrinkage.A_s_required:
    override: replace
    cite: AASHTO 5.10.8
    via: INDOT Eq. 61-2.5
    formula: A_s_calculated

  shrinkage.s_max: {override: replace, cite: AASHTO 5.10.8, via: WSDOT 5.2.10}

  shrinkage.steel:
    override: replace
    cite: AASHTO 5.10.8
    via: INDOT 61-2.02(06)

  shrinkage.each_face: {override: replace, cite: AASHTO 5.10.8, via: the 8th edition}

  shrinkage.spacing:
    override: replace
    cite: AASHTO 5.10.8
    via: WSDOT 5.2.10

  shrinkage.other_layers:
    title: Spacing of the other three layers, which serve for shrinkage too
    cite: AASHTO 5.10.8
    via: INDOT Eq. 61-2.5, WSDOT 5.2.10
    note: This is their limit as shrinkage steel. As main bars they have a closer one, in `bars.max_spacing`.
    topic: Top longitudinal steel
    calculation: interior
    detailing: yes
    require:
      top transverse: spacing(bars.top) <= s_max
      bottom transverse: spacing(bars.bottom) <= s_max
      bottom longitudinal: spacing(bars.bottom_longitudinal) <= s_max
