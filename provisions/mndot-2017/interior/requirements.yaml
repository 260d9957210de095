topic: General requirements
order: 15
calculation: [interior, overhang]

where:
  new_vehicular: bridge.use == "vehicular" and bridge.work == "new"

provisions:
  deck.traditional_design:
    title: The empirical method is not used
    cite: MnDOT 9.2.1
    calculation: [interior, overhang, standard_deck]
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
        when: not girders.type in ("concrete box", "cast-in-place T")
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
    note: A repair that is thinner than a new deck rests on the approval that it needs.
    calculation: [interior, overhang, standard_deck, piers]
    applies_if: yes
    until_given: Confirm that the deck is as thick as the tables ask for its beam spacing.
    require:
      least thickness: deck.thickness >= deck.min_thickness
      at any spacing: {when: new_vehicular, require: deck.thickness >= 9 in}
      without the depth that wears:
        when: new_vehicular
        cite: AASHTO 9.7.1.1
        via: two public sources
        require: deck.structural_thickness >= 7 in

  deck.thin_repair_approval:
    title: Approval of a thin deck
    cite: MnDOT 9.2.1
    applies_if: bridge.use == "vehicular" and bridge.work == "repair" and deck.thickness < deck.full_thickness
    until_given: If the deck is thinner than a new one would be, it needs approval.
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
    calculation: [interior, overhang, standard_deck, piers]
    applies_if: bars.material == "stainless steel"
    review: >-
      Technical Memorandum 17-02-B-01, which is not encoded, says when to use them. Give their own
      yield strength and covers in the job.

  bars.coating_limit:
    title: Carbon steel bars are epoxy coated
    cite: MnDOT 9.2.1
    note: The manual's covers and tables are for coated bars, and it names no use for bare ones.
    calculation: [interior, overhang, standard_deck, piers]
    applies_if: bars.material == "carbon steel"
    detailing: yes
    require: bars.coating == "epoxy"

  bars.steel_only:
    override: replace
    title: The bars are steel
    cite: MnDOT 9.2.1
    note: GFRP bars need the approval of the State Bridge Design Engineer. No check here holds for them.
    calculation: [interior, overhang, standard_deck, piers, placement, drainage, detailing]
    require: bars.material != "GFRP"

  deck.exposed_cover:
    override: replace
    cite: AASHTO 5.10.1
    via: two public sources
    cases:
      stainless bars, which have no coating:
        when: bars.material == "stainless steel"
        lookup: exposure_covers
        match: {exposure: exposure}
        read: cover
      other bars: inherited

  deck.least_top_cover:
    override: tighten
    cite: MnDOT 9.2.1
    applies_if: bars.material == "carbon steel"
    formula: deck.min_top_cover

  deck.strength_limit:
    override: replace
    cite: AASHTO 5.4.2.1
    via: one public source, TCVN 11823
    calculation: [interior, overhang, standard_deck]

  deck.cover_limit:
    override: replace
    cite: MnDOT 9.2.1
    calculation: [interior, overhang, standard_deck]
    note: Stainless bars have covers of their own, which are not encoded, so only AASHTO's hold for them.

  bars.along_skew:
    override: replace
    cite: MnDOT 9.2.1
    default: 0 < deck.skew <= 20 deg

  bars.skew_limit:
    override: replace
    title: Direction of the transverse bars
    cite: MnDOT 9.2.1
    calculation: [interior, overhang, standard_deck, detailing]
    applies_if: deck.skew > 0
    until_given: Lay the transverse bars along a skew of up to 20 degrees, and square to the roadway beyond.
    require:
      parallel to a skew of up to 20 degrees: {when: deck.skew <= 20 deg, require: bars.along_skew}
      square to the roadway on a greater skew: {when: deck.skew > 20 deg, require: not bars.along_skew}
