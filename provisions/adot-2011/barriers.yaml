# Arizona's standard railings. The guidelines list only their resistances, so a job gives the rest from
# the standard drawing. The two test levels are our inference: with them, the equations give the listed R_w.

topic: Barrier

where:
  is_f_shape: barrier.type in ("SD 1.01", "SD 1.02")
  as_listed: >-
    barrier.is_standard_f_shape and barrier.crash_standard == "NCHRP 350" and barrier.end.M_c >= barrier.listed_M_c_joint
  has_rails: barrier.type in ("SD 1.04", "SD 1.06")

provisions:
  barrier.type:
    override: amend
    cite: ADOT Deck Overhang Design
    input: [SD 1.01, SD 1.02, SD 1.04, SD 1.06]

  barrier.standards:
    override: amend
    cite: ADOT Deck Overhang Design
    table: |
      type,    level, height
      SD 1.01, TL-4,  32
      SD 1.02, TL-5,  42
      SD 1.04, -,     -
      SD 1.06, -,     -

  barrier.kind:
    override: replace
    cite: ADOT Deck Overhang Design
    default:
      cases:
        parapet rail: {when: barrier.type == "SD 1.04", value: parapet with rail}
        two tube rail: {when: barrier.type == "SD 1.06", value: post and beam}
        any other: parapet

  barrier.resistances:
    title: Resistances of the 32 in. and 42 in. F shapes, the parapet rail and the two tube rail
    cite: ADOT Deck Overhang Design
    note: None has a beam at the top of its wall. Only the F shapes list another M_c for open joints.
    columns:
      type: [SD 1.01, SD 1.02, SD 1.04, SD 1.06]
      R_w: kip
      M_c: kip*ft/ft
      M_c_joint: kip*ft/ft
      M_w: kip*ft
      top_rail: kip*ft
      bottom_rail: kip*ft
      post: kip*ft
    table: |
      type,    R_w,   M_c,   M_c_joint, M_w,   top_rail, bottom_rail, post
      SD 1.01, 58.83, 6.17,  14.91,     28.66, -,        -,           -
      SD 1.02, 129.6, 15.16, 24.24,     56.42, -,        -,           -
      SD 1.04, -,     12.04, -,         30.15, 12.65,    12.65,       14.99
      SD 1.06, -,     -,     -,         -,     41.78,    29.21,       93.75

  barrier.is_standard_f_shape:
    title: The barrier is a standard F shape, at its own height
    cite: ADOT Deck Overhang Design
    symbol: F_std
    gives: yes/no
    formula: is_f_shape and barrier.kind == "parapet" and barrier.height == barrier.listed_height

  barrier.M_w:
    override: replace
    cite: ADOT Deck Overhang Design
    cases:
      as listed:
        when: barrier.is_standard_f_shape or barrier.type == "SD 1.04"
        lookup: barrier.resistances
        match: {type: barrier.type}
        read: M_w
      any other wall: inherited

  barrier.interior.M_c:
    override: replace
    cite: ADOT Deck Overhang Design
    cases:
      as listed:
        when: barrier.is_standard_f_shape or barrier.type == "SD 1.04"
        lookup: barrier.resistances
        match: {type: barrier.type}
        read: M_c
      any other wall: inherited

  barrier.listed_M_c_joint:
    title: Listed resistance about the horizontal axis, at an open joint
    cite: ADOT Deck Overhang Design
    symbol: M_c,joint
    unit: kip*ft/ft
    applies_if: is_f_shape
    lookup: barrier.resistances
    match: {type: barrier.type}
    read: M_c_joint

  barrier.end.M_c:
    override: replace
    cite: ADOT Deck Overhang Design
    cases:
      as listed for open joints: {when: barrier.is_standard_f_shape, formula: barrier.listed_M_c_joint}
      any other wall: inherited

  barrier.listed_R_w:
    title: Listed transverse resistance
    cite: ADOT Deck Overhang Design
    note: >-
      It loads the deck wherever it is more than the yield line gives. The barrier itself is
      credited only with what the yield line gives.
    symbol: R_w,std
    unit: kip
    applies_if: is_f_shape
    lookup: barrier.resistances
    match: {type: barrier.type}
    read: R_w

  barrier.rail.M_top:
    title: Plastic moment of the top rail
    cite: ADOT Deck Overhang Design
    symbol: M_p,top
    unit: kip*ft
    applies_if: has_rails
    lookup: barrier.resistances
    match: {type: barrier.type}
    read: top_rail

  barrier.rail.M_bottom:
    title: Plastic moment of the bottom rail
    cite: ADOT Deck Overhang Design
    symbol: M_p,bot
    unit: kip*ft
    applies_if: has_rails
    lookup: barrier.resistances
    match: {type: barrier.type}
    read: bottom_rail

  barrier.rail.M_p:
    override: replace
    cite: ADOT Deck Overhang Design
    default:
      cases:
        a parapet rail with a fence, which has no bottom rail:
          when: barrier.type == "SD 1.04" and fence.height > 0
          formula: barrier.rail.M_top
        both rails: {when: has_rails, formula: barrier.rail.M_top + barrier.rail.M_bottom}

  barrier.post.M_post:
    override: replace
    cite: ADOT Deck Overhang Design
    default:
      cases:
        as listed: {when: has_rails, lookup: barrier.resistances, match: {type: barrier.type}, read: post}

  barrier.as_drawn:
    title: The railing is that of its standard drawing
    cite: ADOT Deck Overhang Design
    calculation: overhang
    applies_if: barrier.is_standard_f_shape or has_rails
    review: >-
      Its resistances are taken as listed, whatever the job says of its bars and concrete. Confirm that
      those, its section and its weight are the standard drawing's, which we do not have, and that
      it was crash tested to this bridge's test level.

  barrier.parapet_curb:
    title: Curb of the parapet rail
    cite: ADOT Deck Overhang Design
    calculation: overhang
    applies_if: barrier.type == "SD 1.04"
    review: The listed resistances take the curb to be 11 in. high at the parapet. Confirm that it is.

  barrier.end.strength:
    override: replace
    cite: AASHTO A13.3.1
    via: INDOT 61-5.02(02)
    applies_if: barrier.kind == "parapet" and not as_listed

  barrier.end.standard_strength:
    title: Resistance of the standard F shape at an open joint
    cite: AASHTO A13.3.1
    via: INDOT 61-5.02(02)
    note: >-
      This is advice, since a crash-tested railing that is built unchanged needs no analysis (AASHTO
      13.7.3.1.1, by TCVN 11823), and the guidelines list these moments only to design the deck. By
      them, each F shape falls a little short here of the test level that we infer for it.
    topic: Yield line of the barrier
    calculation: overhang
    applies_if: as_listed
    severity: should
    require: barrier.F_t <= R_w

templates:
  collision:
    override: amend
    provisions:
      F:
        override: replace
        cite: AASHTO A13.4.2
        via: JTRP 3.2.1
        greatest_of:
          the barrier's own resistance: inherited
          as listed: {when: barrier.is_standard_f_shape, cite: ADOT Deck Overhang Design, formula: barrier.listed_R_w}
