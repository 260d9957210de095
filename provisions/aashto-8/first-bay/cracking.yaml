topic: First bay, strength and cracking
calculation: overhang

provisions:
  first_bay:
    title: first bay
    use: [cracked_section, crack_control]
    with: {cover: deck.transverse_cover}
    applies_if: first_bay.M_service > 0
    until_given: The slab just inside the outer girder is not checked in service.
