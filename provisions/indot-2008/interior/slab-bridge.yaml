topic: Strip width of a slab bridge
order: 245
calculation: slab_bridge

where:
  W: deck.width
  N_L: live_load.design_lanes

provisions:
  bridge.spans:
    title: Spans
    cite: Project data
    input: list
    columns:
      length: {gives: ft, symbol: L, plausible: 10 ft to 1000 ft}

  slab_bridge.L_1:
    title: Span counted for the strip width
    cite: INDOT 61-2.03
    unit: ft
    least_of:
      shortest span: smallest(bridge.spans.length)
      upper limit: 60 ft

  slab_bridge.W_1:
    title: Width counted for more than one lane
    cite: INDOT 61-2.03
    unit: ft
    least_of:
      slab width: W
      upper limit: 60 ft

  slab_bridge.E_lanes:
    title: Strip width, more than one lane loaded
    cite: INDOT Eq. 61-2.6
    symbol: E_m
    unit: in
    applies_if: N_L > 1
    least_of:
      by span and width: 84.0 + 1.44 * sqrt(L_1 * W_1)
      share of the slab: W / N_L
    where:
      L_1: slab_bridge.L_1 as ft
      W_1: slab_bridge.W_1 as ft

  slab_bridge.E_one_lane:
    title: Strip width, one lane loaded
    cite: AASHTO 4.6.2.3
    via: INDOT 61-2.03, which names the article; the formula is from public implementations
    symbol: E_1
    unit: in
    formula: 10 + 5 * sqrt(L_1 * min(W, 30))
    where:
      L_1: slab_bridge.L_1 as ft
      W: deck.width as ft

  slab_bridge.E:
    title: Strip width for one design lane
    cite: INDOT 61-2.03
    unit: ft
    result: yes
    least_of:
      more than one lane: E_lanes
      one lane: E_one_lane

  slab_bridge.r:
    title: Factor by which skew may reduce the force effects
    cite: AASHTO 4.6.2.3
    via: INDOT 61-2.03, which names the article; the formula is from public implementations
    result: yes
    valid_if:
      a skew that leaves some effect: 1.05 - 0.25 * tan(deck.skew) > 0
    formula: min(1.05 - 0.25 * tan(deck.skew), 1)

  slab_bridge.design:
    title: Design of the slab
    cite: INDOT 61-2.03
    review: >-
      Only the strip width is worked here. Design the strip along the spans for the whole live load
      of AASHTO 3.6.1.2.1, lane load included.
