topic: Overhang bars and their development
calculation: overhang

provisions:
  overhang.bottom_bars:
    title: bottom bars
    use: [bar_size, bar_layer, straight_development]
    with: {bars: bars.bottom, cover: deck.bottom_cover, below: deck.bottom_cover}

  overhang.toe.l_available:
    override: replace
    title: Embedment beyond the bars that tie the barrier down
    cite: INDOT 61-5.02(02)
    cases:
      the bolts of a post: {when: barrier.kind == "post and beam", formula: inherited}
      the bars of a wall: max(x - barrier.cover - deck.edge_cover, 0 in)

  barrier.hairpin:
    title: bars across the joint
    topic: Bars that tie the barrier to the deck
    use: straight_development
    with:
      d_b: barrier.dowels.d_b
      A_b: barrier.dowels.A_b
      s: barrier.dowels.s
      f_y: barrier.fy as ksi
      cover: barrier.cover
      below: 0 in

  barrier.hairpin.leg:
    title: Leg of the barrier's tie bar that runs along in the deck
    cite: INDOT 61-5.02(02)
    topic: Bars that tie the barrier to the deck
    symbol: l_leg
    input: in
    plausible: 0 in to 60 in
    default:
      cases:
        standard concrete railing: {when: barrier.type == "INDOT FC", formula: 13 in}

  barrier.hairpin.l_available:
    title: Embedment of the tie bar, down to 2 in. above the soffit and along its leg
    cite: INDOT 61-5.02(02)
    topic: Bars that tie the barrier to the deck
    symbol: l_a
    unit: in
    formula: deck.thickness - barrier.recess_in_deck - 2 in + leg

  barrier.hairpin.development:
    title: Development of the barrier's tie bars in the deck
    cite: INDOT 61-5.02(02)
    topic: Bars that tie the barrier to the deck
    applies_if: barrier.kind != "post and beam" and barrier.dowel_end == "straight"
    detailing: yes
    waivable: no
    require: barrier.dowel_embedment >= l_d

  # AASHTO's check of the anchorage takes the same two lengths, and adds bars that end in a hook.
  barrier.dowel_embedment:
    override: replace
    cite: INDOT 61-5.02(02)
    default:
      cases:
        a hairpin with its leg: {when: barrier.dowel_end == "straight", formula: barrier.hairpin.l_available}

  barrier.anchor.l_d:
    override: replace
    cite: INDOT 61-5.02(02)
    formula: barrier.hairpin.l_d
