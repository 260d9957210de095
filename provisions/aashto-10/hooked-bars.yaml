# A hook now takes the straight bar's equation, less the force that its bend bears. So use
# hook_development beside straight_development, whose factors it shares.

where:
  fc: deck.fc as ksi
  f_y: deck.fy as ksi

templates:
  hook_development:
    override: amend
    parameters:
      A_b: bar area
      f_y: yield strength, as ksi
    provisions:
      D_bend:
        title: Inside diameter of a standard bend
        cite: AASHTO 5.10.2
        via: two public sources
        unit: in
        cases:
          'to #8': {when: d_b <= 1 in, formula: 6 * d_b}
          '#9 to #11': {when: d_b <= 1.41 in, formula: 8 * d_b}

      R_bend:
        title: Radius of the bend, to the bar's center
        cite: AASHTO 5.10.8.2.4a
        via: two public sources
        symbol: R
        unit: in
        formula: (D_bend + d_b) / 2

      nu_h:
        title: Efficiency of the concrete inside the bend
        cite: AASHTO 5.10.8.2.4a
        via: two public sources
        symbol: nu
        formula: min(max(0.85 - fc / 20, 0.45), 0.65)

      F_h:
        title: Force that the hook bears
        cite: AASHTO 5.10.8.2.4a
        via: two public sources
        unit: kip
        formula: d_b * R_bend * nu_h * deck.fc

      f_hook:
        title: Bar stress that the hook anchors
        cite: AASHTO 5.10.8.2.4a
        via: two public sources
        unit: ksi
        formula: F_h / A_b

      l_hb:
        override: replace
        title: Basic length ahead of the bend
        cite: AASHTO 5.10.8.2.4a
        via: two public sources
        note: >-
          The straight bar's equation, for the stress that the hook leaves. That a negative
          remainder counts as zero is our sources' own reading.
        formula: 0.17 * d_b * (max(f_y - f_anchored, 0) / (1.97 * concrete.lambda * fc^0.25))^2
        where:
          f_anchored: f_hook as ksi

      lambda_ch:
        override: withdraw
        cite: AASHTO 5.10.8.2.4a
        via: two public sources
        note: Side cover no longer shortens a hook.

      l_dh:
        override: replace
        cite: AASHTO 5.10.8.2.4a
        via: two public sources
        note: That the factor for confinement holds for a hook too is our sources' own reading.
        greatest_of:
          straight length and bend: l_hb * min(lambda_rl * lambda_cw, 1.7) * lambda_rc + R_bend + d_b / 2
          lower limit: l_dh_min
