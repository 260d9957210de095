topic: Deck joints and pours
order: 220
calculation: placement

where:
  W: deck.width

provisions:
  pours.width_relief:
    title: What lets a wide deck shrink across its width
    cite: Project data
    symbol: relief
    input: [nothing, open joint, closure pour]

  pours.closure_width:
    title: Width of the closure pour
    cite: Project data
    symbol: b_cp
    input: ft
    plausible: 0.5 ft to 20 ft

  pours.wide_deck:
    title: Longitudinal open joint or closure pour in a wide deck
    cite: INDOT 61-4.06(01)
    applies_if: W > 90 ft
    detailing: yes
    require:
      provided: width_relief != "nothing"
      width of a closure pour: {when: width_relief == "closure pour", require: closure_width >= 2 ft}

  pours.closure:
    title: Closure pour
    cite: INDOT 61-4.06(01)
    applies_if: W > 90 ft and width_relief == "closure pour"
    review: Lap the transverse bars inside the closure, and leave it open as long as the schedule allows.

  pours.bearings:
    title: Bearings under a wide deck
    cite: INDOT 61-4.06(01)
    applies_if: W > 50 ft
    review: The bearings should let the deck move sideways with temperature and shrinkage.

  deck.varying_section:
    title: The breaks in the cross slope change along the deck, as in a superelevation runout
    cite: Project data
    symbol: varying
    input: yes/no

  deck.phased:
    title: The deck is built in phases
    cite: Project data
    symbol: phased
    input: yes/no

  pours.needs_longitudinal_joint:
    title: A longitudinal construction joint is needed
    cite: INDOT 61-4.06(02)
    symbol: joint
    gives: yes/no
    result: yes
    formula: W >= 65 ft or deck.varying_section or deck.phased

  pours.widest:
    title: Width of the widest pour
    cite: Project data
    symbol: b_pour
    input: ft
    plausible: 2 ft to 400 ft

  pours.width_limit:
    title: Width of a pour
    cite: INDOT 61-4.06(02)
    note: The manual gives the limit as 50 ft to 55 ft, and the greater is taken.
    applies_if: needs_longitudinal_joint
    detailing: yes
    require:
      a joint divides the deck: widest < W
      widest pour: widest <= 55 ft

  pours.longitudinal_joint:
    title: Place of a longitudinal construction joint
    cite: INDOT 61-4.06(02)
    applies_if: needs_longitudinal_joint
    review: >-
      Use as few joints as will do. Put each on a lane line, or up to 1 ft outside the lane near a
      curb; off the girder flanges, unless the phasing forbids; and clear of the transverse laps.

  bridge.length:
    title: Length of the bridge
    cite: Project data
    symbol: L_bridge
    input: ft
    plausible: 10 ft to 50000 ft

  placement.extra_area:
    title: Cross-section of the fillets and of the thickening of the overhangs
    cite: Project data
    symbol: A_extra
    input: ft^2
    plausible: 0 ft^2 to 200 ft^2

  pours.volume:
    title: Concrete in the deck
    cite: INDOT 61-4.06(02)
    symbol: V
    unit: yd^3
    formula: (W * deck.thickness + placement.extra_area) * bridge.length

  pours.in_one:
    title: A deck on steel girders may be placed in one pour
    cite: INDOT 61-4.06(02)
    symbol: one_pour
    gives: yes/no
    result: yes
    applies_if: girders.is_steel
    formula: volume < 260 yd^3

  pours.sequence:
    title: Pour sequence on steel girders
    cite: INDOT 61-4.06(02), Figure 61-4G
    applies_if: girders.is_steel and not in_one
    review: >-
      Consider joints near the points of dead load contraflexure, away from girder splices, with the
      positive moment lengths placed first, and show a pour diagram. A deck cast with integral end
      bents can usually still be one pour.

  pours.continuous:
    title: The girders are continuous over a pier
    cite: INDOT 61-4.06(02)
    symbol: continuous
    gives: yes/no
    formula: bridge.continuity == "continuous girders"

  pours.pier_joint_offset:
    title: Transverse construction joints, each side of a pier's centerline
    cite: INDOT 61-4.06(02)
    symbol: x_joint
    unit: ft
    applies_if: not girders.is_steel and continuous
    result: yes
    formula: 2.5 ft

  pours.pier_length:
    title: Length of the pour over a pier
    cite: INDOT Figure 61-4F
    symbol: L_pier
    unit: ft
    applies_if: not girders.is_steel and continuous
    result: yes
    formula: 2 * pier_joint_offset

  pours.over_piers:
    title: Pour sequence on continuous prestressed beams
    cite: INDOT 61-4.06(02), Figure 61-4F
    applies_if: not girders.is_steel and continuous
    review: >-
      Show a pour diagram and its note. Intermediate diaphragms come before the deck; the short
      length over each pier comes last, with its diaphragm.

  pours.diaphragms:
    title: Diaphragms of prestressed beams
    cite: INDOT 61-4.06(02)
    applies_if: not girders.is_steel
    review: Provide concrete diaphragms at the bearings, and pour them with the deck.

  bridge.end_span:
    title: End span; of the two, the shorter against its neighbor
    cite: Project data
    symbol: L_end
    input: ft
    plausible: 10 ft to 1000 ft

  bridge.adjacent_span:
    title: Span next to that end span
    cite: Project data
    symbol: L_adj
    input: ft
    plausible: 10 ft to 1000 ft

  pours.uplift:
    title: Uplift at an end bent during the pour
    cite: INDOT 61-4.06(02)
    applies_if: girders.is_steel and continuous and bridge.end_span <= 60 % * bridge.adjacent_span
    review: >-
      The short end span may lift. If that matters, put a joint in it and pour its far end first, as
      a counterweight.

  pours.effects:
    title: Effects of the pour sequence on steel girders
    cite: INDOT 61-4.06(02)
    applies_if: girders.is_steel and continuous
    review: Work out what the sequence does to camber, screed elevations and stresses.

  pours.hold_down:
    title: Uplift at an end bent under live load
    cite: INDOT 61-4.06(02)
    applies_if: continuous
    review: >-
      If a short end span can lift, show a counterweight or hold-downs on the plans. The concrete of
      an integral end bent counts as a counterweight.
