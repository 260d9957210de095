topic: Slab thickness and cover
order: 15
calculation: [interior, overhang]

where:
  S_e: deck.effective_span
  beyond_table: girders.type in ("precast I", "precast rectangular") and deck.effective_span > 11.56 ft

provisions:
  deck.method_covered:
    override: replace
    title: The deck is designed by the traditional method
    cite: WSDOT 5.7.2 C, E
    note: >-
      The manual asks for crack control and distribution steel, which the empirical method leaves
      out, and our copy nowhere allows that method.
    calculation: [interior, overhang]
    applies_if: deck.design_method == "empirical"
    valid_if: yes

  deck.design_thickness:
    title: Least design thickness on prestressed girders
    cite: WSDOT Table 5.7.2-2
    note: >-
      The manual prints only the table, and this formula gives every row of it. Enter a flanged tub
      as `precast I`, with the spacing of its webs.
    symbol: t_des
    unit: in
    applies_if: girders.type in ("precast I", "precast rectangular")
    valid_if:
      an effective spacing within the table, up to 11.56 ft: S_e <= 11.56 ft
    greatest_of:
      by span: (S_e + 10 ft) / 30
      lower limit: 7.5 in

  deck.min_thickness:
    title: Least slab thickness
    cite: WSDOT 5.7.2 E
    note: It includes the half inch that wears away.
    symbol: t_min
    unit: in
    greatest_of:
      prestressed girders:
        when: girders.type in ("precast I", "precast rectangular")
        cite: WSDOT Table 5.7.2-2
        formula: round_up(deck.design_thickness, 0.25 in)
      cast-in-place girders:
        when: girders.type in ("concrete box", "cast-in-place T")
        formula: 7.5 in
      steel girders:
        when: girders.is_steel
        formula: 8.0 in
      stay-in-place panels:
        when: deck.forms == "precast panels"
        formula: 8.5 in

  deck.thickness_limit:
    override: replace
    title: Slab thickness
    cite: WSDOT 5.7.1 A, 5.7.2 E
    note: It leaves at least the 7 in. of AASHTO 9.7.1.1 when the surface is worn away.
    calculation: [interior, overhang, piers]
    applies_if: yes
    until_given: Confirm that the slab is as thick as its girders and their spacing need.
    require:
      for these girders: {when: not beyond_table, require: deck.cast_thickness >= deck.min_thickness}
      on any girders: deck.cast_thickness >= 7.5 in
      no thinner than the table's last row:
        when: beyond_table
        cite: WSDOT Table 5.7.2-2
        require: deck.cast_thickness >= 8.75 in

  deck.thickness_beyond_table:
    title: Slab thickness, for a spacing beyond the table
    cite: WSDOT Table 5.7.2-2
    calculation: interior
    applies_if: beyond_table
    detailing: yes
    require: deck.cast_thickness >= deck.min_thickness

  deck.least_top_cover: {override: tighten, cite: WSDOT 5.7.4 C, formula: deck.min_top_cover}

  deck.cover_limit:
    override: replace
    cite: WSDOT 5.7.2 E, 5.7.4 C
    calculation: [interior, overhang, piers]

  deck.strength_limit:
    override: replace
    cite: AASHTO 5.4.2.1
    via: one public source, TCVN 11823
    calculation: [interior, overhang, piers, panels]

  bars.steel_only:
    override: replace
    cite: AASHTO 5.4.3
    via: MnDOT 9.2.1
    calculation: [interior, overhang, piers, panels]

  deck.edge_thickness:
    title: Thickness at the edge of the deck
    cite: Geometry
    note: Unless given, it is that of the slab as cast. No strength is counted on from a thicker edge.
    symbol: t_edge
    input: in
    plausible: 3 in to 36 in
    default: deck.cast_thickness

  overhang.edge_limit:
    override: replace
    cite: AASHTO 13.7.3.1.2
    via: one public source, TCVN 11823
    note: >-
      The manual allows a 7.5 in. slab, but our copy says nothing of its edge. Give a thicker edge as
      `deck.edge_thickness`, or record under `accepted` that this one was crash tested with the barrier.
    calculation: overhang
    until_given: Confirm that the edge of the deck is thick enough to carry a parapet.
    require: deck.edge_thickness >= 8 in

  deck.overlay_limit:
    title: Thickness of the concrete overlay
    cite: WSDOT 5.7.4 C
    applies_if: deck.protection_system == "System 2"
    calculation: [interior, overhang, piers]
    detailing: yes
    require: deck.wearing_course >= 1.5 in

  deck.overlay_system:
    title: A concrete overlay outside System 2
    cite: WSDOT 5.7.4 C
    applies_if: deck.wearing_course > 0 and deck.protection_system != "System 2"
    review: >-
      Only System 2 has a concrete overlay, so this deck is one of the other systems. Consult the
      Bridge Design Engineer and the Bridge Management Unit. The half inch that wears off a bare deck
      is allowed for already: do not give it as `deck.wearing_course`.

  deck.panel_limit:
    title: Stay-in-place panels keep to their limits
    cite: WSDOT 5.7.3 B, C
    calculation: interior
    applies_if: deck.forms == "precast panels"
    require:
      where they lie: panels.location
      thickness of panel and topping: panels.depths
      no tension: panels.no_tension

  deck.panel_design:
    override: replace
    title: A deck on stay-in-place panels
    cite: WSDOT 5.7.3 B
    applies_if: deck.forms == "precast panels"
    review: >-
      The checks of the bars are for a slab cast in place to its full depth. Run the calculation
      `panels` too, and design each panel as a prestressed simple span.

  deck.cantilever_thickness:
    title: Slab depth at the outer girder
    cite: WSDOT 5.7.1 B
    calculation: overhang
    applies_if: overhang.taper > 0
    review: Confirm that `overhang.taper` is the depth at midspan of the girders, which is less than at their ends.

  first_bay.flexure:
    override: replace
    cite: WSDOT 5.7.1 B
    via: AASHTO 4.6.2.1.6 for the place of section Z, as Figure 5.7.1-2 is not legible
    calculation: overhang
