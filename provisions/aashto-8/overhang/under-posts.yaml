# A post on a base plate, on top of the deck. The plate's outer edge is the back of the barrier.

topic: The deck under a post
order: 137
calculation: overhang

where:
  W_b: barrier.post.plate_width
  D: barrier.post.bolt_reach
  B: barrier.post.depth
  L_post: barrier.post.spacing

templates:
  under_post:
    title: The lengths of deck that carry one post
    parameters:
      room: length of deck beside the plate, on its shorter side
    provisions:
      L:
        title: Length of deck that carries the post, at its innermost bolts
        cite: AASHTO A13.4.3.1
        via: two public sources
        note: This is W_b + D, less what a joint or the next post cuts off. That cut is these rules' reading.
        symbol: b_1
        unit: ft
        formula: W_b + min(D / 2, overhang.post.room) + min(D / 2, room)

      b:
        title: Length of deck that carries the post, at the girder section
        cite: AASHTO A13.4.3.1
        via: two public sources
        note: This is 2 X + W_b, up to the spacing of the posts, less what a joint cuts off.
        symbol: b_2
        unit: ft
        formula: W_b + min(overhang.post.X, overhang.post.room) + min(overhang.post.X, room)

provisions:
  barrier.post.plate_width:
    title: Width of the base plate, along the bridge
    cite: Project data
    symbol: W_b
    input: in
    plausible: 3 in to 48 in

  barrier.post.bolt_reach:
    title: Outer edge of the base plate to its innermost bolts
    cite: Project data
    symbol: D
    input: in
    plausible: 2 in to 36 in

  barrier.post.end_distance:
    title: Joint or end of the deck to the nearest base plate
    cite: Project data
    symbol: e_end
    input: in
    plausible: 0 in to 240 in
    default: 0 in

  barrier.post.flange_area:
    title: Area of the post's compression flange
    cite: Project data
    symbol: A_f
    input: in^2
    plausible: 0.2 in^2 to 30 in^2

  barrier.post.fy:
    title: Yield strength of the post
    cite: Project data
    symbol: F_y
    input: ksi
    plausible: 15 ksi to 100 ksi

  barrier.post.depth:
    title: Distance between the post's resultants of tension and compression
    cite: Project data
    symbol: B
    input: in
    plausible: 2 in to 24 in

  barrier.post.edge_distance:
    title: Edge of the deck to the post's resultant of compression
    cite: Project data
    note: Left out, it is taken to the outer edge of the base plate, which is on the safe side.
    symbol: E
    input: in
    plausible: 0 in to 600 in
    default: barrier.back

  overhang.post.room:
    title: Half the clear distance between two base plates
    cite: Geometry
    symbol: s_half
    unit: in
    valid_if:
      base plates that do not overlap: W_b <= L_post
    formula: (L_post - W_b) / 2

  overhang.post.end_room:
    title: Length of deck beside the last base plate
    cite: Geometry
    symbol: s_end
    unit: in
    formula: min(barrier.post.end_distance, room)

  overhang.post.X:
    title: Outer edge of the base plate to the girder section
    cite: AASHTO A13.4.3.1
    via: two public sources
    unit: ft
    formula: max(overhang.flange.x - barrier.back, 0 in)

  overhang.interior.post:
    title: interior region
    use: under_post
    with: {room: overhang.post.room}

  overhang.end.post:
    title: end region
    use: under_post
    with: {room: overhang.post.end_room}

  overhang.post.P_v:
    title: Vertical force on one post
    cite: AASHTO A13.4.3.1
    via: two public sources
    unit: kip
    formula: barrier.F_v * L_post / barrier.L_v

  overhang.post.V_u:
    title: Punching force under the post
    cite: AASHTO A13.4.3.2
    via: one public source, TCVN 11823
    unit: kip
    formula: barrier.post.flange_area * barrier.post.fy

  overhang.post.h:
    title: Depth of the slab that resists punching
    cite: Geometry
    note: A curb or a sidewalk under the post is not counted.
    unit: in
    cases:
      in a bay: {when: barrier.inboard, formula: deck.structural_thickness}
      on the overhang: deck.structural_thickness + overhang.thickening

  overhang.post.beta_c:
    title: Long side of the loaded area over its short side
    cite: AASHTO A13.4.3.2
    via: one public source, TCVN 11823
    formula: max(W_b / D, D / W_b)

  overhang.post.v_c:
    title: Shear stress that the concrete resists
    cite: AASHTO A13.4.3.2
    via: one public source, TCVN 11823
    note: The factor for lightweight concrete is added here, on the safe side.
    unit: ksi
    formula: min(0.0632 + 0.1264 / beta_c, 0.1264) * concrete.lambda * sqrt(fc)
    where:
      fc: deck.fc as ksi

  overhang.post.l_side:
    title: Each side of the punched perimeter, across the deck
    cite: AASHTO A13.4.3.2
    via: one public source, TCVN 11823
    unit: in
    formula: barrier.post.edge_distance + min(B / 2 + h / 2, B)

  overhang.post.b_o:
    title: Punched perimeter
    cite: AASHTO A13.4.3.2
    via: one public source, TCVN 11823
    note: The article has only the first of these. The others are these rules' reading.
    unit: in
    least_of:
      open to the edge of the deck: W_b + h + 2 * l_side
      closed, far from the edge: {cite: Geometry, formula: "2 * (W_b + h) + 4 * min(B / 2 + h / 2, B)"}
      open to a joint as well: {cite: Geometry, formula: barrier.post.end_distance + W_b + h / 2 + l_side}

  overhang.post.V_n:
    title: Nominal resistance to punching
    cite: AASHTO A13.4.3.2
    via: one public source, TCVN 11823
    unit: kip
    formula: v_c * b_o * h

  overhang.post.punching:
    title: Punching of the deck under a post
    cite: AASHTO A13.4.3.2
    via: one public source, TCVN 11823
    applies_if: barrier.kind == "post and beam"
    require: V_u <= overhang.phi * V_n
