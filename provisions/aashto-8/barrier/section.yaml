topic: Barrier
order: 100

provisions:
  barrier.type:
    title: Standard barrier, or custom
    cite: Project data
    note: A standard barrier brings the data that its source prints. The job may give the rest.
    symbol: barrier
    input: [custom]
    default: custom

  # A pack adds a barrier with `override: amend`: its name above, and its row here.
  barrier.standards:
    title: Standard barriers
    cite: Standard barrier
    note: Each is a solid concrete parapet with Grade 60 bars. A blank is left to the job.
    columns:
      type: [custom]
      level: [TL-1, TL-2, TL-3, TL-4, TL-5, TL-6]
      height: {gives: in, plausible: 12 in to 120 in}
      thickness: {gives: in, plausible: 4 in to 36 in}
      base: {gives: in, plausible: 4 in to 48 in}
      setback: {gives: in, plausible: 0 in to 24 in}
      cover: {gives: in, plausible: 0.5 in to 6 in}
      fc: {gives: ksi, plausible: 2 ksi to 10 ksi}
      vertical: {gives: bars, plausible: 2 in to 48 in}
      horizontal: bar count
      weight: {gives: klf, plausible: 0.02 klf to 3 klf, optional: yes}
      centroid: {gives: in, plausible: 1 in to 48 in, optional: yes}
    table: |
      type,   level, height, thickness, base, setback, cover, fc, vertical, horizontal, weight, centroid
      custom, -,     -,      -,         -,    -,       -,     -,  -,        -,          -,      -

  barrier.kind:
    title: Kind of traffic railing
    cite: Project data
    symbol: kind
    input: [parapet, post and beam, parapet with rail]
    default: parapet

  barrier.test_level:
    title: Test level, unless barrier.type names a standard barrier
    cite: Standard barrier
    symbol: TL
    input: [TL-1, TL-2, TL-3, TL-4, TL-5, TL-6]
    default: {lookup: barrier.standards, match: {type: barrier.type}, read: level}

  barrier.recess:
    title: Depth of the barrier's toe below the riding surface
    cite: Geometry
    via: MnDOT 9.3 K
    note: The barrier is cast on the structural slab, and any wearing course or overlay is placed against it.
    symbol: h_r
    input: in
    plausible: 0 in to 8 in
    default: deck.wearing_course + deck.asphalt_thickness

  barrier.recess_in_deck:
    title: Depth of the barrier's toe below the top of the concrete
    cite: Geometry
    symbol: h_r,c
    unit: in
    formula: max(recess - deck.asphalt_thickness, 0 in)

  barrier.listed_height:
    title: Height of the standard barrier
    cite: Standard barrier
    symbol: H_std
    unit: in
    lookup: barrier.standards
    match: {type: barrier.type}
    read: height

  barrier.height:
    title: Barrier height, above the surface that it is cast on
    cite: Standard barrier
    note: For a parapet with a rail, it is that of the wall.
    symbol: H
    input: in
    plausible: 12 in to 120 in
    default:
      cases:
        Type S, named by its height above the roadway:
          when: barrier.type == "36 in. Type S" or barrier.type in ("42 in. Type S", "54 in. Type S")
          formula: listed_height + recess
        other standard barriers: listed_height

  barrier.overall_height:
    title: Height of the whole railing, above its base
    cite: Geometry
    symbol: H_all
    unit: in
    cases:
      to the top of the rail: {when: barrier.kind == "parapet with rail", formula: barrier.rail.top}
      to the top of the barrier: barrier.height

  barrier.buried:
    title: Base of the barrier to the surface that wheels run on beside it
    cite: Geometry
    symbol: h_low
    unit: in
    signed: yes
    cases:
      beside a sidewalk that vehicles can mount: {when: sidewalk.in_front, formula: recess + sidewalk.curb_height - lift}
      beside the roadway: recess - lift

  barrier.base_width:
    title: Width of the barrier at its base
    cite: Standard barrier
    note: For posts and beams, it runs from the outer edge of the base plate to the face of the rails.
    symbol: b_base
    input: in
    plausible: 4 in to 48 in
    default: {lookup: barrier.standards, match: {type: barrier.type}, read: base}

  barrier.setback:
    title: Edge of the deck to the back of the barrier
    cite: Standard barrier
    note: With a sidewalk behind the barrier, it runs to the back of the railing at the coping.
    symbol: x_back
    input: in
    plausible: 0 in to 24 in
    default: {lookup: barrier.standards, match: {type: barrier.type}, read: setback}

  barrier.toe:
    title: Edge of the deck to the toe of the barrier
    cite: Geometry
    via: MnDOT 9.3 K
    symbol: x_toe
    unit: in
    cases:
      inside a sidewalk:
        when: sidewalk.behind
        formula: sidewalk.x_behind + sidewalk.width + base_width
      at the edge: setback + base_width

  barrier.back:
    title: Edge of the deck to the back of the barrier, wherever it stands
    cite: Geometry
    symbol: x_heel
    unit: in
    formula: barrier.toe - base_width

  barrier.on_sidewalk:
    title: The barrier stands on top of the raised sidewalk
    cite: Project data
    note: Otherwise it is cast on the slab, and the sidewalk is cast against it.
    symbol: on_walk
    input: yes/no
    default: no

  barrier.lift:
    title: Height of the sidewalk or curb that the barrier stands on, above the slab
    cite: Geometry
    note: For a curb, put its weight in that of the barrier.
    symbol: h_lift
    input: in
    plausible: 0 in to 24 in
    default:
      cases:
        on the sidewalk: {when: sidewalk.present and on_sidewalk, formula: sidewalk.curb_height + recess}
        on the slab: 0 in

  barrier.mean_thickness:
    title: Mean thickness of the barrier
    cite: Standard barrier
    symbol: h_avg
    input: in
    plausible: 4 in to 36 in
    default:
      cases:
        from its outline: {when: barrier.section == "outline", cite: Geometry, formula: outline_thickness}
        as its row lists it: {lookup: barrier.standards, match: {type: barrier.type}, read: thickness}

  barrier.cover:
    title: Clear cover to the barrier's vertical bars
    cite: Standard barrier
    symbol: c_c
    input: in
    plausible: 0.5 in to 6 in
    default: {lookup: barrier.standards, match: {type: barrier.type}, read: cover}

  barrier.fc:
    title: Concrete strength of the barrier
    cite: Standard barrier
    symbol: f'c_b
    input: ksi
    plausible: 2 ksi to 10 ksi
    default: {lookup: barrier.standards, match: {type: barrier.type}, read: fc}

  barrier.fy:
    title: Yield strength of the barrier's bars
    cite: Project data
    via: JTRP Appendix B
    symbol: f_yb
    input: ksi
    plausible: 30 ksi to 100 ksi
    default:
      cases:
        a standard barrier, whatever the deck's bars:
          when: barrier.type != "custom"
          cite: Standard barrier
          formula: 60 ksi
        the same as the deck's:
          formula: deck.fy

  barrier.epsilon_y:
    title: Yield strain of the barrier's bars
    cite: AASHTO 5.6.2.1
    via: MnDOT 9.3 K
    symbol: epsilon_yb
    formula: barrier.fy / steel.E_s

  barrier.vertical_bars:
    title: Vertical bars at the barrier's traffic face
    cite: Standard barrier
    symbol: bars_vert
    input: bars
    plausible: 2 in to 48 in
    default: {lookup: barrier.standards, match: {type: barrier.type}, read: vertical}

  barrier.horizontal_bars:
    title: Horizontal bars at one face of the barrier
    cite: Standard barrier
    symbol: bars_horiz
    input: bar count
    default: {lookup: barrier.standards, match: {type: barrier.type}, read: horizontal}

  barrier.continuous:
    title: The barrier is concrete and structurally continuous
    cite: Project data
    symbol: continuous
    input: yes/no
    default:
      cases:
        posts and beams: {when: barrier.kind == "post and beam", value: no}

  barrier.inboard:
    title: The barrier stands over a bay, with a sidewalk behind it
    cite: Geometry
    symbol: inboard
    gives: yes/no
    formula: sidewalk.behind and overhang.toe.x > deck.overhang
