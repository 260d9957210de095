topic: General requirements
order: 15
calculation: interior

provisions:
  deck.traditional_design:
    title: The empirical method is not used
    cite: MnDOT 9.2.1
    require: deck.design_method == "traditional"

  deck.min_thickness:
    title: Least deck thickness
    cite: MnDOT 9.2.1
    symbol: t_min
    unit: in
    cases:
      pedestrian bridge:
        when: bridge.use == "pedestrian"
        formula: 7 in
      new vehicular bridge:
        when: bridge.work == "new"
        formula: 9 in
      repair of a vehicular bridge: 8 in

  deck.thickness_limit:
    title: Deck thickness
    cite: MnDOT 9.2.1
    detailing: yes
    require: deck.thickness >= deck.min_thickness

  deck.thin_repair_approval:
    title: Approval of a thin deck
    cite: MnDOT 9.2.1
    applies_if: bridge.use == "vehicular" and bridge.work == "repair" and deck.thickness < 9 in
    review: >-
      A deck under 9 in. is allowed only to reach an acceptable load rating, and needs the approval
      of the Regional Bridge Construction Engineer.

  deck.cover_limit:
    title: Clear cover
    cite: MnDOT 9.2.1
    note: Stainless steel and GFRP bars have covers of their own.
    severity: should
    detailing: yes
    require:
      top: deck.top_cover >= deck.min_top_cover
      bottom: deck.bottom_cover >= deck.min_bottom_cover
