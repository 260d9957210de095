topic: General requirements
order: 15
calculation: interior

provisions:
  deck.traditional_design:
    title: The empirical method is not used
    cite: MnDOT 9.2.1
    require: deck.design_method == "traditional"

  deck.full_thickness:
    title: Thickness of a new vehicular deck
    cite: MnDOT 9.2.1
    symbol: t_new
    unit: in
    greatest_of:
      any spacing: 9 in
      by the beam spacing:
        cite: MnDOT Figure 9.2.1, Tables 9.2.1.1 and 9.2.1.2
        when: girders.type != "concrete box"
        formula: standard_deck.thickness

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
        formula: deck.full_thickness
      repair of a vehicular bridge: 8 in

  deck.thickness_limit:
    override: replace
    title: Deck thickness
    cite: MnDOT 9.2.1
    applies_if: yes
    require: deck.thickness >= deck.min_thickness

  deck.thin_repair_approval:
    title: Approval of a thin deck
    cite: MnDOT 9.2.1
    applies_if: bridge.use == "vehicular" and bridge.work == "repair" and deck.thickness < deck.full_thickness
    review: >-
      A deck thinner than a new one is allowed only to reach an acceptable load rating, and needs the
      approval of the Regional Bridge Construction Engineer.

  deck.pedestrian_surface:
    title: A pedestrian bridge has no wearing course
    cite: MnDOT Figure 9.2.1
    applies_if: bridge.use == "pedestrian"
    detailing: yes
    require: deck.wearing_course == 0

  bars.stainless:
    title: Stainless steel bars
    cite: MnDOT 9.2.1
    applies_if: bars.material == "stainless steel"
    review: >-
      Technical Memorandum 17-02-B-01, which is not encoded, says when to use them. Give their own
      yield strength and covers in the job.

  bars.steel_only:
    override: replace
    title: The bars are steel
    cite: MnDOT 9.2.1
    note: GFRP bars need the approval of the State Bridge Design Engineer. No check here holds for them.
    require: bars.material != "GFRP"

  deck.cover_limit:
    override: replace
    title: Clear cover
    cite: MnDOT 9.2.1
    note: Stainless steel and GFRP bars have covers of their own.
    severity: should
    detailing: yes
    require:
      top: deck.top_cover >= deck.min_top_cover
      bottom: deck.bottom_cover >= deck.min_bottom_cover
