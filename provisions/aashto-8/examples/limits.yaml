examples:
  slab on its limits:
    cite: AASHTO 9.7.1.1, 5.10.1 and 5.4.2.1, by arithmetic
    independent: yes
    given:
      deck: {thickness: 8 in, wearing_course: 0 in, sacrificial: 1 in, top_cover: 1.5 in, bottom_cover: 1 in, fc: 4 ksi}
    expect:
      deck.thickness_limit[ratio]: 1.000
      deck.least_top_cover: 1.5 in
      deck.least_bottom_cover: 1 in
      deck.cover_limit: pass
      deck.strength_limit[ratio]: 1.000
      overhang.edge_limit[ratio]: 1.000
      bars.steel_only: pass
      bars.skew_limit: not_applicable
      concrete.weight_limit: not_applicable
      deck.panel_depth: not_applicable
      deck.panel_design: not_applicable
      deck.connections: review

  slab just short of its limits:
    cite: AASHTO 9.7.1.1, 5.10.1 and 5.4.2.1, by arithmetic
    independent: yes
    like: slab on its limits
    given: {deck: {thickness: 7.95 in, top_cover: 1.45 in, fc: 3.95 ksi}, bars.material: GFRP}
    expect:
      deck.thickness_limit: fail
      deck.cover_limit: fail
      deck.strength_limit: fail
      overhang.edge_limit: fail
      bars.steel_only: fail

  thin edge under a wearing course:
    cite: AASHTO 13.7.3.1.2, by arithmetic
    independent: yes
    given: {deck: {thickness: 9 in, wearing_course: 2 in}}
    expect: {deck.thickness_limit: pass, overhang.edge_limit: fail}

  thin footbridge:
    cite: AASHTO 9.7.1.1, by reading
    independent: yes
    like: slab just short of its limits
    given: {bridge.use: pedestrian}
    expect: {deck.thickness_limit: not_applicable}

  uncoated bars under deicing salts:
    cite: AASHTO 5.10.1, by arithmetic
    independent: yes
    like: slab on its limits
    given: {bars.coating: uncoated}
    expect: {deck.least_top_cover: 2.5 in, deck.cover_limit: fail}

  uncoated bars in salt water:
    cite: AASHTO 5.10.1, by arithmetic
    independent: yes
    like: uncoated bars under deicing salts
    given: {deck: {exposure: salt water, top_cover: 4 in}}
    expect: {deck.least_top_cover: 4 in, deck.least_bottom_cover: 4 in, deck.cover_limit: fail}

  uncoated bars in dense concrete, on the coast:
    cite: AASHTO 5.10.1, by arithmetic
    independent: yes
    like: uncoated bars under deicing salts
    given: {deck.exposure: coastal, concrete.water_ratio: 0.40 or less}
    expect: {deck.least_top_cover: 2.4 in}

  uncoated bars in porous concrete, with no salt:
    cite: AASHTO 5.10.1, by arithmetic
    independent: yes
    like: uncoated bars under deicing salts
    given: {deck.exposure: other exterior, concrete.water_ratio: 0.50 or more}
    expect: {deck.least_top_cover: 2.4 in, deck.least_bottom_cover: 1.2 in}

  epoxy bars in dense concrete, under studded tires:
    cite: AASHTO 5.10.1, by arithmetic
    independent: yes
    like: slab on its limits
    given: {deck.exposure: studs or chains, concrete.water_ratio: 0.40 or less}
    expect: {deck.least_top_cover: 2.0 in, deck.least_bottom_cover: 1.0 in}

  thin cover at the edge of the deck:
    cite: AASHTO 5.10.1, by arithmetic
    independent: yes
    given: {deck.edge_cover: 1 in, barrier.type: INDOT FC}
    expect: {overhang.least_side_cover: 1.5 in, overhang.side_cover_limit: fail}

  thin cover to a barrier's uncoated bars:
    cite: AASHTO 5.10.1, by arithmetic
    independent: yes
    given: {barrier.cover: 1.5 in, bars.coating: uncoated}
    expect: {overhang.least_side_cover: 2 in, overhang.side_cover_limit: fail}

  upright faces on the coast:
    cite: AASHTO 5.10.1, by arithmetic
    independent: yes
    like: uncoated bars in dense concrete, on the coast
    expect: {overhang.least_side_cover: 2.4 in}

  bars along the greatest skew:
    cite: AASHTO 9.7.1.3, by arithmetic
    independent: yes
    given: {bars.along_skew: yes, deck.skew: 25 deg, girders.spacing: 9 ft}
    expect: {bars.skew_limit: pass, girders.design_span: 9.9304 ft}

  bars along too great a skew:
    cite: AASHTO 9.7.1.3, by reading
    independent: yes
    given: {bars.along_skew: yes, deck.skew: 25.5 deg}
    expect: {bars.skew_limit: fail}

  metal forms:
    cite: AASHTO 9.7.4, by arithmetic
    independent: yes
    given: {deck: {thickness: 8 in, forms: metal}}
    expect: {dead_load.w_deck: 0.115 ksf}

  thinnest panels:
    cite: AASHTO 9.7.4, by arithmetic
    independent: yes
    given: {deck: {thickness: 8 in, forms: precast panels}, panels.thickness: 3.5 in}
    expect:
      deck.panel_depth[ratio]: 1.000
      deck.panel_design: review

  panels that take too much of the slab:
    cite: AASHTO 9.7.4, by arithmetic
    independent: yes
    like: thinnest panels
    given: {panels.thickness: 4.5 in}
    expect:
      deck.panel_depth[ratio]: 1.0227   # 4.5 / (0.55 x 8)
      deck.panel_depth: fail
