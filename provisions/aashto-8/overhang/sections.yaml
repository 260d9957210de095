topic: Overhang sections and dead load
order: 130

where:
  L_oh: deck.overhang
  w_c: concrete.unit_weight
  t_edge: deck.thickness + overhang.thickening

templates:
  overhang_section:
    title: Depth and dead load at the distance x beside it, from the edge of the deck
    provisions:
      deepening:
        title: Depth gained at the soffit
        cite: Geometry
        via: MnDOT 9.3 K
        symbol: Delta h
        unit: in
        cases:
          soffit parallel to the top:
            when: overhang.taper == 0 and overhang.thickening == 0
            formula: 0 in
          on the slope:
            when: x < overhang.clear_width
            formula: overhang.thickening + overhang.taper * x / overhang.clear_width
          over the flange:
            when: x <= L_oh
            formula: overhang.thickening + overhang.taper
          inside the girder, where the slab is plain: 0 in

      t:
        title: Depth below the riding surface
        cite: Geometry
        via: MnDOT 9.3 K
        symbol: t_x
        unit: in
        formula: deck.thickness + deepening

      M_slab:
        title: Moment from the slab
        cite: Statics
        via: JTRP 3.2.1
        unit: kip*ft/ft
        cases:
          uniform slab:
            when: overhang.taper == 0
            formula: w_c * t_edge * x^2 / 2
          on the slope:
            when: x < overhang.clear_width
            formula: w_c * (t_edge / 3 + t / 6) * x^2
          over the flange: >-
            w_c * (t_edge * x^2 / 2 + overhang.taper * (x^3 - (x - overhang.clear_width)^3) / (6 * overhang.clear_width))

      M_barrier:
        title: Moment from the barrier
        cite: Statics
        via: JTRP 3.2.1
        unit: kip*ft/ft
        formula: barrier.weight * (x - barrier.toe + barrier.centroid)

      M_DC:
        title: Moment from the weight of components
        cite: Statics
        via: JTRP 3.2.1
        unit: kip*ft/ft
        cases:
          a parapet alone: {when: edge.parapet_alone, formula: M_slab + M_barrier}
          with all that the edge carries: M_slab + sum(M_component)

      M_component:
        title: Moment from each component
        cite: Statics
        symbol: M_i
        unit: kip*ft/ft
        for_each: edge.weights
        cases:
          wholly outside the section: {when: edge.weights.end <= x, formula: weight * (x - (start + edge.weights.end) / 2)}
          partly outside it: {when: start < x, formula: weight * (x - start)^2 / (2 * (edge.weights.end - start))}
          inside it: 0 kip*ft/ft

      M_PL:
        title: Moment from pedestrians
        cite: Statics
        unit: kip*ft/ft
        formula: edge.w_pedestrian * (max(x - edge.walk_start, 0 in)^2 - max(x - edge.walk_end, 0 in)^2) / 2

provisions:
  overhang.taper:
    title: Depth that the slab gains from its edge to the girder flange
    cite: Geometry
    via: MnDOT 9.3 K
    symbol: h_taper
    input: in
    plausible: 0 in to 12 in
    default: 0 in

  overhang.thickening:
    title: Depth added under the whole overhang, before any taper
    cite: Project data
    symbol: h_add
    input: in
    plausible: 0 in to 12 in
    default: 0 in

  overhang.clear_width:
    title: Edge of the deck to the edge of the girder flange
    cite: Geometry
    via: MnDOT 9.3 K
    symbol: L_clear
    unit: in
    valid_if:
      a deck that reaches beyond the flange: L_oh > girders.flange_width / 2
    formula: L_oh - girders.flange_width / 2

  overhang.toe.x:
    title: Edge of the deck to the section at the barrier face
    cite: Geometry
    via: JTRP 3.2
    symbol: x_1
    unit: in
    cases:
      at the innermost bolts of a post:
        when: barrier.kind == "post and beam"
        formula: barrier.back + barrier.post.bolt_reach
      at the toe of a wall: barrier.toe

  overhang.toe:
    title: barrier face
    use: overhang_section

  overhang.flange.x:
    title: Edge of the deck to the section at the girder
    cite: AASHTO 4.6.2.1.6
    via: JTRP 3.2
    note: A barrier that stands over that section leaves only the section at its face.
    symbol: x_2
    unit: in
    greatest_of:
      design section of the girder: L_oh - negative.design_section
      barrier face: {when: not barrier.inboard, formula: overhang.toe.x}

  overhang.flange:
    title: girder section
    use: overhang_section

  overhang.L_ds:
    title: Barrier face to the girder section
    cite: Geometry
    via: JTRP 3.2.1
    unit: ft
    formula: overhang.flange.x - overhang.toe.x

  overhang.flange.M_DW:
    title: Moment from the future wearing surface, girder section
    cite: Statics
    via: JTRP 3.2.1
    unit: kip*ft/ft
    cases:
      up to the barrier: {when: edge.parapet_alone, formula: dead_load.w_surface * L_ds^2 / 2}
      up to the curb or the railing: dead_load.w_surface * max(x - edge.roadway, 0 in)^2 / 2

  overhang.eta:
    title: Load modifier for the overhang
    cite: AASHTO 1.3.2.1
    via: INDOT 61-5.02(02)
    formula: loads.eta

  overhang.gamma_DC:
    title: Extreme Event II factor on the weight of components
    cite: AASHTO A13.4.1
    via: JTRP Eq. 3.5
    note: Two public sources give 1.0 for dead load in Design Cases 1 and 2. This is on the safe side.
    formula: 1.25

  overhang.gamma_DW:
    title: Extreme Event II factor on wearing surfaces
    cite: AASHTO A13.4.1
    via: JTRP Eq. 3.5
    formula: 1.50

  overhang.phi:
    title: Resistance factor in an extreme event
    cite: AASHTO 1.3.2.1
    via: MnDOT 9.3 K
    symbol: phi_EE
    formula: 1.0

  overhang.spread_angle:
    title: Spread of the collision from the barrier face to the girder
    cite: Project data
    via: JTRP 3.2.1
    note: A matter of judgment. The PCI manual takes 30 degrees, and some designers 45.
    symbol: theta_s
    input: deg
    plausible: 0 deg to 45 deg
    default: 30 deg
