topic: Standard deck, from Tables 9.2.1.1 and 9.2.1.2
calculation: standard_deck

where:
  vehicular: bridge.use == "vehicular"
  girders_covered: not girders.type in ("concrete box", "cast-in-place T") and 4 ft <= girders.design_span <= 15 ft
  concrete_covered: round(deck.fc, 0.1 ksi) == 4 ksi and concrete.unit_weight <= 0.150 kcf
  bars_covered: bars.material == "carbon steel" and 59 ksi <= deck.fy <= 61 ksi  # 420 MPa too.
  covers: deck.top_cover == 3 in and deck.bottom_cover == 1 in and not bars.longitudinal_on_top
  surface: deck.wearing_course == 2 in or deck.wearing_course == 0
  loading: dead_load.w_surface <= 20 psf and (deck.form_weight == 0 or deck.forms == "metal") and loads.eta <= 1
  flange: round(negative.design_section, 0.1 in) >= standard_deck.design_section
  layout: >-
    girders.count >= 3 and girders.outer_distance >= 14 ft and girders.least_spacing == girders.spacing
    and 1.75 ft <= left.deck.overhang <= left.live_load.max_overhang
    and 1.75 ft <= right.deck.overhang <= right.live_load.max_overhang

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
        when: girders.is_steel
        formula: 3 in
      other girders:
        out_of_range: the tables cover precast and steel beams only

  standard_deck.span:
    title: Beam spacing, for a deck that fits the assumptions of the tables
    cite: MnDOT 9.2.1
    note: Any other deck needs a design of its own, which is the interior calculation.
    symbol: L_std
    unit: ft
    valid_if:
      a vehicular bridge: vehicular
      precast or steel beams, 4 to 15 ft apart: girders_covered
      4 ksi concrete of 0.150 kcf or less: concrete_covered
      Grade 60 carbon steel bars: bars_covered
      covers of 3 in. at the top and 1 in. at the bottom, to the transverse bars: covers
      a 2 in. wearing course, or none: surface
      a future wearing course up to 20 psf, no forms left in place, and a load modifier up to 1: loading
      no sidewalk, fence, wall or added load: deck.has_plain_loads
      a flange as wide as the table assumes: flange
      equal bays, and beams and overhangs within the limits of Table A4-1: layout
    formula: girders.design_span

  standard_deck.fits:
    title: The deck fits the assumptions of the tables
    cite: MnDOT 9.2.1
    symbol: fits
    gives: yes/no
    formula: >-
      vehicular and girders_covered and concrete_covered and bars_covered and covers and surface
      and loading and deck.has_plain_loads and flange and layout and deck.forms != "metal"
