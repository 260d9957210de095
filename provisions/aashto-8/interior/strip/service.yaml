# Service I weighs dead load more than Strength I does, so another section may be its worst.
# That section is analyzed only where it is another. Within 1/250 of the span it is the
# same: the top of the moment's envelope is that flat.

topic: Strip analysis, service moments
order: 28

where:
  M_table_PL: 0 kip*ft/ft

templates:
  service_live_load:
    title: The wheel and the live load moment of a service section; use it with section_moments
    parameters:
      M_table: the live load moment when the table gives it
      M_table_PL: the pedestrians' part of it; 0 if left out
      E: the width of the strip
    provisions:
      P_u:
        title: Wheel on 1 ft, for finding the governing section
        cite: AASHTO 4.6.2.1
        via: INDOT 61-2.02(05)
        symbol: P_s
        unit: kip
        cases:
          the table gives one moment for all sections, so dead load decides:
            when: live_load.method == "Table A4-1"
            formula: 0 kip
          strip analysis: loads.eta * live_load.wheel * (1 + live_load.IM) * 1 ft / E

      M_LL:
        title: Live load moment
        cite: AASHTO 4.6.2.1
        via: INDOT Figure 61-2F
        unit: kip*ft/ft
        cases:
          from the table:
            when: live_load.method == "Table A4-1" and not deck.has_pedestrians
            formula: M_table
          from the table, with the pedestrians of this section:
            when: live_load.method == "Table A4-1"
            formula: M_table - M_table_PL + M_PL
          by strip analysis:
            when: not deck.has_pedestrians
            formula: max(M_axles, 0) * (1 + live_load.IM) / E
          by strip analysis, with pedestrians: max(M_axles, 0) * (1 + live_load.IM) / E + M_PL

provisions:
  strip.service_factors:
    title: Service I factors on each group of dead loads, for finding the governing sections
    cite: AASHTO 3.4.1
    via: INDOT 61-2.02(05)
    symbol: gamma
    columns: {adds: number, relieves: number}
    rows:
      own weight: {adds: loads.eta, relieves: 1}
      future wearing surface: {adds: loads.eta, relieves: 0}
      barriers: {adds: loads.eta, relieves: 1}
      left sidewalk, overhang: &people {when: deck.has_pedestrians, adds: loads.eta, relieves: 0}
      left sidewalk, first bay: *people
      left sidewalk, further in: *people
      right sidewalk, overhang: *people
      right sidewalk, first bay: *people
      right sidewalk, further in: *people

  negative.service.E_service:
    title: Strip width at the section that governs in service
    cite: AASHTO Table 4.6.2.1.3-1
    via: INDOT 61-2.02(04)
    symbol: E^-
    unit: in
    cases:
      equal bays: {when: girders.evenly_spaced, formula: negative.E}
      listed bays: at_largest(E_place, M_place)

  positive.service.E_service:
    title: Strip width at the section that governs in service
    cite: AASHTO Table 4.6.2.1.3-1
    via: INDOT 61-2.02(04)
    symbol: E^+
    unit: in
    cases:
      equal bays: {when: girders.evenly_spaced, formula: positive.E}
      listed bays: at_largest(E_place, M_place)

  negative.M_service:
    override: replace
    cite: AASHTO Table 3.4.1-1
    via: MnDOT 9.3 E, INDOT 61-2.02(05)
    greatest_of:
      at the section that governs strength: inherited
      at another section:
        when: negative.service.section != section
        formula: negative.service.M_service

  positive.M_service:
    override: replace
    cite: AASHTO Table 3.4.1-1
    via: MnDOT 9.3 E, INDOT 61-2.02(05)
    greatest_of:
      at the section that governs strength: inherited
      at another section:
        when: abs(positive.service.section - section) > girders.design_span / 250
        formula: positive.service.M_service
