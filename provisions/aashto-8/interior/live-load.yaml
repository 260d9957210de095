topic: Live load moments
order: 30

where:
  b_f: girders.flange_width
  S: girders.design_span as ft

provisions:
  live_load.method:
    title: Source of the live load moments
    cite: AASHTO Appendix A4
    via: INDOT 61-2.01, MnDOT 9.3 C
    symbol: source
    input: [Table A4-1, strip analysis]
    default: Table A4-1

  girders.design_span:
    title: Span of the transverse strip
    cite: AASHTO 4.6.2.1
    via: INDOT 61-2.01
    symbol: L_s
    unit: ft
    formula: girders.spacing

  negative.design_section:
    title: Negative moment section, from the girder centreline
    cite: AASHTO 4.6.2.1.6
    via: MnDOT 9.3 B, INDOT 61-2.02(01)
    symbol: x_neg
    unit: in
    valid_if:
      a flange narrower than the girder spacing: b_f < girders.spacing
    cases:
      precast beam:
        when: girders.type in ("precast I", "precast rectangular")
        least_of:
          a third of the flange: b_f / 3
          upper limit: 15 in
      steel beam:
        when: girders.type == "steel"
        formula: b_f / 4
      concrete box, at its face: b_f / 2

  live_load.max_overhang:
    title: Widest overhang that Table A4-1 covers
    cite: AASHTO Appendix A4
    via: MnDOT 9.3 C
    symbol: L_oh,max
    unit: ft
    least_of:
      absolute limit: 6 ft
      share of the spacing: 0.625 * girders.spacing

  live_load.table:
    title: Table of live load moments; beyond its limits, set live_load.method to strip analysis
    cite: AASHTO Table A4-1
    via: MnDOT 9.3 C, and two public transcriptions of the table
    note: Its moments include multiple presence and the dynamic load allowance.
    valid_if:
      a span from 4 to 15 ft: 4 ft <= girders.design_span <= 15 ft
      three or more girders: girders.count >= 3
      14 ft or more between the outer girders: (girders.count - 1) * girders.spacing >= 14 ft
      an overhang from 1.75 ft to the lesser of 6 ft and 0.625 S: 1.75 ft <= deck.overhang <= max_overhang
    table: interior/table-a4-1.csv
    columns:
      spacing: ft
      positive: kip*ft/ft
      neg_0: kip*ft/ft
      neg_3: kip*ft/ft
      neg_6: kip*ft/ft
      neg_9: kip*ft/ft
      neg_12: kip*ft/ft
      neg_18: kip*ft/ft
      neg_24: kip*ft/ft

  positive.E:
    title: Strip width for positive moment
    cite: AASHTO Table 4.6.2.1.3-1
    via: INDOT 61-2.02(04)
    symbol: E^+
    unit: in
    formula: 26.0 + 6.6 * S

  negative.E:
    title: Strip width for negative moment
    cite: AASHTO Table 4.6.2.1.3-1
    via: INDOT 61-2.02(04)
    symbol: E^-
    unit: in
    formula: 48.0 + 3.0 * S

  positive.M_LL:
    title: Positive live load moment
    cite: AASHTO Table A4-1
    via: MnDOT 9.3 C
    unit: kip*ft/ft
    cases:
      from the table:
        when: live_load.method == "Table A4-1"
        lookup: live_load.table
        interpolate: {spacing: girders.design_span}
        read: positive
      by strip analysis:
        cite: AASHTO 4.6.2.1
        formula: M_axles * (1 + live_load.IM) / E

  negative.M_LL:
    title: Negative live load moment
    cite: AASHTO Table A4-1
    via: MnDOT 9.3 C
    unit: kip*ft/ft
    cases:
      from the table:
        when: live_load.method == "Table A4-1" and design_section <= 24 in
        lookup: live_load.table
        interpolate: {spacing: girders.design_span}
        read:
          at: negative.design_section
          across: {neg_0: 0 in, neg_3: 3 in, neg_6: 6 in, neg_9: 9 in, neg_12: 12 in, neg_18: 18 in, neg_24: 24 in}
      by strip analysis:
        when: live_load.method == "strip analysis"
        cite: AASHTO 4.6.2.1
        formula: M_axles * (1 + live_load.IM) / E
      beyond the table:
        out_of_range: the table ends 24 in. from the girder; set live_load.method to strip analysis
