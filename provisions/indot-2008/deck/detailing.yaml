topic: Bars and plan notes
order: 200
calculation: detailing

provisions:
  bars.longest:
    title: Longest single bar in the deck
    cite: Project data
    symbol: L_bar
    input: ft
    plausible: 3 ft to 80 ft

  bars.length_limit:
    title: Length of the bars
    cite: INDOT 61-4.01
    detailing: yes
    require: longest <= 40 ft

  bars.transverse_direction:
    title: Direction of the transverse bars, and of transverse construction joints
    cite: INDOT 61-4.01, 61-4.04, 61-4.06(02)
    symbol: direction
    gives: [parallel to the skew, square to the girders]
    result: yes
    cases:
      slight skew: {when: deck.skew <= 25 deg, value: parallel to the skew}
      heavy skew: {value: square to the girders}

  detailing.bars:
    title: Bar details
    cite: INDOT 61-4.01
    review: >-
      Put the main bars outermost in each mat, use no truss bars, and show every splice length on
      the plans.

  detailing.concrete:
    title: Concrete class and sealing
    cite: INDOT 61-4.01
    review: >-
      Specify Class C concrete. Seal the roadway, concrete railings and copings between the drip
      beads, the soffit of each coping, and the outer face of an outside concrete beam.

  deck.waterproofed:
    title: The deck has a waterproofing membrane under asphalt
    cite: Project data
    symbol: membrane
    input: yes/no

  detailing.waterproofing:
    title: Approval of a membrane
    cite: INDOT 61-1.03
    applies_if: deck.waterproofed
    review: A membrane can trap water, so it needs the approval of the Structural Services manager.

  detailing.heavy_skew:
    title: Heavy skew
    cite: INDOT 61-4.04
    applies_if: deck.skew > 25 deg
    review: >-
      The skew cannot be neglected in analysis. In a short, wide slab with no beams, consider main
      bars square to the end line, fanned at the sides, with the secondary bars along the skew.

  detailing.shear_connectors:
    title: Shear connectors and vertical ties
    cite: INDOT 61-4.05
    review: >-
      Make the deck composite wherever that is feasible. Design the connectors or ties for full
      composite action, even if the girders do not count on it.
