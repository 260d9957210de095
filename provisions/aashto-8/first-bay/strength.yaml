topic: First bay, strength and cracking
order: 166
calculation: overhang

where:
  own_end_bars: not overhang.end.keeps_bars

provisions:
  first_bay.slab.t:
    title: Depth of the plain slab
    cite: Geometry
    symbol: t_x
    unit: in
    formula: deck.thickness

  first_bay.slab.l_available:
    title: Embedment toward the edge of the deck
    cite: Geometry
    symbol: l_a4
    unit: in
    formula: max(x - deck.edge_cover, 0 in)

  first_bay.interior:
    title: first bay, interior region
    use: developed_steel
    with: {region: overhang.interior, section: first_bay.slab}

  first_bay.end:
    title: first bay, end region
    use: developed_steel
    with: {region: overhang.end, section: first_bay.slab}

  first_bay.A_s:
    title: Top steel in the first bay
    cite: AASHTO 5.10.8.2
    via: MnDOT 9.3 K
    note: Added bars count, so they must reach as far as their cut-off.
    unit: in^2/ft
    least_of:
      interior region: first_bay.interior.A_s
      end region, whose bars are its own: {when: own_end_bars, formula: first_bay.end.A_s}

  first_bay.d_b:
    title: Largest top bar in the first bay
    cite: Geometry
    note: One check serves both regions, with the lesser steel, the larger bar and the wider gap of the two.
    unit: in
    greatest_of:
      interior region: overhang.interior.d_largest
      end region, whose bars are its own: {when: own_end_bars, formula: overhang.end.d_largest}

  first_bay.d:
    title: Effective depth in the first bay
    cite: Geometry
    symbol: d_s
    unit: in
    formula: deck.thickness - deck.transverse_cover - d_b / 2

  first_bay.h:
    title: Depth for crack control in the first bay
    cite: AASHTO 5.6.7
    via: MnDOT 9.3 F
    symbol: h
    unit: in
    formula: negative.h

  first_bay.s:
    title: Widest gap between the top bars in the first bay
    cite: Geometry
    unit: in
    greatest_of:
      interior region:
        cases:
          one added bar between each two top bars:
            when: bars.overhang_added != none and spacing(bars.overhang_added) == spacing(bars.top)
            formula: spacing(bars.top) / 2
          the closest set alone: overhang.interior.s_set
      end region, whose bars are its own: {when: own_end_bars, formula: spacing(bars.overhang_end)}

  first_bay:
    title: first bay
    use: [nominal_moment, flexure]
    until_given: The slab just inside the outer girder is not checked for the loads on the overhang.
