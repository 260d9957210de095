topic: Deck drains
order: 230
calculation: drainage

provisions:
  drains.provided:
    title: The deck has drains
    cite: Project data
    symbol: drains
    input: yes/no

  drains.type:
    title: Roadway drain type
    cite: Project data
    symbol: drain
    input: [SQ, OS]

  drains.size:
    title: Largest dimension of a drain's opening in the deck
    cite: Project data
    symbol: b_drain
    input: in
    plausible: 2 in to 96 in

  drains.preferred:
    title: Type SQ drains, which clog less, where practical
    cite: INDOT 61-4.07
    note: This is advice, since the manual states a preference and allows both types.
    applies_if: provided
    severity: should
    detailing: yes
    require: drains.type == "SQ"

  drains.added_steel:
    title: Steel around a large drain
    cite: INDOT 61-4.07
    applies_if: provided and drains.size > 1.33 ft
    review: The opening is too large to ignore. Design added bars around it.

  drains.flange_clearance:
    title: Clear distance from a drain to the outer girder's top flange; negative if they overlap
    cite: Project data
    symbol: x_drain
    input: in
    plausible: -48 in to 240 in

  drains.clear_flange:
    title: The drains clear the flange
    cite: INDOT 61-4.07, 61-5.02(01)
    applies_if: provided
    detailing: yes
    require: flange_clearance > 0 in

  drains.min_overhang:
    title: Least overhang for type OS drains
    cite: INDOT 61-5.02(01)
    symbol: L_oh,OS
    unit: ft
    formula: 1.75 ft + girders.flange_width / 2

  drains.overhang:
    title: Overhang wide enough for type OS drains
    cite: INDOT 61-5.02(01)
    applies_if: provided and drains.type == "OS"
    detailing: yes
    require: deck.overhang >= min_overhang

  drains.hydraulics:
    title: Spread of water on the deck
    cite: INDOT 61-4.07
    review: Find the need for drains, and their spacing, by Chapter 33. Prefer a few large ones.
