topic: What must be load rated
order: 400
calculation: rating_scope

provisions:
  rating.existing:
    title: The bridge exists already
    cite: Project data
    symbol: existing
    input: yes/no

  rating.flat_slab:
    title: The bridge is a flat slab, with no girders
    cite: Project data
    symbol: slab
    input: yes/no

  rating.designed_for_HS20:
    title: The deck was designed for HS-20 or a heavier load
    cite: Project data
    symbol: HS20
    input: yes/no

  rating.deck_condition:
    title: Condition code of the deck, from the inspection report
    cite: Project data
    symbol: code_deck
    input: whole number
    plausible: 0 to 9

  rating.heavier_barrier:
    title: A heavier barrier has replaced the original
    cite: Project data
    symbol: heavier
    input: yes/no

  rating.widening:
    title: Width added on one side, all along the bridge; 0 if it is not widened
    cite: Project data
    symbol: b_added
    input: ft
    plausible: 0 ft to 200 ft

  rating.load_or_capacity_changed:
    title: Widening adds load, or the work alters the members' capacity
    cite: Project data
    symbol: changed
    input: yes/no

  rating.deck_required:
    title: The deck must be rated
    cite: WSDOT 13.2.4
    symbol: rate
    gives: yes/no
    result: yes
    cases:
      flat slab bridge: {when: flat_slab, value: yes}
      designed for less than HS-20: {when: not designed_for_HS20, value: yes}
      new deck: {when: not existing, value: no}
      overhang over half the girder spacing: {when: deck.overhang > girders.outer_bay / 2, value: yes}
      condition code of 4 or less: {when: deck_condition <= 4, value: yes}
      heavier barrier: {when: heavier_barrier, value: yes}
      sound existing deck: no

  rating.deck_loads:
    title: Rating the deck
    cite: WSDOT 13.2.4
    applies_if: deck_required and not flat_slab
    review: >-
      Rate the deck for the design, legal and overload trucks. Take HS-20 moments from Article
      3.24.3.1 of the Standard Specifications, and the others from AASHTO's maintenance inspection
      manual.

  rating.slab_model:
    title: Rating a flat slab
    cite: WSDOT 13.2.9
    applies_if: flat_slab
    review: >-
      Rate a solid slab by the foot, a voided one by the spacing of its voids, and precast panels one
      by one. On concrete piles, take the slab as continuous over pins; if that rates under 1.0, model
      the piles as columns fixed 10 ft below the ground.

  rating.widened_part_required:
    title: The girders of the widened part must be rated
    cite: WSDOT 13.2.14
    symbol: rate
    result: yes
    applies_if: existing and widening > 0
    formula: widening >= 10 ft

  rating.crossbeams:
    title: Crossbeams of a widened bridge
    cite: WSDOT 13.2.14
    applies_if: existing and widening > 0
    review: Rate the crossbeams, however narrow the widening.

  rating.rerating:
    title: A new rating of the existing bridge
    cite: WSDOT 13.2.14
    applies_if: existing and load_or_capacity_changed
    review: The work changes the loads or the capacity, so rate the bridge again.
