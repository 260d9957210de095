topic: Geometry and materials

where:
  b: strip.width

provisions:
  deck.gamma_e:
    title: Exposure factor, 0.75 for Class 2
    cite: AASHTO 5.6.7
    via: MnDOT 9.2.1
    input: number
    plausible: 0.25 to 1
    default: 0.75

  steel.f_sa:
    title: Greatest steel stress under Service I
    cite: AASHTO 5.6.7
    via: MnDOT 9.3 F
    symbol: f_sa
    unit: ksi
    stricter: lesser
    formula: 0.6 * deck.fy

templates:
  cracked_section:
    title: Steel stress under service load
    parameters:
      A_s: area of the tension steel
      d: depth to the tension steel
      M_service: Service I moment, as a magnitude
    provisions:
      n_A_s:
        title: Transformed steel area
        cite: AASHTO 5.6.1
        via: MnDOT 9.3 F
        symbol: A_tr
        unit: in^2/ft
        formula: concrete.n * A_s

      x:
        title: Neutral axis of the cracked section
        cite: AASHTO 5.6.1
        via: MnDOT 9.3 F
        unit: in
        solve: b * x^2 / 2 = n_A_s * (d - x)
        between: [0 in, d]

      jd:
        title: Lever arm of the cracked section
        cite: AASHTO 5.6.1
        via: MnDOT 9.3 F
        symbol: j d
        unit: in
        formula: d - x / 3

      f_ss:
        title: Steel stress under Service I
        cite: AASHTO 5.6.7
        via: MnDOT 9.3 F
        unit: ksi
        formula: M_service / (A_s * jd)

      steel_stress:
        title: Service steel stress
        cite: AASHTO 5.6.7
        via: MnDOT 9.3 F
        require: f_ss <= steel.f_sa

  crack_control:
    title: Bar spacing that keeps cracks fine; use it with cracked_section
    parameters:
      cover: clear cover on the tension face
      h: depth of the section
    provisions:
      d_c:
        title: Tension face to the center of the bar
        cite: AASHTO 5.6.7
        via: MnDOT 9.3 G
        unit: in
        formula: cover + d_b / 2

      beta_s:
        title: Strain at the face over strain at the bar
        cite: AASHTO 5.6.7
        via: MnDOT 9.3 F
        valid_if:
          bars that lie inside the section: d_c < h
        formula: 1 + d_c / (0.7 * (h - d_c))

      s_max:
        title: Widest spacing for crack control
        cite: AASHTO 5.6.7
        via: MnDOT 9.3 F
        unit: in
        formula: 700 kip/in * deck.gamma_e / (beta_s * f_ss) - 2 * d_c

      crack_control:
        title: Crack control
        cite: AASHTO 5.6.7
        via: MnDOT 9.3 F
        require: s <= s_max
