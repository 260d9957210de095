topic: Geometry and materials

where:
  fc: deck.fc as ksi
  f_y: deck.fy as ksi

provisions:
  bars.coating:
    title: Coating of the deck bars
    cite: Project data
    via: MnDOT 9.2.1, INDOT 61-5.02(02)
    symbol: coating
    input: [epoxy, uncoated]
    default: epoxy

templates:
  straight_development:
    title: Development length of a straight bar in tension
    parameters:
      d_b: bar diameter
      A_b: bar area, which older editions use
      f_y: yield strength, as ksi
      s: center-to-center spacing of the bars in the layer
      cover: least clear cover
      below: depth of fresh concrete cast below the bar
    provisions:
      l_db:
        title: Basic development length
        cite: AASHTO 5.10.8.2.1
        via: public implementations
        unit: in
        formula: 2.4 * d_b * f_y / (concrete.lambda * sqrt(fc))

      lambda_rl:
        title: Factor for the bar's location
        cite: AASHTO 5.10.8.2.1
        via: public implementations
        cases:
          over 12 in. of concrete below:
            when: below > 12 in
            formula: 1.3
          12 in. or less below: 1.0

      lambda_cf:
        title: Factor for the coating
        cite: AASHTO 5.10.8.2.1
        via: public implementations
        cases:
          no epoxy:
            when: bars.coating == "uncoated"
            formula: 1.0
          epoxy, with thin cover or close bars:
            when: cover < 3 * d_b or s - d_b < 6 * d_b
            formula: 1.5
          other epoxy: 1.2

      c_b:
        title: Lesser of the cover to the bar's center and half the spacing
        cite: AASHTO 5.10.8.2.1
        via: public implementations
        unit: in
        formula: min(cover + d_b / 2, s / 2)

      lambda_rc:
        title: Factor for confinement, with no transverse steel counted
        cite: AASHTO 5.10.8.2.1
        via: public implementations
        formula: min(max(d_b / c_b, 0.4), 1.0)

      l_d_min:
        title: Shortest development length
        cite: AASHTO 5.10.8.2.1
        via: JTRP Appendix C
        symbol: l_d,min
        unit: in
        formula: 12 in

      l_d:
        title: Development length
        cite: AASHTO 5.10.8.2.1
        via: public implementations
        unit: in
        greatest_of:
          modified basic length: l_db * min(lambda_rl * lambda_cf, 1.7) * lambda_rc
          lower limit: l_d_min
