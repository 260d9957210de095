topic: Cut-off of the added bars
order: 170
calculation: overhang

where:
  S: girders.spacing
  M_DC: overhang.support.M_DC
  M_DW: overhang.support.M_DW

templates:
  cut_off:
    title: How far the added top bars reach into the first bay
    parameters:
      region: the region that they lie in
    provisions:
      M_ext:
        title: Extreme Event II moment at the centreline of the outer girder
        cite: INDOT 61-5.02(02)
        unit: kip*ft/ft
        formula: overhang.eta * (region.M_collision + overhang.gamma_DC * M_DC + overhang.gamma_DW * M_DW)

      M_int:
        title: Moment of the other sign, carried over to the next girder
        cite: INDOT 61-5.02(02)
        note: The first bay's own weight would shorten the bars, and is neglected.
        unit: kip*ft/ft
        formula: M_ext / 2

      x_0:
        title: Theoretical cut-off, from the centreline of the outer girder
        cite: INDOT 61-5.02(02)
        unit: ft
        formula: S * max(M_ext - overhang.M_continuing, 0 kip*ft/ft) / (M_ext + M_int)

      extension:
        title: Extension beyond the theoretical cut-off
        cite: AASHTO 5.11.1.2.1
        via: INDOT 61-5.02(02)
        symbol: l_ext
        unit: in
        greatest_of:
          effective depth: negative.d
          bar diameters: 15 * largest(region.layers.d_b)
          share of the clear span: (S - girders.flange_width) / 20

      length:
        title: Reach of the added bars into the first bay, from the centreline of the outer girder
        cite: INDOT 61-5.02(02)
        symbol: l_cut
        unit: in
        result: yes
        greatest_of:
          beyond the theoretical cut-off: x_0 + extension
          developed from the girder section: l_d - (deck.overhang - overhang.flange.x)

provisions:
  overhang.support.x:
    title: Edge of the deck to the centreline of the outer girder
    cite: INDOT 61-5.02(02)
    symbol: x_3
    unit: in
    formula: deck.overhang

  overhang.support:
    title: girder centreline
    use: overhang_section

  overhang.support.M_DW:
    title: Moment from the future wearing surface, girder centreline
    cite: INDOT 61-5.02(02)
    unit: kip*ft/ft
    formula: deck.future_wearing_surface * max(x - barrier.toe, 0 in)^2 / 2

  overhang.M_continuing:
    title: Resistance of the top bars that run on through the bay
    cite: INDOT 61-5.02(02)
    symbol: phi M_n,c
    unit: kip*ft/ft
    formula: overhang.phi * negative.M_n

  overhang.interior.cut_off:
    title: interior region
    use: cut_off
    applies_if: bars.overhang_added != none
    with: {region: overhang.interior}

  overhang.interior.cut_off.l_d:
    title: Straight development length of the added bars, interior region
    cite: INDOT 61-5.02(02)
    unit: in
    formula: overhang.interior.added.l_d

  overhang.end.cut_off:
    title: end region
    use: cut_off
    applies_if: bars.overhang_added != none or bars.overhang_end != none
    with: {region: overhang.end}

  overhang.end.cut_off.l_d:
    title: Straight development length of the added bars, end region
    cite: INDOT 61-5.02(02)
    unit: in
    greatest_of:
      added bars: {when: bars.overhang_added != none, formula: overhang.end.added.l_d}
      bars near joints: {when: bars.overhang_end != none, formula: overhang.end.joint.l_d}

  overhang.added_bars_anchorage:
    override: replace
    cite: INDOT 61-5.02(02)
    review: >-
      The added bars are counted in full on the girder's side of each section. Detail them to reach
      at least as far into the first bay as the cut-off lengths worked out here.
