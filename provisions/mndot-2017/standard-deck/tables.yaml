topic: Standard deck, from Tables 9.2.1.1 and 9.2.1.2
order: 200
calculation: standard_deck

provisions:
  standard_deck.precast_table:
    title: Standard decks on precast beams
    cite: MnDOT Table 9.2.1.1
    table: standard-deck/table-9-2-1-1.csv
    columns:
      spacing: ft
      bottom_with_wearing_course: bars
      bottom_without_wearing_course: bars
      top_i_beam: bars
      top_rectangular: bars
      thickness: in
      bottom_longitudinal: bars
      top_longitudinal: bars

  standard_deck.steel_table:
    title: Standard decks on steel beams
    cite: MnDOT Table 9.2.1.2
    table: standard-deck/table-9-2-1-2.csv
    columns:
      spacing: ft
      bottom_with_wearing_course: bars
      bottom_without_wearing_course: bars
      top: bars
      thickness: in
      bottom_longitudinal: bars
      top_longitudinal: bars

  standard_deck.thickness:
    title: Deck thickness in the table
    cite: MnDOT Tables 9.2.1.1 and 9.2.1.2
    note: The tables end at 15 ft. A wider spacing is a special design, and is held to their last thickness.
    symbol: T
    topic: General requirements
    unit: in
    cases:
      precast beams:
        when: girders.type in ("precast I", "precast rectangular")
        lookup: precast_table
        next_higher: {spacing: 'min(girders.design_span, 15 ft)'}
        read: thickness
      steel beams:
        when: girders.is_steel
        lookup: steel_table
        next_higher: {spacing: 'min(girders.design_span, 15 ft)'}
        read: thickness

  standard_deck.top_bars:
    title: Top transverse bars in the table
    cite: MnDOT Tables 9.2.1.1 and 9.2.1.2
    symbol: bars_top,std
    gives: bars
    result: yes
    cases:
      precast I-beams:
        when: girders.type == "precast I"
        lookup: precast_table
        next_higher: {spacing: span}
        read: top_i_beam
      precast rectangular beams:
        when: girders.type == "precast rectangular"
        lookup: precast_table
        next_higher: {spacing: span}
        read: top_rectangular
      steel beams:
        lookup: steel_table
        next_higher: {spacing: span}
        read: top

  standard_deck.bottom_bars:
    title: Bottom transverse bars in the table
    cite: MnDOT Tables 9.2.1.1 and 9.2.1.2
    symbol: bars_bot,std
    gives: bars
    result: yes
    cases:
      steel beams, with a wearing course:
        when: girders.is_steel and deck.wearing_course > 0
        lookup: steel_table
        next_higher: {spacing: span}
        read: bottom_with_wearing_course
      steel beams, with none:
        when: girders.is_steel
        lookup: steel_table
        next_higher: {spacing: span}
        read: bottom_without_wearing_course
      precast beams, with a wearing course:
        when: deck.wearing_course > 0
        lookup: precast_table
        next_higher: {spacing: span}
        read: bottom_with_wearing_course
      precast beams, with none:
        lookup: precast_table
        next_higher: {spacing: span}
        read: bottom_without_wearing_course

  standard_deck.bottom_longitudinal_bars:
    title: Bottom longitudinal bars in the table, away from piers
    cite: MnDOT Tables 9.2.1.1 and 9.2.1.2
    symbol: bars_bot,long,std
    gives: bars
    result: yes
    cases:
      steel beams:
        when: girders.is_steel
        lookup: steel_table
        next_higher: {spacing: span}
        read: bottom_longitudinal
      precast beams:
        lookup: precast_table
        next_higher: {spacing: span}
        read: bottom_longitudinal

  standard_deck.top_longitudinal_bars:
    title: Top longitudinal bars in the table, away from piers
    cite: MnDOT Tables 9.2.1.1 and 9.2.1.2
    symbol: bars_top,long,std
    gives: bars
    result: yes
    cases:
      steel beams:
        when: girders.is_steel
        lookup: steel_table
        next_higher: {spacing: span}
        read: top_longitudinal
      precast beams:
        lookup: precast_table
        next_higher: {spacing: span}
        read: top_longitudinal
