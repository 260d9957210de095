# Lengths run into the first bay from the centerline of the outer girder. The bay's own loads would
# shorten the bars, and are neglected.

topic: Cut-off of the added bars
order: 170
calculation: overhang

where:
  S: girders.outer_bay
  M_DC: overhang.support.M_DC
  M_DW: overhang.support.M_DW
  has_added: bars.overhang_added != none
  has_end: bars.overhang_end != none

templates:
  cut_off:
    title: How far the added top bars reach into the first bay
    parameters:
      region: the region that they lie in
    provisions:
      M_ext:
        title: Extreme Event II moment at the centerline of the outer girder
        cite: AASHTO A13.4.1
        via: INDOT 61-5.02(02)
        unit: kip*ft/ft
        formula: overhang.eta * (region.flange.M_collision + overhang.gamma_DC * M_DC + overhang.gamma_DW * M_DW)

      M_int:
        title: Moment of the other sign, carried over to the next girder
        cite: Statics
        via: INDOT 61-5.02(02)
        unit: kip*ft/ft
        signed: yes
        cases:
          less what hogs a narrow bay: {when: first_bay.is_narrow, formula: first_bay.carry_over * M_ext - first_bay.M_beyond}
          in the widest bay: first_bay.carry_over * M_ext

      x_0:
        title: Theoretical cut-off for the collision
        cite: Statics
        via: INDOT 61-5.02(02)
        unit: ft
        formula: S * max(M_ext - overhang.M_continuing, 0 kip*ft/ft) / (M_ext + M_int)

      extension:
        title: Extension beyond the theoretical cut-off
        cite: AASHTO 5.10.8
        via: INDOT 61-5.02(02), which quotes an older edition
        symbol: l_ext
        unit: in
        greatest_of:
          effective depth: negative.d
          bar diameters: 15 * largest(region.layers.d_b)
          share of the clear span: (S - girders.flange_width) / 20

      M_spare:
        title: Resistance of the top bars that run on, less what the tension takes
        cite: Statics
        via: JTRP Appendix C
        note: Past a barrier over a bay, the collision's moment is taken to need the widest span to die out.
        symbol: phi M_n,s
        unit: kip*ft/ft
        formula: max(overhang.M_continuing - region.T * (negative.d - negative.a) / 2, 0 kip*ft/ft)

      l_traffic:
        title: Reach that strength under traffic and development need
        cite: AASHTO 5.10.8
        via: INDOT 61-5.02(02)
        unit: in
        greatest_of:
          developed from the girder section: l_d - (deck.overhang - overhang.flange.x)
          developed from the section in the first bay:
            when: first_bay.top_bars.share < 1
            formula: negative.design_section + l_d
          beyond the theoretical cut-off:
            when: first_bay.top_bars.share < 1
            formula: first_bay.top_bars.x_0 + extension
          beyond that of a bay that is hogged from both sides:
            when: first_bay.top_bars.share < 1 and first_bay.is_narrow
            formula: first_bay.middle.x_0 + extension
          developed from the face of a barrier over a bay:
            when: barrier.inboard
            formula: overhang.inboard.reach + l_d
          beyond the theoretical cut-off from that face:
            when: barrier.inboard and region.toe.M_u > M_spare
            formula: overhang.inboard.reach + girders.spacing * (1 - M_spare / region.toe.M_u) + extension

      length:
        title: Reach of the added bars into the first bay, from the centerline of the outer girder
        cite: AASHTO 5.10.8
        via: INDOT 61-5.02(02)
        symbol: l_cut
        unit: in
        result: yes
        greatest_of:
          beyond the theoretical cut-off: {when: not barrier.inboard, formula: x_0 + extension}
          traffic and development: l_traffic

provisions:
  overhang.support.x:
    title: Edge of the deck to the centerline of the outer girder
    cite: Geometry
    via: INDOT 61-5.02(02)
    symbol: x_3
    unit: in
    formula: deck.overhang

  overhang.support:
    title: girder centerline
    use: overhang_section

  overhang.support.M_DW:
    title: Moment from the future wearing surface, girder centerline
    cite: Statics
    via: INDOT 61-5.02(02)
    unit: kip*ft/ft
    formula: dead_load.w_surface * max(x - edge.roadway, 0 in)^2 / 2

  overhang.M_continuing:
    title: Resistance of the top bars that run on through the bay
    cite: AASHTO 1.3.2.1
    via: INDOT 61-5.02(02)
    note: The collision's tension is left out here.
    symbol: phi M_n,c
    unit: kip*ft/ft
    formula: overhang.phi * negative.M_n

  first_bay.next_line:
    title: Influence line for moment over the second girder
    cite: Statics
    symbol: line_2
    columns: {start: ft, end: ft, y_0: ft, y_1: ft, y_2: ft, y_3: ft}
    formula: moment_line(supports, deck.framed_width, deck.overhang + S)

  first_bay.carry_over:
    title: Share of a moment over the outer girder that is carried over to the next
    cite: Statics
    note: By the three-moment equation. More girders than four add less than 1 %.
    symbol: k_co
    cases:
      two girders: {when: girders.count == 2, formula: 0}
      unequal bays: {when: not girders.evenly_spaced, formula: "ordinate(next_line, 0) / deck.overhang"}
      three girders: {when: girders.count == 3, formula: 1 / 4}
      four or more: 4 / 15

  first_bay.top_bars.share:
    title: Share of the first bay's moment that the top bars carry alone
    cite: AASHTO 5.6.3 and 5.6.7
    via: MnDOT 9.3 F
    note: The spacing for crack control is checked at the design section, and not again at the cut-off.
    symbol: k_top
    least_of:
      all of it: 1
      strength:
        when: first_bay.M_u > 0
        formula: negative.phi_M_n / first_bay.M_u
      wind on a noise wall:
        when: noise_wall.height > 0
        formula: negative.phi_M_n / noise_wall.bay.M_u
      steel stress in service:
        when: first_bay.M_service > 0
        formula: steel.f_sa * A_s * jd / first_bay.M_service
    where:
      A_s: overhang.top_bars.A_s
      jd: first_bay.jd

  first_bay.top_bars.x_0:
    title: Theoretical cut-off for dead and live load
    cite: Statics
    unit: ft
    formula: share * negative.design_section + (1 - share) * S / (1 + carry_over)

  overhang.interior.cut_off:
    title: interior region
    use: cut_off
    applies_if: has_added
    until_given: The length of the added bars is not worked.
    with: {region: overhang.interior}

  overhang.interior.cut_off.l_d:
    title: Straight development length of the added bars, interior region
    cite: AASHTO 5.10.8.2
    via: INDOT 61-5.02(02)
    unit: in
    formula: overhang.interior.added.l_d

  overhang.end.cut_off:
    title: end region
    use: cut_off
    applies_if: has_added or has_end
    until_given: The length of the added bars near joints is not worked.
    with: {region: overhang.end}

  overhang.end.cut_off.l_d:
    title: Straight development length of the added bars, end region
    cite: AASHTO 5.10.8.2
    via: INDOT 61-5.02(02)
    unit: in
    greatest_of:
      added bars: {when: has_added, formula: overhang.end.added.l_d}
      bars near joints: {when: has_end, formula: overhang.end.joint.l_d}

  bars.overhang_added_reach:
    title: Reach of the added bars into the first bay, from the centerline of the outer girder
    cite: Project data
    symbol: l_added
    input: in
    plausible: 0 in to 360 in

  bars.overhang_end_reach:
    title: The same reach near joints, for the shortest of the bars added there
    cite: Project data
    note: Bars that stand in place of the top bars must be lapped with them as well.
    symbol: l_end
    input: in
    plausible: 0 in to 360 in
    default:
      cases:
        no more bars near joints: {when: not has_end, formula: bars.overhang_added_reach}

  overhang.added_bars_anchorage:
    title: Length of the added bars
    cite: AASHTO 5.10.8
    via: INDOT 61-5.02(02)
    applies_if: has_added or has_end
    detailing: yes
    waivable: no
    until_given: >-
      The added bars are counted in full at the girder and in the first bay. Detail them to the
      cut-off lengths worked here, and those near joints over the whole end region.
    require:
      interior region:
        when: has_added
        require: bars.overhang_added_reach >= overhang.interior.cut_off.l_traffic
      end region: bars.overhang_end_reach >= overhang.end.cut_off.l_traffic

  first_bay.cut_off:
    title: Length of the added bars, for the collision
    cite: AASHTO 5.10.8
    via: INDOT 61-5.02(02)
    note: AASHTO A13.4.2 names only the overhang, so this is advice unless an agency demands it.
    applies_if: (has_added or has_end) and not barrier.inboard
    severity: should
    detailing: yes
    waivable: no
    until_given: The collision in the first bay counts on the added bars too.
    require:
      interior region:
        when: has_added
        require: bars.overhang_added_reach >= overhang.interior.cut_off.length
      end region: bars.overhang_end_reach >= overhang.end.cut_off.length
