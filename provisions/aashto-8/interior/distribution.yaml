topic: Bottom longitudinal steel
order: 80
calculation: interior

where:
  S: girders.spacing
  b_f: girders.flange_width

provisions:
  girders.flange_overhang:
    title: Flange overhang, from the face of the web
    cite: AASHTO 9.7.2.3
    via: MnDOT 9.3 H
    symbol: b_o
    unit: in
    valid_if:
      a web no wider than the flange: girders.web_width <= b_f
    formula: (b_f - girders.web_width) / 2

  deck.effective_span:
    title: Effective span
    cite: AASHTO 9.7.2.3
    via: MnDOT 9.3 H, INDOT 61-2.02(06)
    symbol: S_e
    unit: ft
    cases:
      flanged girder:
        when: girders.type in ("precast I", "steel", "steel tub")
        formula: S - b_f + girders.flange_overhang
      no flange overhang: S - b_f

  deck.least_effective_span:
    title: Effective span, for a rule that is stricter for a shorter one
    cite: Geometry
    symbol: S_e,min
    unit: ft
    cases:
      equal bays: {when: girders.evenly_spaced, formula: effective_span}
      the narrowest bay: effective_span - (S - girders.least_spacing)

  bars.longitudinal_basis:
    title: The main steel of which the longitudinal steel is a share
    cite: AASHTO 9.7.3.2
    via: MnDOT 9.3 H
    note: Agencies differ. The steel provided is the safer side.
    symbol: basis
    input: [steel provided, steel required]
    default: steel provided

  distribution.share:
    title: Share of the bottom transverse steel
    cite: AASHTO 9.7.3.2
    via: MnDOT 9.3 H
    symbol: p
    unit: '%'
    stricter: greater
    least_of:
      by span: 220 / sqrt(S_e)
      upper limit: 67 %
    where:
      S_e: deck.least_effective_span as ft

  distribution.A_s_required:
    title: Distribution steel required
    cite: AASHTO 9.7.3.2
    via: MnDOT 9.3 H
    symbol: A_s,req
    unit: in^2/ft
    cases:
      of the steel provided:
        when: bars.longitudinal_basis == "steel provided"
        formula: share * positive.A_s
      of the steel required: share * positive.A_s_needed

  distribution:
    title: bottom longitudinal bars
    use: [bar_size, bar_layer]
    with:
      bars: bars.bottom_longitudinal

  distribution.steel:
    title: Distribution steel
    cite: AASHTO 9.7.3.2
    via: MnDOT 9.3 H
    require: A_s >= A_s_required
