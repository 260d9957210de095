where:
  fc: deck.fc as ksi
  f_y: deck.fy as ksi
  confined: bars.hooks_confined and deck.edge_cover >= 2 in

templates:
  straight_development:
    override: amend
    provisions:
      l_db_area:
        title: Basic development length, by the bar's area
        cite: AASHTO 5.11.2.1.1
        via: INDOT 61-5.02(02)
        symbol: l_db,A
        unit: in
        formula: 1.25 / 1 in * A_b * f_y / sqrt(fc)

      l_db:
        override: replace
        cite: AASHTO 5.11.2.1.1
        via: INDOT 61-5.02(02)
        note: Lightweight concrete lengthens it as in the 8th edition.
        greatest_of:
          by area: l_db_area / concrete.lambda
          by diameter: 0.4 * d_b * f_y / concrete.lambda

      lambda_rl:
        override: replace
        cite: AASHTO 5.11.2.1
        via: INDOT 61-5.02(02)
        cases:
          12 in. or less below:
            when: below <= 12 in
            formula: 1.0
          over 12 in. of concrete below:
            out_of_range: our sources do not quote this edition's factor for a top bar; give it in the job

      c_b:
        override: withdraw
        cite: AASHTO 5.11.2.1
        via: INDOT 61-5.02(02)

      lambda_rc:
        override: replace
        title: Factor for the spacing
        cite: AASHTO 5.11.2.1
        via: INDOT 61-5.02(02)
        cases:
          bars more than 6 in. apart:
            when: s > 6 in
            formula: 0.8
          closer bars: 1.0

      l_d:
        override: replace
        cite: AASHTO 5.11.2.1
        via: INDOT 61-5.02(02)
        greatest_of:
          modified basic length: l_db * lambda_rl * lambda_cf * lambda_rc
          lower limit: l_d_min

  hook_development:
    override: amend
    provisions:
      l_hb:
        override: replace
        title: Basic development length of a hook
        cite: AASHTO 5.11.2.4.1
        via: INDOT 61-5.02(02)
        note: The manual's equation is for 60 ksi bars. For stronger ones, or lightweight concrete, it grows as in the 8th edition.
        formula: 38 * d_b / (concrete.lambda * sqrt(fc)) * max(f_y / 60, 1)

      lambda_ch:
        override: replace
        cite: AASHTO 5.11.2.4
        via: INDOT 61-5.02(02)
        cases:
          confined:
            when: confined
            formula: 0.7
          not confined: 1.0

      # Stated whole, so that it holds over a later edition's equation too.
      l_dh:
        override: replace
        cite: AASHTO 5.11.2.4
        via: INDOT 61-5.02(02)
        greatest_of:
          modified basic length: l_hb * lambda_ch * lambda_cw
          lower limit: l_dh_min

# A hooked bar needs no factor for a top bar at the edge, but its straight end does. Over deep
# concrete the length is then the job's to give.
provisions:
  overhang.interior.cut_off.l_d:
    override: replace
    cite: AASHTO 5.11.2.1
    via: INDOT 61-5.02(02)
    input: in
    plausible: 12 in to 360 in
    default: inherited

  overhang.end.cut_off.l_d:
    override: replace
    cite: AASHTO 5.11.2.1
    via: INDOT 61-5.02(02)
    input: in
    plausible: 12 in to 360 in
    default: inherited
