# The manual words these with "should". Each is a stated minimum, so each fails the job. AASHTO's own
# limits stay in force beside them.

topic: General requirements
order: 15
calculation: [interior, overhang, edge_beam]

provisions:
  deck.min_thickness:
    title: Least deck thickness
    cite: INDOT 61-4.01
    symbol: t_min
    unit: in
    formula: 8 in

  deck.thickness_limit:
    override: tighten
    cite: INDOT 61-4.01
    calculation: [interior, overhang, edge_beam]
    require: deck.thickness >= deck.min_thickness

  deck.cover_limit:
    override: tighten
    cite: INDOT 61-4.01
    calculation: [interior, overhang, edge_beam]
    require:
      standard top cover: deck.top_cover >= deck.min_top_cover
      standard bottom cover: deck.bottom_cover >= deck.min_bottom_cover

  deck.strength_limit:
    override: replace
    cite: INDOT 61-4.01
    calculation: [interior, overhang, edge_beam]

  deck.material_limit:
    title: Strength of the materials
    cite: INDOT 61-4.01
    detailing: yes
    until_given: Confirm that the concrete and the bars are strong enough.
    require:
      concrete: deck.strength_limit
      bars: deck.fy >= 60 ksi

  bars.coating_limit:
    title: The bars are epoxy coated
    cite: INDOT 61-4.01
    note: The notes of Figures 61-5H to 61-5L say "shall".
    detailing: yes
    require: bars.coating == "epoxy"

  bars.steel_only:
    override: replace
    cite: AASHTO 5.4.3
    via: INDOT 61-4.01
    calculation: [interior, overhang, edge_beam]

  concrete.weight_limit:
    override: replace
    cite: AASHTO 5.4.2.4
    via: one public source
    calculation: [interior, overhang, edge_beam]

  bars.along_skew:
    override: replace
    title: The strip is worked along the skew
    cite: INDOT 61-4.01, 61-4.04
    note: >-
      The bars follow a skew of up to 25 degrees, but the manual lets the design neglect it and span
      square to the girders. That suits a bridge that is long for its width; for another, say yes.

  bars.skew_limit:
    override: replace
    cite: INDOT 61-4.04
    calculation: [interior, overhang, detailing]
    waivable: no
