calculation: interior

where:
  fc: deck.fc
  f_y: deck.fy
  b: strip.width
  area_unit: in^2/ft
  squared_unit: in^4/ft^2

templates:
  required_steel:
    title: Steel that just gives the factored moment; use it with flexure
    parameters:
      b: width of the compression face
      area_unit: in^2/ft for a strip, in^2 for a beam
      squared_unit: the square of area_unit
    provisions:
      B:
        title: First coefficient of the quadratic for the steel
        cite: INDOT Eq. 61-2.3
        unit: area_unit
        formula: 1.70 * b * fc * d / f_y

      C:
        title: Second coefficient of the quadratic for the steel
        cite: INDOT Eq. 61-2.3
        unit: squared_unit
        formula: 1.70 * b * fc * M_u / (phi * f_y^2)

      A_s_required:
        title: Steel required for strength
        cite: INDOT Eq. 61-2.3
        symbol: A_s,req
        unit: area_unit
        result: yes
        valid_if:
          a section deep enough for some steel to carry the moment: B^2 >= 4 * C
        formula: (B - sqrt(B^2 - 4 * C)) / 2

provisions:
  negative:
    title: top bars
    topic: Top steel, for negative moment
    applies_if: not empirical.chosen
    use: required_steel

  positive:
    title: bottom bars
    topic: Bottom steel, for positive moment
    applies_if: not empirical.chosen
    use: required_steel

  bars.spacing_ratio:
    title: Wider spacing of the transverse bars over the closer
    cite: INDOT 61-2.02
    topic: General requirements
    symbol: k_s
    formula: max(negative.s, positive.s) / min(negative.s, positive.s)

  bars.matched_mats:
    title: Top and bottom transverse bars match, for ease of placing
    cite: INDOT 61-2.02
    note: This is advice, since the manual says that the two mats need not match.
    topic: General requirements
    applies_if: not empirical.chosen
    severity: should
    detailing: yes
    require:
      one size: size(bars.top) == size(bars.bottom)
      one spacing a multiple of the other: spacing_ratio == floor(spacing_ratio)
