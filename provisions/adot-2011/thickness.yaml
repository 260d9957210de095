topic: General requirements
calculation: [interior, overhang]

provisions:
  deck.thicknesses:
    title: Least thickness, by the greatest effective span that it serves
    cite: ADOT 9.7.1.1
    columns: {span: ft, thickness: in}
    table: |
      span, thickness
      7,    8.0
      8.5,  8.5
      10,   9.0
      11.5, 9.5
      13,   10.0

  deck.min_thickness:
    title: Least deck thickness, wearing surface included
    cite: ADOT 9.7.1.1
    note: With unequal bays, it is that of the widest.
    symbol: t_min
    unit: in
    lookup: deck.thicknesses
    next_higher: {span: deck.effective_span}
    read: thickness

  deck.wear:
    title: Wearing surface of the slab
    cite: ADOT 9.7.1.1
    topic: Geometry and materials
    symbol: t_wear
    unit: in
    formula: 0.5 in

  deck.thickness_limit:
    override: tighten
    cite: ADOT 9.7.1.1
    require:
      by span: deck.thickness >= deck.min_thickness
      under a deeper wearing course:
        when: deck.sacrificial > deck.wear
        require: deck.structural_thickness >= deck.min_thickness - deck.wear

  deck.thickness_steps:
    title: The thickness is in half inches
    cite: ADOT 9.7.1.1
    detailing: yes
    require: deck.thickness == round(deck.thickness, 0.5 in)

  deck.wearing_course:
    override: replace
    cite: ADOT 9.7.1.1
    note: This is a course placed apart from the slab. Do not give the slab's own half inch here.
    default: 0 in

  deck.sacrificial:
    override: replace
    cite: ADOT 9.7.1.1
    unit: in
    greatest_of:
      wearing surface of the slab: deck.wear
      wearing course: deck.wearing_course

  # The wearing surface is left out in service too, so the tension face of the top bars lies below it.

  negative.h: {override: replace, cite: ADOT 9.7.1.1, formula: deck.thickness - deck.wear}

  negative.d_c: {override: replace, cite: ADOT 9.7.1.1, formula: inherited - deck.wear}

  first_bay.d_c: {override: replace, cite: ADOT 9.7.1.1, formula: inherited - deck.wear}
