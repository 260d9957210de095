topic: Transverse edge beam
order: 240
calculation: edge_beam

provisions:
  edge_beam.width:
    title: Width of the edge beam
    cite: Project data
    symbol: b_e
    input: in
    plausible: 8 in to 96 in

  edge_beam.depth:
    title: Depth of the edge beam, from the riding surface
    cite: Project data
    symbol: h_e
    input: in
    plausible: 6 in to 96 in

  edge_beam.top_bars:
    title: Top bars added to those of the deck
    cite: Project data
    symbol: bars_top,e
    input: bar count or none

  edge_beam.bottom_bars:
    title: Bottom bars of the edge beam; none if the deck has no edge beam
    cite: Project data
    symbol: bars_bot,e
    input: bar count or none
    default: none

  edge_beam.stirrups:
    title: Stirrups of the edge beam
    cite: Project data
    symbol: bars_v
    input: bars
    plausible: 2 in to 48 in

  edge_beam.stirrup_legs:
    title: Vertical legs of one stirrup
    cite: Project data
    symbol: n_v
    input: whole number
    plausible: 1 to 8

  edge_beam.width_limit:
    title: Width of the edge beam
    cite: INDOT 61-5.03(02)
    detailing: yes
    require: width >= 2 ft

  edge_beam.span:
    title: Span between girders, along the joint
    cite: INDOT 61-5.03(01)
    note: On a skew, both wheels of an axle are still put on the beam, which is on the safe side.
    symbol: L_e
    unit: ft
    formula: girders.spacing / cos(deck.skew)

  edge_beam.w_DC:
    title: Weight of the edge beam
    cite: INDOT 61-5.03(02)
    unit: klf
    formula: concrete.unit_weight * width * depth

  edge_beam.w_DW:
    title: Future wearing surface on the edge beam
    cite: INDOT 61-5.03(02)
    unit: klf
    formula: dead_load.w_surface * width

  edge_beam.P_DC:
    title: Weight of one barrier on the edge beam
    cite: INDOT 61-5.03(02)
    unit: kip
    formula: left.barrier.weight * stretch * width

  edge_beam.P_u:
    title: Factored wheel; the beam carries one whole axle of each truck
    cite: INDOT 61-5.03(01)
    unit: kip
    formula: loads.eta * loads.gamma_LL * live_load.wheel * (1 + live_load.IM)

  edge_beam:
    title: edge beam
    use: continuous_beam
    with: {width: 1, carried: edge_beam.width}

  edge_beam.anchorage:
    title: Anchorage of the bottom bars
    cite: INDOT 61-5.03(01)
    review: >-
      Straight bars between the girders must develop by AASHTO 5.11.2.1. If they cannot, use
      crankshaft bars, in two lengths lapped over a girder at or next to the roadway's centerline.

  edge_beam.unchecked:
    title: What the manual's procedure leaves out
    cite: INDOT 61-5.03(02), Figures 61-5H and 61-5 I
    review: >-
      Run the beam from coping to coping, at its full depth and with its stirrups, as these checks
      take it. Not checked: the development of its top bars at the copings, the shear just inside
      the outer girders, and crack control.
