topic: Railing type
order: 255
calculation: railing

provisions:
  railing.type:
    title: Railing type
    cite: INDOT 61-6.02
    symbol: railing
    input: [TS-1, PF-2, PS-2, TX, FC, TR, CF-1, PS-1, PF-1, FT, TF-2, vertical wall, other]
    default:
      cases:
        the barrier of the overhang design: {when: barrier.type == "INDOT FC", value: FC}

  railing.is_standard:
    title: The railing is one of INDOT's standard types
    cite: INDOT 61-6.02(01)
    symbol: standard
    gives: yes/no
    formula: not railing.type in ("vertical wall", "other")

  railing.types:
    title: Standard railings
    cite: INDOT Figure 61-6B
    columns: {type: text, level: whole number, height: in, mounting: text, transition: text, guardrail: text}
    table: |
      type, level, height, mounting,         transition,    guardrail
      TS-1, 2,     33,     coping,           no transition, TGS-1
      PF-2, 2,     42,     deck,             TPF-2,         TGB
      PS-2, 2,     42,     sidewalk,         TPS-2,         TGB
      TX,   2,     42,     deck or sidewalk, TTX,           TGB
      FC,   4,     33,     deck,             TBC,           TGB
      TR,   4,     34,     existing parapet, no transition, TGB
      CF-1, 4,     35,     deck,             no transition, TGT
      PS-1, 4,     42,     sidewalk,         TPS-1,         TGB
      PF-1, 4,     50,     deck,             TPF-1,         TGB
      FT,   5,     45,     deck,             TBT,           TGB
      TF-2, 5,     50,     deck,             PBT,           TGB
      vertical wall, -, -, -,                -,             -
      other,         -, -, -,                -,             -

  railing.level:
    title: Test level of the railing
    cite: INDOT Figure 61-6B
    symbol: TL
    gives: whole number
    cases:
      standard type:
        when: is_standard
        lookup: railing.types
        match: {type: railing.type}
        read: level
      as tested, or as the shape F that a wall matches: design_level

  railing.height:
    title: Whole height of the traffic railing
    cite: INDOT Figure 61-6B
    symbol: H_rail
    input: in
    plausible: 20 in to 120 in
    default:
      lookup: railing.types
      match: {type: railing.type}
      read: height

  railing.mounting:
    title: What the railing stands on
    cite: INDOT Figure 61-6B
    symbol: mounting
    gives: text
    lookup: railing.types
    match: {type: railing.type}
    read: mounting

  railing.design_level:
    title: Test level for which the barrier and overhang are designed
    cite: INDOT 61-5.02(02)
    symbol: TL_d
    gives: whole number
    lookup: railing.levels
    match: {test: barrier.test_level}
    read: level

  railing.strong_enough:
    title: Test level of the railing
    cite: INDOT 61-6.02(01)
    detailing: yes
    waivable: no
    require:
      railing: railing.level >= required_level
      design forces: design_level >= required_level

  railing.permitted:
    title: Standard types that reach the required level
    cite: INDOT Figure 61-6B
    symbol: types
    gives: text
    result: yes
    cases:
      TL-5:
        when: required_level >= 5
        value: FT, TF-2
      TL-4:
        when: required_level > 2
        value: FC, TR, CF-1, PS-1, PF-1, or a TL-5 type
      TL-2:
        value: TS-1, PF-2, PS-2, TX, or a TL-4 or TL-5 type

  railing.local_only:
    title: Type TS-1 stands on a local agency's collector or local road
    cite: INDOT Figure 61-6B
    applies_if: railing.type == "TS-1"
    detailing: yes
    require: road.class in ("local collector", "local road")

  railing.replaces_aluminum:
    title: The railing replaces an aluminum one, and the bridge is otherwise unchanged
    cite: Project data
    symbol: retrofit
    input: yes/no

  railing.retrofit_only:
    title: Type TR is a retrofit
    cite: INDOT Figure 61-6B
    applies_if: railing.type == "TR"
    detailing: yes
    require: replaces_aluminum

  railing.approval:
    title: Papers for a railing that is not standard
    cite: INDOT 61-6.02(02)
    applies_if: railing.type == "other"
    review: >-
      Supply FHWA's acceptance letter and the details as crash tested. For a modified railing, add
      its details, and calculations that show the same shape, strength and performance. Show that a
      suitable transition or end treatment exists; without one, the railing cannot be used.

  railing.details:
    title: Railing details
    cite: INDOT 61-6.03, Figure 61-6B
    review: >-
      Put delineators on each railing and on the traffic face of its transitions, but not on a
      railing behind a sidewalk. On a superelevated deck, set a shape F railing as the Standard
      Drawings show. Where looks matter and TL-2 will do, consider type TX.

  railing.construction:
    title: Joints and ties of a concrete railing
    cite: INDOT 61-5.04
    review: >-
      Cast a concrete railing with no contraction joints, open only at the ends of the structure and
      at expansion joints. Design the ties of any railing, curb, sidewalk or median that is cast
      continuously for full composite action with the deck (AASHTO 5.8.4).

  barrier.mash.adoption: {override: amend, cite: INDOT Figure 61-6B, calculation: railing}
