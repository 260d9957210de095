# The manual's test of whether the top bars need hooks at the edge of the deck.

templates:
  collision_at_toe:
    override: amend
    provisions:
      excess:
        title: Steel required over steel provided, taken as the ratio of the moments
        cite: INDOT 61-5.02(02)
        note: The resistance is that of the same bars, developed in full.
        symbol: lambda_er
        formula: min(M_u / M_full, 1)

      A_s_full:
        title: Top steel provided
        cite: INDOT 61-5.02(02)
        symbol: A_s,full
        unit: in^2/ft
        formula: sum(region.layers.A_s)

      M_full:
        title: Resistance of fully developed bars, with the tension
        cite: INDOT 61-5.02(02)
        unit: kip*ft/ft
        valid_if:
          bars that carry the tension: T < (A_s_full + A_s_bottom) * f_y
        formula: A_s_full * f_y * (d - A_s_full * f_y / (2 * 0.85 * fc * b)) * (1 - T / ((A_s_full + A_s_bottom) * f_y))
        where:
          A_s_bottom: overhang.bottom_bars.A_s
          f_y: deck.fy
          fc: deck.fc
          b: strip.width

      l_required:
        title: Development length of the top bars, with the credit for excess steel
        cite: INDOT 61-5.02(02)
        symbol: l_req
        unit: in
        formula: largest(region.layers.l_full) * excess

      development:
        title: Development of the top bars
        cite: INDOT 61-5.02(02)
        note: Straight bars that fail this need a standard 180 degree hook at the edge of the deck.
        detailing: yes
        waivable: no
        require: l_required <= section.l_available
