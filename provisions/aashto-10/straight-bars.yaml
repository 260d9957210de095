where:
  fc: deck.fc as ksi
  f_y: deck.fy as ksi

templates:
  straight_development:
    override: amend
    provisions:
      l_db:
        override: replace
        cite: AASHTO 5.10.8.2.1a
        via: two public sources
        note: A new equation. It grows with the square of the bar's stress.
        formula: 0.17 * d_b * (f_y / (1.97 * concrete.lambda * fc^0.25))^2

      # As it was. This puts it back in force over an older edition that has no use for it.
      c_b: {override: replace, cite: AASHTO 5.10.8.2.1, via: public implementations}

      lambda_rc:
        override: replace
        title: Factor for confinement, with no transverse steel counted
        cite: AASHTO 5.10.8.2.1
        via: two public sources
        note: Its lower limit falls from 0.4 to 0.3.
        formula: min(max(d_b / c_b, 0.3), 1.0)
