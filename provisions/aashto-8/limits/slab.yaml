# These run with every calculation that rests on the slab. An agency tightens or replaces them.

topic: General requirements
order: 15
calculation: [interior, overhang]

provisions:
  deck.thickness_limit:
    title: Deck thickness
    cite: AASHTO 9.7.1.1
    via: two public sources
    applies_if: bridge.use == "vehicular"
    detailing: yes
    until_given: Confirm that the slab is thick enough, without any depth that wears or is milled away.
    require: deck.structural_thickness >= 7 in

  deck.exposure:
    title: What the deck is exposed to
    cite: AASHTO 5.10.1
    via: two public sources
    symbol: exposure
    input: [salt water, coastal, deicing salts, studs or chains, other exterior]
    default: deicing salts

  deck.exposure_covers:
    title: Cover to uncoated main bars
    cite: AASHTO 5.10.1
    via: two public sources; only one for studs or chains
    columns:
      exposure: [salt water, coastal, deicing salts, studs or chains, other exterior]
      cover: in
    table: |
      exposure,        cover
      salt water,      4.0
      coastal,         3.0
      deicing salts,   2.5
      studs or chains, 2.5
      other exterior,  2.0

  deck.exposed_cover:
    title: Cover for that exposure
    cite: AASHTO 5.10.1
    via: two public sources; only one, TCVN 11823, for epoxy coated bars
    note: A coating does nothing against wear, so it earns no credit under studs or chains.
    symbol: c_exp
    unit: in
    cases:
      epoxy coated bars, as for an interior face:
        when: bars.coating == "epoxy" and exposure != "studs or chains"
        formula: 1.5 in
      uncoated bars, or a worn surface:
        lookup: exposure_covers
        match: {exposure: exposure}
        read: cover

  concrete.water_ratio:
    title: Ratio of water to cementitious material
    cite: AASHTO 5.10.1
    via: two public sources
    symbol: w/cm
    input: [0.40 or less, between 0.40 and 0.50, 0.50 or more]
    default: between 0.40 and 0.50

  deck.cover_factor:
    title: Factor on cover for that ratio
    cite: AASHTO 5.10.1
    via: two public sources
    symbol: k_wc
    cases:
      dense concrete: {when: concrete.water_ratio == "0.40 or less", formula: 0.8}
      porous concrete: {when: concrete.water_ratio == "0.50 or more", formula: 1.2}
      between the two: 1.0

  deck.least_top_cover:
    title: Least top cover
    cite: AASHTO 5.10.1
    via: two public sources
    symbol: c_top,req
    unit: in
    formula: cover_factor * exposed_cover

  deck.least_bottom_cover:
    title: Least bottom cover
    cite: AASHTO 5.10.1
    via: one public source
    note: Sea air and spray reach the soffit too, so these rules hold it to the exposed cover there.
    symbol: c_bot,req
    unit: in
    greatest_of:
      bottom of a cast-in-place slab: max(cover_factor * 1.0 in, 1.0 in)
      by the sea: {when: 'exposure in ("salt water", "coastal")', formula: cover_factor * exposed_cover}

  deck.cover_limit:
    title: Clear cover
    cite: AASHTO 5.10.1
    via: two public sources
    detailing: yes
    until_given: Confirm that both mats have enough cover.
    require:
      top: deck.top_cover >= least_top_cover
      bottom: deck.bottom_cover >= least_bottom_cover

  overhang.least_side_cover:
    title: Least cover at an upright face
    cite: AASHTO 5.10.1
    via: two public sources; only one, TCVN 11823, for epoxy coated bars
    note: Inland it is that of any exterior face. Spray from deicing salts can call for more.
    symbol: c_side,req
    unit: in
    cases:
      by the sea:
        when: deck.exposure in ("salt water", "coastal")
        formula: deck.cover_factor * deck.exposed_cover
      epoxy coated bars: {when: bars.coating == "epoxy", formula: deck.cover_factor * 1.5 in}
      uncoated bars: deck.cover_factor * 2.0 in

  overhang.side_cover_limit:
    title: Cover at the edge of the deck and in the barrier
    cite: AASHTO 5.10.1
    via: two public sources
    note: The barrier's bars are taken to be coated as the deck's are. No source gives the cover in a Type S.
    calculation: overhang
    detailing: yes
    until_given: Confirm that the barrier's bars have enough cover.
    require:
      edge of the deck: deck.edge_cover >= least_side_cover
      the barrier:
        when: barrier.kind != "post and beam" and not barrier.type in ("36 in. Type S", "42 in. Type S", "54 in. Type S")
        require: barrier.cover >= least_side_cover

  deck.strength_limit:
    title: Concrete strength
    cite: AASHTO 5.4.2.1
    via: one public source, TCVN 11823
    detailing: yes
    until_given: Confirm that the concrete is strong enough for a deck.
    require: deck.fc >= 4 ksi

  overhang.edge_limit:
    title: Thickness of the edge under the barrier
    cite: AASHTO 13.7.3.1.2
    via: one public source, TCVN 11823
    note: A thinner edge that was crash tested with this barrier may be recorded under `accepted`.
    calculation: overhang
    detailing: yes
    until_given: Confirm that the edge of the deck is thick enough to carry a parapet.
    require: deck.thickness + overhang.thickening - deck.wearing_course >= 8 in
