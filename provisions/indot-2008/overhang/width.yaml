topic: Width and edge of the overhang
order: 129
calculation: overhang

provisions:
  girders.web_depth:
    title: Depth of a steel girder's web
    cite: Project data
    symbol: D_w
    input: in
    plausible: 8 in to 300 in

  overhang.box_width:
    title: Widest overhang of a box beam
    cite: INDOT 61-5.02(01)
    symbol: L_oh,box
    unit: in
    formula: girders.flange_width / 2 + 2 ft

  overhang.max_width:
    title: Widest overhang
    cite: INDOT 61-5.02(01)
    note: Beside a curved coping, it limits the mean width in a span.
    symbol: L_oh,max
    unit: in
    least_of:
      share of the spacing: 0.45 * girders.outer_bay
      web depth: {when: girders.is_steel, formula: 0.85 * girders.web_depth}
      beam depth: {when: girders.type == "precast I", formula: 0.85 * girders.depth}
      absolute limit: 5 ft
      beyond the edge of a box beam:
        when: girders.type in ("concrete box", "precast rectangular")
        formula: box_width

  overhang.width_limit:
    title: Overhang width
    cite: INDOT 61-5.02(01)
    note: This is advice, since the manual only suggests these widths, and its own example exceeds them.
    severity: should
    detailing: yes
    require: deck.overhang <= max_width

  overhang.box_limit:
    title: Overhang beyond the edge of a box beam
    cite: INDOT 61-5.02(01)
    applies_if: girders.type in ("concrete box", "precast rectangular")
    detailing: yes
    require: deck.overhang <= box_width

  barrier.continuous:
    override: replace
    cite: INDOT 61-3.03
    default:
      cases:
        posts and beams: {when: barrier.kind == "post and beam", value: no}
        standard concrete railing: {when: barrier.type == "INDOT FC", value: yes}

  barrier.composite:
    override: replace
    cite: INDOT 61-5.02(01)
    note: For the least overhang of an empirical deck, a type TX railing counts too.
    default: not sidewalk.behind and (barrier.continuous or railing.type == "TX")

  overhang.edge_beam:
    title: Longitudinal edge beam
    cite: INDOT 61-5.01
    note: No railing is counted in the deck's strength, here or in an extreme event.
    applies_if: not barrier.continuous
    review: A railing of posts and beams does not stiffen the edge. Judge whether it needs an edge beam.

  overhang.other_railing:
    title: The railing chosen is not the one that the overhang is checked for
    cite: INDOT 61-5.02(02)
    applies_if: barrier.type == "INDOT FC" and railing.type != "FC"
    review: >-
      The overhang is checked under a type FC railing, but `railing.type` names another. Describe that
      one under `barrier`, or show that it asks no more of the deck.

  overhang.coping:
    title: Details of the coping
    cite: INDOT 61-5.02(02), Figures 61-2G and 61-3C
    review: >-
      Keep each coping at one depth: at least 8 in. and the deck's thickness, and more on a
      superelevated deck. Put a 0.75 in. half-round drip bead 6 in. from the edge. On steel, bring the
      soffit flush with the underside of the top flange. On a curve, show the coping's offsets every
      10 ft and at each girder break.
