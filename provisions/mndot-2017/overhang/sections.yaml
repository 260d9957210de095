topic: Overhang sections and dead load

where:
  w_c: concrete.unit_weight
  r: barrier.recess_in_deck
  L_ds: overhang.L_ds

templates:
  overhang_section:
    override: amend
    provisions:
      deepening:
        override: replace
        cite: MnDOT 9.2.1, 9.3 K
        cases:
          soffit parallel to the top:
            when: overhang.taper == 0 and overhang.thickening == 0
            formula: 0 in
          on the slope:
            when: x <= overhang.clear_width
            formula: overhang.thickening + overhang.taper * x / overhang.clear_width
          over the flange:
            when: x <= deck.overhang
            formula: overhang.haunch
          inside the girder, where the slab is plain: 0 in

      h:
        title: Structural depth
        cite: MnDOT 9.3 K, Memo 2017-01
        unit: in
        formula: t - deck.wearing_course

provisions:
  girders.stool:
    title: Stool, from the top of the fascia beam to the bottom of the deck
    cite: Project data
    symbol: h_stool
    input: in
    plausible: 0 in to 10 in

  girders.flange_thickness:
    title: Thickness of a steel beam's top flange
    cite: Project data
    note: Left out, it adds no depth to the overhang.
    symbol: t_f
    input: in
    plausible: 0 in to 6 in
    default: 0 in

  overhang.taper:
    override: replace
    cite: MnDOT 9.2.1
    note: An edge that is thicker than the deck is not counted on.
    default:
      cases:
        steel beam, soffit at the bottom of the top flange:
          when: girders.is_steel
          formula: girders.stool + girders.flange_thickness
        precast beam, soffit 1 in. below its top:
          when: not girders.type in ("concrete box", "cast-in-place T")
          formula: girders.stool + 1 in

  overhang.haunch:
    title: Concrete between the flange and the slab
    cite: MnDOT 9.2.1
    note: The soffit meets the beam below its top, so there is less depth over the flange than beside it.
    symbol: h_haunch
    unit: in
    cases:
      steel flange of a given thickness:
        when: girders.flange_thickness > 0 and girders.is_steel
        formula: max(taper - girders.flange_thickness, 0 in)
      any other, as for a precast beam: max(taper - 1 in, 0 in)

  barrier.is_type_S:
    title: The barrier is a Type S
    cite: MnDOT Memo 2017-01
    symbol: Type_S
    gives: yes/no
    formula: barrier.type in ("36 in. Type S", "42 in. Type S", "54 in. Type S")

  barrier.face_angle:
    title: Lean of the barrier's traffic face
    cite: MnDOT 9.3 K
    symbol: alpha
    unit: deg
    cases:
      36 in. Type S:
        when: barrier.type == "36 in. Type S"
        formula: 11 deg
      others, taken as plumb: 0 deg

  barrier.gutter:
    title: Edge of the deck to the gutter line
    cite: MnDOT Table 9.3.2
    symbol: x_g
    unit: in
    formula: barrier.toe - r * tan(face_angle)

  overhang.toe.parts:
    title: Parts of the slab outside the barrier toe
    cite: MnDOT Table 9.3.2
    note: The share is 1 for a rectangle and 0.5 for a triangle. Each arm runs from the toe.
    columns:
      share: {gives: number, symbol: k}
      width: {gives: in, symbol: b}
      height: {gives: in, symbol: h}
      arm: {gives: in, symbol: x}
    where:
      base: barrier.base_width
      wedge: barrier.toe - barrier.gutter
      L_clear: overhang.clear_width
      x: overhang.toe.x
      slope: min(overhang.toe.x, overhang.clear_width)
    rows:
      A, rise beneath the barrier: {share: 0.5, width: base, height: r, arm: 2 * base / 3}
      B, coping: {share: 1, width: barrier.setback, height: r, arm: base + barrier.setback / 2}
      C, slab: {share: 1, width: x, height: deck.thickness - r, arm: x / 2}
      D, taper: {share: 0.5, width: slope, height: overhang.taper * slope / L_clear, arm: x - 2 * slope / 3}
      E, wearing course: {share: 0.5, width: wedge, height: r, arm: wedge / 3}
      added depth: {when: overhang.thickening > 0, share: 1, width: x, height: overhang.thickening, arm: x / 2}
      rest of the taper:
        when: x > L_clear
        share: 1
        width: x - L_clear
        height: overhang.haunch
        arm: (x - L_clear) / 2

  overhang.toe.part_weight:
    title: Weight of each part
    cite: MnDOT Table 9.3.2
    symbol: w
    unit: klf
    for_each: overhang.toe.parts
    formula: w_c * share * width * height

  overhang.toe.part_moment:
    title: Moment of each part about the toe
    cite: MnDOT Table 9.3.2
    symbol: M
    unit: kip*ft/ft
    for_each: overhang.toe.parts
    formula: part_weight * arm

  overhang.toe.M_slab:
    override: replace
    cite: MnDOT Table 9.3.2
    cases:
      under a parapet alone: {when: edge.parapet_alone, formula: sum(part_moment)}
      at its whole depth: inherited

  overhang.toe.w_DC:
    title: Weight outside the barrier toe
    cite: MnDOT Table 9.3.2
    unit: klf
    formula: barrier.weight + sum(part_weight)

  overhang.flange.x:
    override: replace
    title: Edge of the deck to the section at the edge of the flange
    cite: MnDOT 9.3 J
    note: A barrier that stands over the edge of the flange leaves only the section at its toe.
    greatest_of:
      edge of the flange: overhang.clear_width
      barrier toe: {when: not barrier.inboard, formula: overhang.toe.x}

  overhang.flange.M_slab:
    override: replace
    cite: MnDOT Table 9.3.3
    applies_if: not edge.parapet_alone

  overhang.flange.M_barrier:
    override: withdraw
    cite: MnDOT Table 9.3.3

  overhang.flange.w_DC:
    title: Weight outside the edge of the flange
    cite: MnDOT Table 9.3.3
    unit: klf
    calculation: overhang
    result: yes
    applies_if: edge.parapet_alone
    formula: toe.w_DC + w_c * L_ds * (t_1 + t_2) / 2
    where: {t_1: overhang.toe.t, t_2: overhang.flange.t}

  overhang.flange.M_DC:
    override: replace
    cite: MnDOT Table 9.3.3
    cases:
      a parapet alone: {when: edge.parapet_alone, formula: M_DC1 + w_DC1 * L_ds + w_c * L_ds^2 * (2 * t_1 + t_2) / 6}
      with all that the edge carries: M_slab + sum(M_component)
    where:
      M_DC1: overhang.toe.M_DC
      w_DC1: overhang.toe.w_DC
      t_1: overhang.toe.t
      t_2: overhang.flange.t

  overhang.gamma_DC:
    override: replace
    cite: MnDOT 9.3 K
    formula: 1.00

  overhang.gamma_DW:
    override: replace
    cite: MnDOT 9.2.1, 9.3 K
    note: The future wearing course counts with the slab. The manual's example leaves it out here.
    formula: overhang.gamma_DC

  overhang.gamma_LL:
    title: Extreme Event II factor on live load
    cite: AASHTO Table 3.4.1-1
    via: public implementations; MnDOT 9.3 J adds the live load but prints no factor
    formula: 0.50

  overhang.spread_angle:
    override: replace
    cite: MnDOT Table 9.3.3
    default: 45 deg
