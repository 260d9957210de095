# Eq. 5.2.10-1 cannot be read in our copy. Its symbols and limits are those of the AASHTO equation
# that MnDOT 9.3 I prints, which stands in for it here.

topic: Shrinkage and temperature steel of a component
order: 310
calculation: component_shrinkage

provisions:
  shrinkage.A_g:
    override: withdraw
    cite: WSDOT 5.2.10

  shrinkage.A_s_calculated:
    override: replace
    title: Shrinkage and temperature steel, before its limits
    cite: AASHTO 5.10.6
    via: MnDOT 9.3 I
    note: It stands in for WSDOT Eq. 5.2.10-1, which cannot be read in our copy.
    formula: 1.30 * b * h / (2 * (b + h) * min(f_y, 75))
    where:
      b: deck.width as in
      h: deck.thickness as in
      f_y: deck.fy as ksi

  shrinkage.A_s_required:
    override: replace
    cite: WSDOT Eq. 5.2.10-2
    greatest_of:
      calculated, up to its cap: min(A_s_calculated, 0.60 in^2/ft)
      lower limit: 0.11 in^2/ft

  shrinkage.steel:
    override: replace
    cite: WSDOT 5.2.10
    require: min(shrinkage.A_s, negative.A_s, positive.A_s, distribution.A_s) >= A_s_required

  shrinkage.equation:
    title: An equation that stands in for the manual's
    cite: WSDOT Eq. 5.2.10-1
    topic: Top longitudinal steel
    calculation: interior
    applies_if: A_s_calculated > 0.11 in^2/ft
    review: >-
      Our copy of this equation cannot be read, so the steel is worked by AASHTO's, and in a slab
      this thick it governs over the lower limit. Compare the two in your manual.

  shrinkage.s_max:
    override: replace
    cite: WSDOT 5.2.10
    least_of:
      three thicknesses: 3.0 * deck.thickness
      upper limit: 18.0 in

  shrinkage.spacing:
    override: replace
    cite: WSDOT 5.2.10

  component.type:
    title: Kind of component
    cite: Project data
    symbol: component
    input: [wall, footing, other]

  component.width:
    title: Least width of the section
    cite: Project data
    symbol: b
    input: in
    plausible: 3 in to 400 ft

  component.thickness:
    title: Least thickness of the section
    cite: Project data
    symbol: h
    input: in
    plausible: 3 in to 30 ft

  component.fy:
    title: Yield strength of the bars
    cite: Project data
    symbol: f_y
    input: ksi
    plausible: 30 ksi to 100 ksi

  component.bars:
    title: The lightest bars on any exposed face, in either direction
    cite: Project data
    symbol: bars
    input: bars
    plausible: 2 in to 48 in

  component:
    use: [bar_size, bar_layer]
    with: {bars: component.bars}

  component.A_s_calculated:
    title: Steel on each face and each way, before its limits
    cite: AASHTO 5.10.6
    via: MnDOT 9.3 I
    note: It stands in for WSDOT Eq. 5.2.10-1, which cannot be read in our copy.
    symbol: A_s,temp
    unit: in^2/ft
    formula: 1.30 * b * h / (2 * (b + h) * min(f_y, 75))
    where:
      b: component.width as in
      h: component.thickness as in
      f_y: component.fy as ksi

  component.A_s_required:
    title: Steel required on each face and each way
    cite: WSDOT Eq. 5.2.10-2
    symbol: A_s,req
    unit: in^2/ft
    greatest_of:
      calculated, up to its cap: min(A_s_calculated, 0.60 in^2/ft)
      lower limit: 0.11 in^2/ft

  component.steel:
    title: Shrinkage and temperature steel
    cite: WSDOT 5.2.10
    require: A_s >= A_s_required

  component.equation:
    title: An equation that stands in for the manual's
    cite: WSDOT Eq. 5.2.10-1
    review: >-
      Our copy of this equation cannot be read, so the steel is worked by AASHTO's, which has the same
      symbols and limits. Compare the two in your manual.

  component.s_max:
    title: Widest spacing
    cite: WSDOT 5.2.10
    unit: in
    least_of:
      three thicknesses: 3.0 * thickness
      upper limit: 18.0 in
      thick wall or footing:
        when: type != "other" and thickness > 18.0 in
        formula: 12.0 in
      other thick component:
        when: type == "other" and thickness > 36.0 in
        formula: 12.0 in

  component.spacing:
    title: Spacing of shrinkage and temperature steel
    cite: WSDOT 5.2.10
    detailing: yes
    require: s <= s_max

  component.exemptions:
    title: Where less steel will do
    cite: WSDOT 5.2.10
    review: >-
      Check several sections if the thickness varies. One layer will do up to 6 in. thick. None is
      needed on the end of a wall up to 18 in. thick, the side of a footing up to 36 in. thick, or
      any other face up to 18 in. across. Tendons may stand in for the bars if they leave 0.11 ksi
      of mean compression after losses; keep them within 72 in. of each other, with bonded bars
      between them beyond 54 in.
