# Heights run from the base of the wall.

topic: Parapet with a rail
order: 117
calculation: overhang

where:
  L: barrier.post.spacing
  L_t: barrier.L_t
  M_p: barrier.rail.M_p
  H_R: barrier.rail.height
  H_w: barrier.height

templates:
  rail_on_wall:
    title: A wall and the rail on it, struck at midspan of the rail or at a post
    parameters:
      R_w: resistance of the wall alone
      free_end: whether the rail stops here
    provisions:
      R_R:
        title: Resistance of the rail over one span
        cite: AASHTO A13.3.3
        via: one public source, TCVN 11823
        note: The article gives no case for a free end. There the rail has one hinge, as in A13.3.2.
        unit: kip
        valid_if:
          a span longer than half the force: 2 * L > L_t
        cases:
          at a free end: {when: free_end, formula: 2 * M_p / (2 * L - L_t)}
          continuous: 16 * M_p / (2 * L - L_t)

      R_R2:
        title: Resistance of the rail over two spans, without the post between them
        cite: AASHTO A13.3.3
        via: one public source, TCVN 11823
        symbol: R'_R
        unit: kip
        cases:
          at a free end, which has one span: {when: free_end, formula: R_R}
          continuous: 16 * M_p / (4 * L - L_t)

      R_span:
        title: Resistance at midspan of the rail
        cite: AASHTO A13.3.3
        via: one public source, TCVN 11823
        unit: kip
        formula: R_R + R_w

      Y_span:
        title: Height of the resistance at midspan
        cite: AASHTO A13.3.3
        via: one public source, TCVN 11823
        unit: in
        formula: (R_R * H_R + R_w * H_w) / R_span

      P_p:
        title: Force at the rail that one post takes
        cite: AASHTO A13.3.3
        via: one public source, TCVN 11823
        unit: kip
        valid_if:
          a rail above the top of the wall: H_R > H_w
        least_of:
          the post yields: barrier.post.M_post / (H_R - H_w)
          the wall under it yields: {cite: Statics, formula: R_w * H_w / H_R}

      R_w2:
        title: Resistance that the post leaves to the wall
        cite: AASHTO A13.3.3
        via: one public source, TCVN 11823
        symbol: R'_w
        unit: kip
        formula: (R_w * H_w - P_p * H_R) / H_w

      R_post:
        title: Resistance at a post
        cite: AASHTO A13.3.3
        via: one public source, TCVN 11823
        unit: kip
        formula: P_p + R_R2 + R_w2

      Y_post:
        title: Height of the resistance at a post
        cite: AASHTO A13.3.3
        via: one public source, TCVN 11823
        unit: in
        formula: (P_p * H_R + R_R2 * H_R + R_w2 * H_w) / R_post

      R_max:
        title: Most force that the wall and the rail hand to the deck
        cite: AASHTO A13.4.2
        via: one public source, TCVN 11823
        note: The article is written for a wall alone. To add the rail's force is these rules' reading.
        unit: kip
        formula: max(R_span, R_post)

      strength:
        title: Resistance of the wall and its rail
        cite: AASHTO A13.3.3
        via: one public source, TCVN 11823
        applies_if: barrier.kind == "parapet with rail"
        require:
          at midspan of the rail: barrier.F_t <= R_span
          at a post: barrier.F_t <= R_post

provisions:
  barrier.rail.top:
    title: Height of the top of a rail on a parapet, above the base of the wall
    cite: Project data
    symbol: H_top
    input: in
    plausible: 12 in to 120 in
    default: barrier.rail.height

  barrier.rail.weight:
    title: Weight of the rail and its posts, on a parapet
    cite: Project data
    symbol: w_rail
    input: klf
    plausible: 0.001 klf to 1 klf
    default:
      cases:
        no rail stands on a parapet: {when: barrier.kind != "parapet with rail", formula: 0 klf}

  barrier.interior.with_rail:
    title: interior region
    use: rail_on_wall
    with: {R_w: barrier.interior.R_w, free_end: 'no'}

  barrier.end.with_rail:
    title: end region
    use: rail_on_wall
    with: {R_w: barrier.end.R_w, free_end: barrier.rail.free_ends}
