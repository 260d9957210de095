topic: Railing transitions
order: 265
calculation: railing

provisions:
  transition.road_nearby:
    title: A road or drive meets the approach close to the bridge
    cite: Project data
    symbol: nearby
    input: yes/no

  transition.barrier_length:
    title: Room for roadside barrier between the curved guardrail and the TGB transition
    cite: Project data
    symbol: L_rb
    input: ft
    plausible: 0 ft to 2000 ft

  transition.has_room:
    title: There is room for the preferred transition
    cite: INDOT 61-6.04(01)
    symbol: room
    gives: yes/no
    formula: not road_nearby or barrier_length >= 25 ft

  transition.type:
    title: Bridge railing transition
    cite: INDOT 61-6.04(01), Figure 61-6B
    symbol: transition
    gives: text
    result: yes
    cases:
      not a standard railing: {when: not railing.is_standard, value: special design}
      preferred:
        when: has_room
        lookup: railing.types
        match: {type: railing.type}
        read: transition
      common shape F with no room, then at every end: {when: railing.type == "FC", value: WBC}
      no room: {value: special design}

  transition.guardrail:
    title: Guardrail transition
    cite: INDOT Figure 61-6B
    symbol: guardrail
    gives: text
    result: yes
    applies_if: railing.is_standard and has_room
    lookup: railing.types
    match: {type: railing.type}
    read: guardrail

  transition.cramped:
    title: Transition beside a road or drive
    cite: INDOT 61-6.04(02)
    applies_if: not has_room
    review: >-
      Move the road or drive if that is practical. If not, prefer in turn: the transition on the
      deck, with integral or semi-integral end bents; one modified for guardrail transition WGB, on
      the approach slab; the same on the deck, with integral end bents; an impact attenuator. Detail
      any modified transition on the plans.

  transition.location:
    title: Where the bridge railing transition stands
    cite: Project data
    symbol: location
    input: [approach slab, deck, elsewhere]

  transition.needed:
    title: The railing has a bridge railing transition
    cite: INDOT Figure 61-6B
    symbol: needed
    gives: yes/no
    formula: transition.type != "no transition"

  transition.on_approach:
    title: The transition stands on the approach slab, unless a road or drive prevents it
    cite: INDOT 61-6.04(02)
    note: This is advice, since the manual calls that place ideal and allows the deck too.
    applies_if: needed and not road_nearby
    severity: should
    detailing: yes
    require: location == "approach slab"

  bridge.end_bents:
    title: End bents; jointed if an expansion joint parts the deck from the mudwall
    cite: Project data
    symbol: bents
    input: [integral, semi-integral, jointed]

  transition.post_clearance:
    title: Clearance from the wing to the backs of the guardrail transition's posts
    cite: Project data
    symbol: x_post
    input: in
    plausible: 0 in to 240 in

  transition.on_deck:
    title: A transition on the deck
    cite: INDOT 61-6.04(02)
    applies_if: needed and location == "deck"
    detailing: yes
    require:
      no expansion joint at the mudwall: bridge.end_bents != "jointed"
      posts clear the wing: post_clearance >= 6 in

  transition.approval:
    title: Approval of another place for the transition
    cite: INDOT 61-6.04(02)
    applies_if: needed and location == "elsewhere"
    review: It needs the approval of the Structural Services manager.

  transition.corners:
    title: Transitions at the corners
    cite: INDOT 61-6.04(02)
    review: >-
      Give every corner a transition, the trailing ends of a one-way roadway too. On an approach
      slab, leave room past the wing for the guardrail posts.
