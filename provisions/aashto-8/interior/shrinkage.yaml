topic: Top longitudinal steel
order: 90
calculation: interior

provisions:
  shrinkage.width:
    title: Width of the slab, no less than its girders and overhangs take up
    cite: AASHTO 5.10.6
    via: MnDOT 9.3 I
    symbol: b
    unit: ft
    formula: max(deck.width, deck.framed_width)

  shrinkage.f_y:
    title: Yield strength that counts for shrinkage and temperature
    cite: AASHTO 5.10.6
    via: two public sources
    symbol: f_y,temp
    unit: ksi
    formula: min(deck.fy, 75 ksi)

  shrinkage.A_s_calculated:
    title: Shrinkage and temperature steel, before its limits
    cite: AASHTO 5.10.6
    via: MnDOT 9.3 I
    symbol: A_s,temp
    unit: in^2/ft
    formula: 1.30 * b * h / (2 * (b + h) * f_y)
    where:
      b: shrinkage.width as in
      h: deck.thickness as in
      f_y: shrinkage.f_y as ksi

  shrinkage.A_s_required:
    title: Shrinkage and temperature steel required
    cite: AASHTO 5.10.6
    via: MnDOT 9.3 I
    symbol: A_s,req
    unit: in^2/ft
    greatest_of:
      calculated, up to its cap: min(A_s_calculated, 0.60 in^2/ft)
      lower limit: 0.11 in^2/ft

  shrinkage:
    title: top longitudinal bars
    use: [bar_size, bar_layer]
    with:
      bars: bars.top_longitudinal

  shrinkage.steel:
    title: Shrinkage and temperature steel
    cite: AASHTO 5.10.6
    via: MnDOT 9.3 I
    require: A_s >= A_s_required

  shrinkage.each_face:
    title: Shrinkage and temperature steel in the other three layers
    cite: AASHTO 5.10.6
    via: two public sources
    note: It is needed at each face, each way. Only in a thick slab is it more than strength needs.
    until_given: Confirm that every layer has the steel that shrinkage and temperature need.
    require:
      top transverse: negative.A_s >= A_s_required
      bottom transverse: positive.A_s >= A_s_required
      bottom longitudinal: distribution.A_s >= A_s_required

  shrinkage.s_max:
    title: Widest spacing of shrinkage and temperature steel
    cite: AASHTO 5.10.6
    via: MnDOT 9.3 I, and two public sources
    unit: in
    least_of:
      three thicknesses: 3.0 * deck.thickness
      upper limit: 18.0 in

  shrinkage.spacing:
    title: Spacing of shrinkage and temperature steel
    cite: AASHTO 5.10.6
    via: MnDOT 9.3 I
    detailing: yes
    require: s <= s_max
