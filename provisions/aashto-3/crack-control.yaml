topic: Geometry and materials

provisions:
  deck.Z_max:
    title: Limit on the crack width parameter, 130 kip/in for severe exposure
    cite: AASHTO 5.7.3.4
    via: INDOT 61-2.02(05)
    symbol: Z_max
    input: kip/in
    plausible: 50 kip/in to 250 kip/in
    default: 130 kip/in

templates:
  crack_control:
    override: amend
    provisions:
      counted_cover:
        title: Cover counted for crack control
        cite: AASHTO 5.7.3.4
        via: INDOT 61-2.02(05)
        symbol: c_c
        unit: in
        least_of:
          clear cover: cover
          cap: 2 in

      d_c:
        override: replace
        cite: AASHTO 5.7.3.4
        via: INDOT 61-2.02(05)
        formula: counted_cover + d_b / 2

      beta_s:
        override: withdraw
        cite: AASHTO 5.7.3.4
        via: INDOT 61-2.02(05)

      A_c:
        title: Concrete around one bar
        cite: AASHTO 5.7.3.4
        via: INDOT 61-2.02(05)
        symbol: A
        unit: in^2
        formula: 2 * d_c * s

      Z:
        title: Crack width parameter
        cite: AASHTO 5.7.3.4
        via: INDOT 61-2.02(05)
        unit: kip/in
        formula: f_ss * (d_c * A_c)^(1/3)

      s_max:
        override: withdraw
        cite: AASHTO 5.7.3.4
        via: INDOT 61-2.02(05)

      crack_control:
        override: replace
        cite: AASHTO 5.7.3.4
        via: INDOT 61-2.02(05)
        require: Z <= deck.Z_max

  needed_steel:
    override: amend
    provisions:
      A_s_cracking:
        override: replace
        cite: AASHTO 5.7.3.4
        via: INDOT 61-2.02(05)
        note: The stress and the spacing each go as 1 / A_s, so Z goes as its power of -4/3.
        formula: A_s * (Z / deck.Z_max)^(3/4)
