topic: Fillets
order: 210
calculation: fillets

where:
  t: deck.thickness
  b_f: girders.flange_width
  e: deck.cross_slope

provisions:
  deck.cross_slope:
    title: Steepest crown or superelevation slope
    cite: Project data
    symbol: e
    input: '%'
    plausible: 0 % to 15 %

  fillet.min_height:
    title: Least fillet, at the edge of the flange
    cite: INDOT 61-4.02(02), 61-4.02(03)
    symbol: h_min
    unit: in
    formula: 0.75 in

  fillet.fall:
    title: Fall of the deck over half the flange
    cite: INDOT 61-4.02(02), 61-4.02(03)
    symbol: h_e
    unit: in
    formula: b_f * e / 2

  girders.flange_thickness:
    title: Thickest top flange plate
    cite: Project data
    symbol: t_f
    input: in
    plausible: 0.25 in to 12 in

  girders.splice_thickness:
    title: Splice plate on the top flange; 0 if there is no field splice
    cite: Project data
    symbol: t_sp
    input: in
    plausible: 0 in to 6 in

  fillet.Y_required:
    title: Control dimension that clears the steel, from the top of the deck to the top of the web
    cite: INDOT 61-4.02(02)
    note: >-
      Figure 61-4B is absent from our copy. The ends of Y follow from the coping depth of
      61-5.02(02). The splice plate is taken as wide as the widest flange, and on the thickest.
    symbol: Y_req
    unit: in
    applies_if: girders.is_steel
    greatest_of:
      deck clears the flange: t + min_height + fall + girders.flange_thickness
      bottom bars clear the splice plate:
        when: girders.splice_thickness > 0
        formula: t - deck.bottom_cover + 0.5 in + fall + girders.flange_thickness + girders.splice_thickness

  fillet.Y:
    title: Control dimension Y, as shown on the plans
    cite: INDOT 61-4.02(02)
    note: Hold it for every girder where possible, and use it for all seat and splice elevations.
    symbol: Y
    unit: in
    result: yes
    applies_if: girders.is_steel
    formula: round(Y_required, 0.10 in)

  fillet.low_coping:
    title: Usual coping depth on the low side of a superelevated deck
    cite: INDOT 61-5.02(02)
    symbol: h_low
    unit: in
    result: yes
    applies_if: girders.is_steel
    formula: Y - fall

  fillet.high_coping:
    title: Usual coping depth on the high side of a superelevated deck
    cite: INDOT 61-5.02(02)
    symbol: h_high
    unit: in
    result: yes
    applies_if: girders.is_steel
    formula: Y + fall

  fillet.A:
    title: Fillet at the centerline of a concrete beam, at midspan
    cite: INDOT 61-4.02(03)
    note: >-
      The equation is garbled in our copy. It is read as 0.75 + W e / 2, which leaves at the
      flange's low edge the 0.75 in. that the text asks for.
    symbol: A
    unit: in
    result: yes
    applies_if: not (girders.is_steel or girders.type == "cast-in-place T")
    formula: min_height + fall

  fillet.spare_camber:
    title: Excess camber at which a concrete beam meets the bottom bars
    cite: INDOT 61-4.02(03)
    symbol: Delta_spare
    unit: in
    result: yes
    applies_if: not (girders.is_steel or girders.type == "cast-in-place T")
    formula: min_height + deck.bottom_cover

  fillet.beam_ends:
    title: Fillet at the ends of a concrete beam
    cite: INDOT 61-4.02(03)
    applies_if: not (girders.is_steel or girders.type == "cast-in-place T")
    review: >-
      The fillet is least at the beam's ends, and not at midspan, if its residual camber is negative
      or less than the rise of a crest curve. Keep the least fillet there too.
