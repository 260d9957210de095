topic: Forms
order: 215
calculation: detailing

provisions:
  panels.used:
    title: Precast deck panels are allowed
    cite: INDOT 61-4.03(01)
    symbol: panels
    gives: yes/no
    formula: deck.forms == "precast panels"

  panels.permitted:
    title: Deck panels suit the structure
    cite: INDOT 61-4.03(01)
    calculation: [detailing, interior, overhang]
    applies_if: used
    detailing: yes
    until_given: Confirm that any deck panels lie on prestressed I-beams, under a deck designed by the strip method.
    require:
      prestressed I-beams: girders.type == "precast I"
      strip method: deck.design_method == "traditional"

  panels.added_depth:
    title: Concrete added over the panels by a sag curve or superelevation transition; 0 if neither
    cite: Project data
    symbol: t_add
    input: in
    plausible: 0 in to 12 in

  panels.added_depth_limit:
    title: Concrete added over the panels
    cite: INDOT 61-4.03(01)
    applies_if: used
    detailing: yes
    waivable: no
    require: added_depth <= 3 in

  panels.min_thickness:
    title: Least thickness of the panels
    cite: INDOT 61-4.03(01)
    note: AASHTO 9.7.4.3.1 advises 3.5 in. INDOT allows the thinner panels of its Standard Drawings.
    symbol: t_panel,min
    unit: in
    formula: 2.5 in

  panels.thickness_limit:
    title: Thickness of the panels
    cite: INDOT 61-4.03(01)
    applies_if: used
    detailing: yes
    require: panels.thickness >= min_thickness

  deck.panel_depth:
    override: replace
    cite: INDOT 61-4.03(01)
    until_given: Confirm that the panels are neither too thin, nor too much of the slab.
    require:
      least: panels.thickness >= panels.min_thickness
      share of the slab: {cite: AASHTO 9.7.4, via: two public sources, require: panels.thickness <= 55 % * deck.thickness}

  panels.plan_note:
    title: Plan note for deck panels
    cite: INDOT 61-4.03(01)
    applies_if: used
    review: Note on the deck details that panels may take the place of removable forms.

  panels.pier_steel:
    title: Steel over the piers of a deck with panels
    cite: INDOT 61-4.03(01)
    applies_if: used and bridge.continuity == "continuous girders"
    review: Count only the top mat's longitudinal bars against the negative moment.

  detailing.metal_forms:
    title: Plans for permanent metal forms
    cite: INDOT 61-4.03(02)
    applies_if: deck.forms == "metal"
    review: Detail the deck as for removable forms, and do not show how the forms are attached.

  detailing.flange_welds:
    title: No welded form supports on a flange in tension
    cite: INDOT 61-4.03(02)
    applies_if: deck.forms == "metal" and girders.is_steel
    review: Show on the plans where the top flange is in tension or reversal.

  detailing.overhang_forms:
    title: Forms under the overhangs
    cite: INDOT 61-4.03(03)
    review: The overhangs must be cast on removable forms.
