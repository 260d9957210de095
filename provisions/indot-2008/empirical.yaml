topic: Conditions for the empirical method
calculation: interior

provisions:
  traffic.design_AADT:
    title: Vehicles a day in the design year
    cite: Project data
    symbol: AADT
    input: number
    plausible: 0 to 500000

  traffic.design_ADTT:
    title: Trucks a day in the design year
    cite: Project data
    symbol: ADTT
    input: number
    plausible: 0 to 100000

  empirical.traffic:
    title: INDOT condition 1, traffic
    cite: INDOT 61-3.01
    applies_if: chosen
    detailing: yes
    waivable: no
    require: traffic.design_AADT < 5000

  empirical.trucks:
    title: INDOT condition 2, trucks
    cite: INDOT 61-3.01
    applies_if: chosen
    detailing: yes
    waivable: no
    require: traffic.design_ADTT < 500

  empirical.skew:
    title: INDOT condition 3, skew
    cite: INDOT 61-3.01
    applies_if: chosen
    detailing: yes
    waivable: no
    require: deck.skew <= 20 deg

  empirical.whole_depth:
    title: INDOT's least depth for condition 9, the sacrificial surface included
    cite: INDOT 61-3.03
    applies_if: chosen
    detailing: yes
    waivable: no
    require: deck.thickness >= deck.min_thickness

  empirical.short_span:
    title: INDOT's least effective span for the method
    cite: INDOT 61-3.03
    applies_if: chosen
    detailing: yes
    waivable: no
    require: deck.least_effective_span >= 3.5 ft

  empirical.memorandum:
    title: Memorandum of an empirical design
    cite: INDOT 61-3.01
    applies_if: chosen
    review: Tell the director of the Production Management Division, who keeps a list of these decks.

  empirical.continuity:
    title: Continuity of an empirical deck
    cite: INDOT 61-3.02, 61-3.03
    applies_if: chosen
    review: >-
      Arching needs a tight deck. Keep it unbroken over the whole unit, use straight bars except
      where a hook is needed, and design and build the superstructure to crack it little.

  empirical.no_panels:
    title: Special provision against deck panels
    cite: INDOT 61-3.03
    applies_if: chosen
    review: Add a special provision that takes away the contractor's option of precast deck panels.

  empirical.connector_design:
    title: Design of the shear connectors
    cite: INDOT 61-3.03
    applies_if: chosen and girders.is_steel and bridge.continuity == "continuous girders"
    review: >-
      The connectors over the piers should also meet AASHTO's article on steel girders, which our
      copy prints as 6.1.0.3.

  empirical.recommended_top:
    title: Recommended top bars, for building and crack control
    cite: INDOT 61-3.03
    note: The manual only recommends these bars. The steel that it requires is AASHTO's, checked above.
    topic: Steel for the empirical method
    applies_if: chosen
    severity: should
    detailing: yes
    require:
      size: min(size(bars.top), size(bars.top_longitudinal)) >= 4
      spacing: max(top.s, top_longitudinal.s) <= 12 in

  empirical.recommended_bottom:
    title: Recommended bottom bars, for building and crack control
    cite: INDOT 61-3.03
    note: The manual only recommends these bars. The steel that it requires is AASHTO's, checked above.
    topic: Steel for the empirical method
    applies_if: chosen
    severity: should
    detailing: yes
    require:
      size: min(size(bars.bottom), size(bars.bottom_longitudinal)) >= 5
      spacing: max(bottom.s, bottom_longitudinal.s) <= 12 in

  negative.A_s_required:
    override: replace
    cite: INDOT Eq. 61-2.3
    applies_if: not empirical.chosen

  positive.A_s_required:
    override: replace
    cite: INDOT Eq. 61-2.3
    applies_if: not empirical.chosen
