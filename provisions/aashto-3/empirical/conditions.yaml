# The twelve conditions, in the order of the article. Each is reported on its own.
topic: Conditions for the empirical method
order: 31
calculation: interior

where:
  t: deck.thickness
  S_e: deck.effective_span

provisions:
  empirical.chosen:
    title: The deck is designed by the empirical method
    cite: AASHTO 9.7.2
    via: INDOT 61-3.03
    symbol: empirical
    gives: yes/no
    formula: deck.design_method == "empirical"

  deck.method_covered:
    override: withdraw
    cite: AASHTO 9.7.2
    via: INDOT 61-3.03

  girders.braced_at_supports:
    title: Cross-frames or diaphragms run right across at every line of support
    cite: Project data
    symbol: braced
    input: yes/no

  empirical.bracing:
    title: Condition 1, bracing at the supports
    cite: AASHTO 9.7.2.4
    via: INDOT 61-3.03
    applies_if: chosen
    require: girders.braced_at_supports

  girders.torsionally_stiff:
    title: The girders are stiff in torsion, as separate boxes are
    cite: AASHTO 9.7.2.4
    via: INDOT 61-3.03
    note: A steel girder may be an I or a box, so the job must say.
    symbol: stiff
    input: yes/no
    default:
      cases:
        box or solid rectangle:
          when: girders.type in ("concrete box", "precast rectangular")
          value: yes
        steel tub: {when: girders.type == "steel tub", value: yes}
        concrete I-beam:
          when: girders.type in ("precast I", "cast-in-place T")
          value: no

  girders.diaphragm_spacing:
    title: Spacing of the intermediate diaphragms; the span, if there are none
    cite: Project data
    symbol: s_dia
    input: ft
    plausible: 2 ft to 500 ft

  empirical.stiff_girders:
    title: Condition 2, bending between stiff girders
    cite: AASHTO 9.7.2.4
    via: INDOT 61-3.03
    applies_if: chosen and girders.torsionally_stiff
    require: girders.diaphragm_spacing <= 25 ft or web_steel_studied

  empirical.web_steel_studied:
    title: Added steel over the webs was studied, and is provided where needed
    cite: Project data
    symbol: studied
    input: yes/no

  empirical.supports:
    title: Condition 3, steel or concrete supports
    cite: AASHTO 9.7.2.4
    via: INDOT 61-3.03
    applies_if: chosen
    require: girders.type in ("precast I", "precast rectangular", "steel", "concrete box", "cast-in-place T", "steel tub")

  deck.forms:
    override: replace
    cite: Project data
    note: An empirical design must say which.
    default:
      cases:
        traditional design: {when: not empirical.chosen, value: removable}

  deck.water_cured:
    title: The deck is water cured
    cite: Project data
    symbol: cured
    input: yes/no

  empirical.casting:
    title: Condition 4, wholly cast in place and water cured
    cite: AASHTO 9.7.2.4
    via: INDOT 61-3.03
    applies_if: chosen
    require:
      no stay-in-place concrete forms: deck.forms != "precast panels"
      curing: deck.water_cured

  deck.uniform_depth:
    title: The deck is of one depth, apart from haunches and local thickening
    cite: Project data
    symbol: uniform
    input: yes/no

  empirical.uniform_depth:
    title: Condition 5, uniform depth
    cite: AASHTO 9.7.2.4
    via: INDOT 61-3.03
    applies_if: chosen
    require: deck.uniform_depth

  empirical.span_to_depth:
    title: Effective span over design depth
    cite: AASHTO 9.7.2.4
    via: INDOT 61-3.03
    note: The design depth leaves out the sacrificial depth.
    symbol: r_S
    formula: S_e / deck.structural_thickness

  empirical.slenderness:
    title: Condition 6, span over depth
    cite: AASHTO 9.7.2.4
    via: INDOT 61-3.03
    applies_if: chosen
    detailing: yes
    waivable: no
    require:
      upper limit: span_to_depth <= 18.0
      lower limit: span_to_depth >= 6.0
      lower limit, narrowest bay:
        when: not girders.evenly_spaced
        require: deck.least_effective_span / deck.structural_thickness >= 6.0

  empirical.added_loads:
    title: Sidewalks and added loads on an empirical deck
    cite: AASHTO 9.7.2.4
    via: INDOT 61-3.03
    applies_if: chosen and not deck.has_plain_loads
    review: >-
      The empirical steel takes no account of a sidewalk, a wall or a line or area load between the
      girders. Check the slab under them by the traditional method.

  empirical.core_depth:
    title: Core depth, between the covers
    cite: AASHTO 9.7.2.4
    via: INDOT 61-3.03; one public source, TCVN 11823, defines it
    symbol: t_core
    unit: in
    formula: t - deck.top_cover - deck.bottom_cover

  empirical.core:
    title: Condition 7, core depth
    cite: AASHTO 9.7.2.4
    via: INDOT 61-3.03
    applies_if: chosen
    detailing: yes
    waivable: no
    require: core_depth >= 4 in

  empirical.span:
    title: Condition 8, effective span
    cite: AASHTO 9.7.2.4
    via: INDOT 61-3.03
    applies_if: chosen
    detailing: yes
    waivable: no
    require: S_e <= 13.5 ft

  empirical.depth:
    title: Condition 9, depth without the sacrificial surface
    cite: AASHTO 9.7.2.4
    via: INDOT 61-3.03
    applies_if: chosen
    detailing: yes
    waivable: no
    require: deck.structural_thickness >= 7 in

  empirical.min_overhang:
    title: Least overhang that confines the outer bay
    cite: AASHTO 9.7.2.4
    via: INDOT 61-3.03
    symbol: L_oh,min
    unit: in
    cases:
      continuous concrete barrier, composite with the overhang:
        when: barrier.composite
        formula: 3 * t
      any other railing: 5 * t

  barrier.composite:
    title: A structurally continuous concrete barrier is composite with the overhang
    cite: Project data
    symbol: composite
    input: yes/no

  empirical.overhang:
    title: Condition 10, overhang
    cite: AASHTO 9.7.2.4
    via: INDOT 61-3.03
    applies_if: chosen
    detailing: yes
    waivable: no
    require: deck.overhang >= min_overhang

  empirical.concrete:
    title: Condition 11, concrete strength
    cite: AASHTO 9.7.2.4
    via: INDOT 61-3.03
    applies_if: chosen
    detailing: yes
    waivable: no
    require: deck.fc >= 4 ksi

  deck.composite:
    title: The deck is composite with the girders
    cite: Project data
    symbol: composite
    input: yes/no

  empirical.composite:
    title: Condition 12, composite action
    cite: AASHTO 9.7.2.4
    via: INDOT 61-3.03
    applies_if: chosen
    require: deck.composite

  girders.connectors_per_row:
    title: Shear connectors in a row, where the girder's moment is negative
    cite: Project data
    symbol: n_sc
    input: whole number
    plausible: 0 to 12

  girders.connector_spacing:
    title: Spacing of those rows
    cite: Project data
    symbol: s_sc
    input: in
    plausible: 2 in to 120 in

  empirical.connectors:
    title: Shear connectors over the piers of steel girders
    cite: AASHTO 9.7.2.4
    via: INDOT 61-3.03, TCVN 11823
    note: They are part of condition 12, on which the method rests. On a prestressed beam, stirrups that reach into the deck serve.
    applies_if: chosen and girders.is_steel and bridge.continuity == "continuous girders"
    detailing: yes
    waivable: no
    require:
      number: girders.connectors_per_row >= 2
      spacing: girders.connector_spacing <= 2 ft
