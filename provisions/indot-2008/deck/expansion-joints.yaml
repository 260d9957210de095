topic: Expansion joint
order: 225
calculation: expansion_joint

provisions:
  bridge.work:
    title: New bridge or repair
    cite: Project data
    symbol: work
    input: [new, repair]

  expansion_joint.length:
    title: Expansion length at the joint
    cite: Project data
    symbol: L_exp
    input: ft
    plausible: 5 ft to 5000 ft

  expansion_joint.movement:
    title: Whole movement at the joint, for a cold climate
    cite: INDOT 61-4.06(03)
    note: The temperature ranges are in AASHTO Table 3.12.2.1-1, which our sources do not quote.
    symbol: Delta_j
    input: in
    plausible: 0 in to 48 in

  expansion_joint.recommended:
    title: Joint that suits the movement
    cite: INDOT 61-4.06(03)
    symbol: joint_rec
    gives: [strip seal, modular]
    result: yes
    cases:
      within reach of class SS: {when: length <= 400 ft and movement <= 4 in, value: strip seal}
      beyond it, type M: {value: modular}

  expansion_joint.type:
    title: Expansion joint chosen
    cite: Project data
    symbol: joint
    input: [compression seal, sealing system, strip seal, modular]

  expansion_joint.permitted:
    title: The type of joint is permitted
    cite: INDOT 61-4.06(03)
    detailing: yes
    require:
      no type BS compression seal: type != "compression seal"

  expansion_joint.suits:
    title: The joint suits the bridge
    cite: INDOT 61-4.06(03)
    applies_if: type != "compression seal"
    detailing: yes
    waivable: no
    require:
      a sealing system is for rehabilitation: {when: type == "sealing system", require: bridge.work == "repair"}
      length for a strip seal: {when: type == "strip seal", require: length <= 400 ft}
      movement of a strip seal: {when: type == "strip seal", require: movement <= 4 in}
      modular only beyond a strip seal: {when: type == "modular", require: recommended == "modular"}

  expansion_joint.sealing_system:
    title: Movement of a sealing system
    cite: INDOT 61-4.06(03)
    applies_if: type == "sealing system"
    review: The manual gives no range for this joint. Confirm that it takes the movement.

  expansion_joint.setting:
    title: Setting a strip seal
    cite: INDOT 61-4.06(03)
    applies_if: type == "strip seal"
    review: Show the expansion length, in feet, on the General Plan. The contractor sets the gap from it.

  expansion_joint.spliced:
    title: The modular joint has a field splice
    cite: Project data
    symbol: spliced
    input: yes/no

  expansion_joint.support_spacing:
    title: Spacing of the support beams at the splice
    cite: Project data
    symbol: s_sb
    input: in
    plausible: 6 in to 120 in

  expansion_joint.support_offset:
    title: Construction joint to the centerline of a support box
    cite: Project data
    symbol: x_sb
    input: in
    plausible: 0 in to 60 in

  expansion_joint.splice:
    title: Supports at the field splice of a modular joint
    cite: INDOT 61-4.06(03), Figure 61-4 I
    applies_if: type == "modular" and spliced
    detailing: yes
    require:
      support beams: support_spacing <= 2 ft
      support box: 9 in <= support_offset <= 12 in

  expansion_joint.seal:
    title: Seal of a modular joint
    cite: INDOT 61-4.06(03)
    applies_if: type == "modular"
    review: The seal crosses the roadway in one piece, even at a splice. So should the rails, if they can.
