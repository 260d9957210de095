topic: Slab thickness and cover
order: 15
calculation: interior

where:
  S_e: deck.effective_span

provisions:
  deck.method_covered:
    override: replace
    title: The deck is designed by the traditional method
    cite: WSDOT 5.7.2 C, E
    note: >-
      The manual asks for crack control and distribution steel, which the empirical method leaves
      out, and our copy nowhere allows that method.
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
      concrete box:
        when: girders.type == "concrete box"
        formula: 7.5 in
      steel girders:
        when: girders.type == "steel"
        formula: 8.0 in
      stay-in-place panels:
        when: deck.forms == "precast panels"
        formula: 8.5 in

  deck.thickness_limit:
    override: replace
    title: Slab thickness
    cite: WSDOT 5.7.1 A, 5.7.2 E
    detailing: yes
    require: deck.cast_thickness >= deck.min_thickness

  deck.cover_limit:
    override: replace
    title: Clear cover
    cite: WSDOT 5.7.2 E, 5.7.4 C
    detailing: yes
    require:
      top: deck.top_cover >= deck.min_top_cover
      bottom: deck.bottom_cover >= deck.min_bottom_cover

  deck.overlay_limit:
    title: Thickness of the concrete overlay
    cite: WSDOT 5.7.4 C
    applies_if: deck.protection_system == "System 2"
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

  deck.asphalt_load:
    title: Weight of the asphalt
    cite: WSDOT 5.7.4 C
    applies_if: deck.protection_system == "System 3"
    review: >-
      The slab's weight leaves out the asphalt. Confirm that `deck.future_wearing_surface`
      includes it.

  deck.panel_limit:
    title: Stay-in-place panels keep to their limits
    cite: WSDOT 5.7.3 B, C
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
    review: >-
      Design the cantilever with the depth that the slab has at midspan of the girders. Its loads
      may also govern just inside the outer girder: check section Z of Figure 5.7.1-2.
