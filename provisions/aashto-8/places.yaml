# A deck's two edges. Each clause for an edge is written once; a job says what differs.

places:
  names: {left: left edge, right: right edge}
  may_differ:
    - deck.overhang
    - barrier
    - overhang
    - first_bay
    - edge
    - sidewalk
    - railing
    - fence
    - noise_wall
    - bars.overhang_added
    - bars.overhang_added_hooked
    - bars.overhang_added_reach
    - bars.overhang_end_reach
    - deck.edge_cover
    - deck.edge_thickness
    - punching
    - joint_shear
    - bars.overhang_end
    - bars.overhang_end_hooked
    - bars.overhang_end_replaces
  told_apart:
    edge.side: [left, right]
    girders.side: [girders.spacings]
    deck.side: [deck.line_loads, deck.area_loads]
