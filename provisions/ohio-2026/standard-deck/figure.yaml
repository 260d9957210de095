topic: Standard deck, from Figure 309-3
order: 200
calculation: standard_deck

where:
  described: barrier.type in ("36 in. BR-1-13", "42 in. BR-1-13", "SBR-1-20", "SBR-3-20")
  only_named: barrier.type in ("SBR-2-20", "BR-2-15", "TST-1-99", "TST-2-21")

provisions:
  standard_deck.figure:
    title: Standard decks
    cite: Ohio BDM Figure 309-3
    table: standard-deck/figure-309-3.csv
    columns:
      span: ft
      thickness: in
      overhang: in
      top: bars
      extra_size: whole number
      cut_off: in
      bottom: bars
      top_longitudinal: bars
      bottom_longitudinal: bars

  standard_deck.has_railing:
    title: The railing is one that the figure names, unchanged
    cite: Ohio BDM Figure 309-3
    symbol: named
    gives: yes/no
    formula: only_named or (described and barrier.kind == "parapet" and barrier.is_as_listed and no_heavier and own_level)
    where:
      no_heavier: barrier.weight <= round_up(barrier.listed_weight, 0.01 klf)
      own_level: >-
        barrier.test_level != "TL-6" and (barrier.test_level != "TL-5" or barrier.type in ("42 in. BR-1-13", "SBR-1-20"))

  standard_deck.span:
    title: Effective span, for a deck that fits the assumptions of the figure
    cite: Ohio BDM Figure 309-3
    note: >-
      Any other deck needs a design of its own, which is the interior and overhang calculations.
      With unequal bays, the span is that of the widest.
    symbol: S_std
    unit: ft
    valid_if:
      four or more beam lines: girders.count >= 4
      beams up to 15 ft apart: girders.spacing <= 15 ft
      equal bays, as Table A4-1 takes them: girders.least_spacing == girders.spacing
      an effective span up to 14 ft: deck.effective_span <= 14 ft
      overhangs up to 4 ft: max(left.deck.overhang, right.deck.overhang) <= 4 ft
      railings that the figure names, unchanged and at no higher test level: left.standard_deck.has_railing and right.standard_deck.has_railing
      top bars that run on to the edge near joints: left.overhang.end.keeps_bars and right.overhang.end.keeps_bars
      covers of 2.5 in. at the top and 1.5 in. at the bottom: >-
        deck.top_cover == deck.min_top_cover and deck.bottom_cover == deck.min_bottom_cover
      transverse bars under no more than No. 4 bars: deck.transverse_cover <= deck.top_cover + 0.5 in
      no wearing course but the monolithic inch: deck.sacrificial == deck.wear
      normal weight concrete of 4.5 ksi or more, with Grade 60 bars or stronger: >-
        deck.fc >= deck.min_strength and deck.fy >= 60 ksi and 0.145 kcf <= concrete.unit_weight <= 0.150 kcf
      wearing surfaces up to 0.060 ksf, no forms left in place, and a load modifier up to 1: >-
        dead_load.w_surface <= deck.min_future_surface and deck.forms == "removable" and deck.form_weight == 0
        and loads.eta <= 1
      no sidewalk, fence, noise wall, line load or area load: deck.has_plain_loads
    formula: deck.effective_span

  standard_deck.thickness:
    title: Deck thickness in the figure
    cite: Ohio BDM Figure 309-3
    symbol: t_std
    unit: in
    result: yes
    lookup: figure
    next_higher: {span: span}
    read: thickness

  standard_deck.overhang_thickness:
    title: Overhang thickness in the figure
    cite: Ohio BDM Figure 309-3
    symbol: t_oh,std
    unit: in
    result: yes
    greatest_of:
      by span: {lookup: figure, next_higher: {span: span}, read: overhang}
      under a TST-1-99: {when: barrier.type == "TST-1-99", formula: 18 in}
      under a TST-2-21: {when: barrier.type == "TST-2-21", formula: 20 in}

  standard_deck.top_bars:
    title: Top transverse bars in the figure
    cite: Ohio BDM Figure 309-3
    symbol: bars_top,std
    gives: bars
    result: yes
    lookup: figure
    next_higher: {span: span}
    read: top

  standard_deck.has_extra_bar:
    title: The figure adds a bar in the overhang
    cite: Ohio BDM Figure 309-3
    symbol: extra
    gives: yes/no
    lookup: figure
    match: {span: 'max(round_up(span, 0.5 ft), 7 ft)'}
    has: extra_size

  standard_deck.extra_size:
    title: Size of the bar added in the overhang
    cite: Ohio BDM Figure 309-3
    symbol: size_add,std
    gives: whole number
    result: yes
    applies_if: has_extra_bar
    lookup: figure
    next_higher: {span: span}
    read: extra_size

  standard_deck.cut_off:
    title: Cut-off of that bar, past the centerline of the fascia beam
    cite: Ohio BDM Figure 309-3
    symbol: l_cut,std
    unit: in
    result: yes
    applies_if: has_extra_bar
    lookup: figure
    next_higher: {span: span}
    read: cut_off

  standard_deck.bottom_bars:
    title: Bottom transverse bars in the figure
    cite: Ohio BDM Figure 309-3
    symbol: bars_bot,std
    gives: bars
    result: yes
    lookup: figure
    next_higher: {span: span}
    read: bottom

  standard_deck.top_longitudinal_bars:
    title: Top longitudinal bars in the figure, away from piers
    cite: Ohio BDM Figure 309-3
    symbol: bars_top,long,std
    gives: bars
    result: yes
    lookup: figure
    next_higher: {span: span}
    read: top_longitudinal

  standard_deck.bottom_longitudinal_bars:
    title: Bottom longitudinal bars in the figure, away from piers
    cite: Ohio BDM Figure 309-3
    symbol: bars_bot,long,std
    gives: bars
    result: yes
    lookup: figure
    next_higher: {span: span}
    read: bottom_longitudinal
