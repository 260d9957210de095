# What one edge hands to the deck. Every x runs from that edge.

topic: Loads at the edge of the deck
order: 22

provisions:
  edge.wheel_limit:
    title: Edge of the deck to the face of the railing that wheels can reach
    cite: AASHTO 3.6.1.3.1
    via: two public sources
    symbol: x_rail
    unit: ft
    formula: barrier.toe

  edge.roadway:
    title: Edge of the deck to the roadway
    cite: Geometry
    symbol: x_road
    unit: ft
    cases:
      at the curb: {when: sidewalk.in_front, formula: barrier.toe + sidewalk.width}
      at the traffic railing: barrier.toe

  barrier.x_weight:
    title: Edge of the deck to the barrier's center of gravity
    cite: Geometry
    symbol: x_bar
    unit: ft
    valid_if:
      a center of gravity that is over the deck: barrier.centroid <= barrier.toe
    formula: barrier.toe - barrier.centroid

  edge.loads:
    title: Permanent components at this edge
    cite: Statics
    note: A weight is spread evenly from its start to its end.
    symbol: loads
    columns:
      start: {gives: ft, symbol: x_a}
      end: {gives: ft, symbol: x_b}
      weight: {gives: klf, symbol: w}
    rows:
      barrier: {start: barrier.x_weight, end: barrier.x_weight, weight: barrier.weight}
      rail on the barrier:
        when: barrier.kind == "parapet with rail"
        start: barrier.x_weight
        end: barrier.x_weight
        weight: barrier.rail.weight
      raised sidewalk:
        when: sidewalk.present and sidewalk.depth > 0
        start: sidewalk.x_concrete
        end: sidewalk.x_concrete_end
        weight: sidewalk.weight
      pedestrian railing:
        when: sidewalk.has_outer_railing
        start: sidewalk.x_outer_railing
        end: sidewalk.x_outer_railing
        weight: sidewalk.outer_railing_weight
      fence: {when: fence.height > 0, start: fence.x, end: fence.x, weight: fence.weight}
      noise wall: {when: noise_wall.height > 0, start: noise_wall.x, end: noise_wall.x, weight: noise_wall.weight}

  edge.parapet_alone:
    title: A solid parapet is all that this edge carries
    cite: Project data
    symbol: plain
    gives: yes/no
    formula: is_plain and barrier.kind == "parapet" and not deck.has_added_loads

  edge.weights:
    title: Permanent components that may bear on this overhang
    cite: Statics
    symbol: weights
    columns:
      start: {gives: ft, symbol: x_a}
      end: {gives: ft, symbol: x_b}
      weight: {gives: klf, symbol: w}
    rows:
      this edge: {for_each: edge.loads, start: start, end: end, weight: weight}
      added: {for_each: edge.added_loads, start: start, end: end, weight: weight}
