topic: General requirements
order: 15
calculation: interior

provisions:
  deck.min_thickness:
    title: Least deck thickness
    cite: INDOT 61-4.01
    symbol: t_min
    unit: in
    formula: 8 in

  deck.thickness_limit:
    override: replace
    title: Deck thickness
    cite: INDOT 61-4.01
    severity: should
    detailing: yes
    require: deck.thickness >= deck.min_thickness

  deck.cover_limit:
    override: replace
    title: Clear cover
    cite: INDOT 61-4.01
    severity: should
    detailing: yes
    require:
      top: deck.top_cover >= deck.min_top_cover
      bottom: deck.bottom_cover >= deck.min_bottom_cover

  deck.material_limit:
    title: Strength of the materials
    cite: INDOT 61-4.01
    severity: should
    detailing: yes
    require:
      concrete: deck.fc >= 4 ksi
      bars: deck.fy >= 60 ksi
