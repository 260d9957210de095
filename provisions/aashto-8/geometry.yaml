topic: Geometry and materials
order: 10

provisions:
  bridge.use:
    title: What the bridge carries
    cite: Project data
    symbol: use
    input: [vehicular, pedestrian]
    default: vehicular

  deck.thickness:
    title: Deck thickness, wearing course included
    cite: Project data
    symbol: t
    input: in
    plausible: 3 in to 36 in

  deck.wearing_course:
    title: Concrete wearing course
    cite: Project data
    symbol: t_wc
    input: in
    plausible: 0 in to 6 in

  deck.width:
    title: Deck width, out to out
    cite: Project data
    symbol: b_deck
    input: ft
    plausible: 6 ft to 400 ft
    default: deck.framed_width

  deck.framed_width:
    title: Width that the girders and the overhangs take up
    cite: Project data
    symbol: b_frame
    unit: ft
    formula: left.deck.overhang + girders.outer_distance + right.deck.overhang

  deck.width_mismatch:
    title: The deck's width disagrees with its girders and overhangs
    cite: Project data
    calculation: interior
    applies_if: deck.design_method == "traditional" and abs(deck.width - deck.framed_width) > 1 in
    review: >-
      `deck.width` differs from what the girders and the overhangs take up. Correct it, or leave it
      out. Give unequal bays as `girders.spacings`, and unequal overhangs under `left` and `right`.

  deck.overhang:
    title: Overhang, from the centerline of the outer girder
    cite: Project data
    symbol: L_oh
    input: ft
    plausible: 0.5 ft to 20 ft

  deck.skew:
    title: Skew angle
    cite: Project data
    symbol: theta
    input: deg
    plausible: 0 deg to 80 deg

  deck.top_cover:
    title: Clear cover to the top bars, from the riding surface
    cite: Project data
    symbol: c_top
    input: in
    plausible: 0.5 in to 8 in

  deck.bottom_cover:
    title: Clear cover to the bottom bars
    cite: Project data
    symbol: c_bot
    input: in
    plausible: 0.5 in to 6 in

  deck.sacrificial:
    title: Top depth that adds no strength
    cite: AASHTO 9.7.1.1
    via: MnDOT 9.3 G
    note: A wearing course may be milled off, so it is not counted on in compression.
    symbol: t_sac
    input: in
    plausible: 0 in to 6 in
    default: deck.wearing_course

  deck.structural_thickness:
    title: Structural thickness
    cite: Geometry
    via: MnDOT 9.3 G
    symbol: t_s
    unit: in
    formula: deck.thickness - deck.sacrificial

  girders.type:
    title: Girder type
    cite: Project data
    symbol: girder
    input: [precast I, precast rectangular, steel, concrete box, cast-in-place T, steel tub]

  girders.is_steel:
    title: The girders are steel
    cite: Project data
    symbol: steel
    gives: yes/no
    formula: girders.type in ("steel", "steel tub")

  girders.count:
    title: Number of girders
    cite: Project data
    symbol: N_g
    input: whole number
    plausible: 2 to 100
    required: yes
    default:
      cases:
        from the listed bays: {when: not girders.evenly_spaced, formula: count(girders.spacings) + 1}

  girders.spacing:
    title: Girder spacing, square to the girders
    cite: Project data
    symbol: S
    input: ft
    plausible: 2 ft to 30 ft
    required: yes
    default:
      cases:
        the widest bay, for any rule that is written for one spacing:
          when: not girders.evenly_spaced
          formula: largest(girders.spacings.S)

  girders.spacings:
    title: Unequal bays, from left to right, in place of the count and the spacing
    cite: Project data
    note: A steel tub counts as two girders, one at each web.
    symbol: bays
    input: list
    columns:
      S: {gives: ft, plausible: 2 ft to 30 ft}
    default: []

  girders.flange_width:
    title: Width of the girder's top, on which the deck bears
    cite: Project data
    symbol: b_f
    input: in
    plausible: 4 in to 120 in
    required: yes
    default:
      cases:
        the stem of a T-beam: {when: girders.type == "cast-in-place T", formula: girders.web_width}

  girders.web_width:
    title: Web thickness
    cite: Project data
    symbol: b_w
    input: in
    plausible: 0.2 in to 48 in

  girders.depth:
    title: Girder depth
    cite: Project data
    symbol: h_g
    input: in
    plausible: 10 in to 300 in

  deck.design_method:
    title: Deck design method
    cite: AASHTO 4.6.2.1
    via: MnDOT 9.3
    symbol: method
    input: [traditional, empirical]
    default: traditional

  deck.forms:
    title: Forms between the girders
    cite: Project data
    symbol: forms
    input: [removable, metal, precast panels]
    default: removable

  strip.width:
    title: Width of the design strip
    cite: Geometry
    via: MnDOT 9.3 B
    symbol: b
    unit: in/ft
    formula: 12 in/ft
