topic: Standard deck, from Tables 9.2.1.1 and 9.2.1.2
calculation: standard_deck

provisions:
  standard_deck.design_section:
    title: Negative moment section that the table assumes
    cite: MnDOT Tables 9.2.1.1 and 9.2.1.2
    symbol: x_neg,std
    unit: in
    cases:
      precast I-beam:
        when: girders.type == "precast I"
        formula: 10 in
      precast rectangular beam:
        when: girders.type == "precast rectangular"
        formula: 8.7 in
      steel beam:
        when: girders.type == "steel"
        formula: 3 in
      other girders:
        out_of_range: the tables cover precast and steel beams only

  standard_deck.span:
    title: Beam spacing, for a deck that fits the assumptions of the tables
    cite: MnDOT 9.2.1
    note: >-
      Any other deck needs a design of its own, which is the interior calculation. The tables print
      their design section to a tenth of an inch, so it is compared to a tenth.
    symbol: L_std
    unit: ft
    valid_if:
      a vehicular bridge: bridge.use == "vehicular"
      4 ksi concrete: round(deck.fc, 0.1 ksi) == 4 ksi
      Grade 60 bars: 59 ksi <= deck.fy <= 61 ksi  # Takes in its metric twin, 420 MPa.
      carbon steel bars: bars.material == "carbon steel"
      3 in. of top cover: deck.top_cover == 3 in
      1 in. of bottom cover: deck.bottom_cover == 1 in
      a 2 in. wearing course, or none: deck.wearing_course == 2 in or deck.wearing_course == 0
      concrete of 0.150 kcf or less: concrete.unit_weight <= 0.150 kcf
      a future wearing course of 20 psf or less: deck.future_wearing_surface <= 20 psf
      a load modifier of 1 or less: loads.eta <= 1
      a flange as wide as the table assumes: round(negative.design_section, 0.1 in) >= design_section
      a deck within the limits of Table A4-1: positive.M_LL > 0
    formula: girders.design_span
