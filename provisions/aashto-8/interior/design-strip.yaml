topic: Design strip
order: 22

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
    cases:
      bars that follow the skew:
        when: bars.along_skew
        formula: girders.spacing / cos(deck.skew)
      bars square to the girders: girders.spacing

  negative.design_section:
    title: Negative moment section, from the girder centerline
    cite: AASHTO 4.6.2.1.6
    via: MnDOT 9.3 B, INDOT 61-2.02(01)
    symbol: x_neg
    unit: in
    valid_if:
      a flange narrower than the girder spacing: b_f < girders.least_spacing
      steel tubs that girders.spacings lists from web to web, two webs for each: >-
        girders.type != "steel tub" or floor(count(girders.spacings) / 2) < count(girders.spacings) / 2
      a T-beam whose top is as wide as its stem, since the slab is its flange: >-
        girders.type != "cast-in-place T" or b_f == girders.web_width
    cases:
      precast beam:
        when: girders.type in ("precast I", "precast rectangular")
        least_of:
          a third of the flange: b_f / 3
          upper limit: 15 in
      steel beam:
        when: girders.is_steel
        formula: b_f / 4
      cast-in-place stem, at its face:
        when: girders.type == "cast-in-place T"
        via: JTRP 3.2
        formula: b_f / 2
      concrete box, at its face: b_f / 2

  negative.E:
    title: Strip width for negative moment
    cite: AASHTO Table 4.6.2.1.3-1
    via: INDOT 61-2.02(04)
    symbol: E^-
    unit: in
    cases:
      equal bays: {when: girders.evenly_spaced, formula: 48.0 + 3.0 * S}
      at the girder that governs: at_largest(E_place, M_place)

  positive.E:
    title: Strip width for positive moment
    cite: AASHTO Table 4.6.2.1.3-1
    via: INDOT 61-2.02(04)
    symbol: E^+
    unit: in
    cases:
      equal bays: {when: girders.evenly_spaced, formula: 26.0 + 6.6 * S}
      in the bay that governs: at_largest(E_place, M_place)
