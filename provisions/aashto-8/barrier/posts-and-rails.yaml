topic: Posts and rails
order: 116
calculation: overhang

where:
  L: barrier.post.spacing
  L_t: barrier.L_t
  M_p: barrier.rail.M_p
  P_p: barrier.post.P_p

provisions:
  barrier.rail.M_p:
    title: Plastic moment of all the rails together
    cite: Project data
    input: kip*ft
    plausible: 0.5 kip*ft to 1000 kip*ft

  barrier.rail.height:
    title: Height of the rails' resultant, above the base of the whole railing
    cite: Project data
    note: Weight the height of each rail by its plastic moment.
    symbol: Y
    input: in
    plausible: 12 in to 120 in

  barrier.rail.free_ends:
    title: The rails stop, or lose their strength in bending, at a joint or an end of the bridge
    cite: Project data
    symbol: free_ends
    input: yes/no
    default: yes

  barrier.post.spacing:
    title: Spacing of the posts
    cite: Project data
    symbol: L
    input: ft
    plausible: 2 ft to 20 ft

  barrier.post.M_post:
    title: Plastic moment of one post, at its base
    cite: Project data
    input: kip*ft
    plausible: 0.5 kip*ft to 1000 kip*ft

  barrier.post.P_p:
    title: Force at the rails that yields one post
    cite: AASHTO A13.3.2
    via: two public sources
    unit: kip
    valid_if:
      rails no higher than the top of the railing: barrier.rail.height <= barrier.height
    formula: M_post / barrier.rail.height

  barrier.rail.N_first:
    title: Fewest spans that are longer than half the force
    cite: AASHTO A13.3.2
    via: two public sources
    symbol: N_min
    gives: whole number
    formula: floor(L_t / (2 * L)) + 1

  barrier.rail.N_last:
    title: Most spans to try
    cite: Statics
    note: The resistance only grows beyond this many.
    symbol: N_max
    gives: whole number
    formula: max(ceil(L_t / (2 * L) + sqrt((L_t / (2 * L))^2 + 16 * M_p / (P_p * L))) + 2, 6)

  barrier.rail.modes:
    title: Lengths of railing that may fail
    cite: AASHTO A13.3.2
    via: two public sources
    symbol: modes
    columns:
      x: {gives: ft, symbol: L_N}
    formula: evenly_spaced(N_first * L, L, N_last - N_first + 1)

  barrier.rail.N:
    title: Spans that fail together
    cite: AASHTO A13.3.2
    via: two public sources
    gives: whole number
    for_each: barrier.rail.modes
    formula: round(x / L, 1)

  barrier.rail.R_N:
    title: Resistance over that many spans
    cite: AASHTO A13.3.2
    via: two public sources
    unit: kip
    for_each: barrier.rail.modes
    cases:
      an odd number:
        when: N > 2 * floor(N / 2)
        formula: (16 * M_p + (N - 1) * (N + 1) * P_p * L) / (2 * N * L - L_t)
      an even number: (16 * M_p + N^2 * P_p * L) / (2 * N * L - L_t)

  barrier.rail.R_N_end:
    title: Resistance over that many spans, where the end post fails
    cite: AASHTO A13.3.2
    via: two public sources
    note: N (N + 1) is twice the sum of 1 to N.
    symbol: R_N,end
    unit: kip
    for_each: barrier.rail.modes
    formula: (2 * M_p + N * (N + 1) * P_p * L) / (2 * N * L - L_t)

  barrier.rail.R:
    title: Transverse resistance of the posts and rails
    cite: AASHTO A13.3.2
    via: two public sources
    unit: kip
    formula: smallest(R_N)

  barrier.rail.R_end:
    title: Transverse resistance at an end of the rails
    cite: AASHTO A13.3.2
    via: two public sources
    unit: kip
    formula: smallest(R_N_end)

  barrier.rail.strength:
    title: Resistance of the posts and rails
    cite: AASHTO A13.3.2
    via: two public sources
    applies_if: barrier.kind == "post and beam"
    require:
      interior region: barrier.F_t <= R
      end of the rails: {when: free_ends, require: barrier.F_t <= R_end}

  barrier.rail.resultant_height:
    title: Height of the railing's resistance
    cite: AASHTO A13.2
    via: two public sources
    applies_if: barrier.kind != "parapet"
    detailing: yes
    waivable: no
    where:
      interior: barrier.interior.with_rail
      end: barrier.end.with_rail
      on_wall: barrier.kind == "parapet with rail"
    require:
      posts and rails: {when: not on_wall, require: barrier.rail.height - barrier.buried >= barrier.H_e}
      interior region, at midspan: {when: on_wall, require: interior.Y_span - barrier.buried >= barrier.H_e}
      interior region, at a post: {when: on_wall, require: interior.Y_post - barrier.buried >= barrier.H_e}
      end region, at midspan: {when: on_wall, require: end.Y_span - barrier.buried >= barrier.H_e}
      end region, at a post: {when: on_wall, require: end.Y_post - barrier.buried >= barrier.H_e}

  barrier.rail.details:
    title: What the checks of posts and rails leave out
    cite: AASHTO 13.7.3, A13.1 and A13.2
    via: one public source, TCVN 11823
    applies_if: barrier.kind != "parapet"
    review: >-
      Not checked: the base plates, anchor bolts and splices, which must develop the plastic moments
      given; the posts under F_L, and the rails under F_v; the openings between the rails, and the
      setback of the posts. No check holds for a post on the side of the slab. If the job says that the
      rails have no free ends, detail them so.
