examples:
  a new vehicular deck:
    cite: MnDOT 9.2.1
    independent: yes
    like: deck
    expect:
      deck.traditional_design: pass
      deck.min_thickness: 9 in
      deck.thickness_limit: pass
      deck.cover_limit: pass
      deck.thin_repair_approval: not_applicable
      deck.pedestrian_surface: not_applicable
      bars.stainless: not_applicable
      bars.steel_only: pass

  the empirical method:
    cite: MnDOT 9.2.1
    independent: yes
    like: deck
    given: {deck.design_method: empirical}
    expect: {deck.traditional_design: fail}

  thickness at 15 ft:
    cite: MnDOT Figure 9.2.1, Table 9.2.1.1
    independent: yes
    like: deck
    given: {girders.spacing: 15 ft}
    expect: {deck.min_thickness: 10.5 in, deck.thickness_limit: fail}

  thickness beyond the tables:
    cite: MnDOT 9.2.1
    independent: yes
    like: deck
    given: {girders.spacing: 16 ft}
    expect: {deck.min_thickness: 10.5 in, deck.thickness_limit: fail}

  thickness on steel beams beyond the tables:
    cite: MnDOT 9.2.1, Table 9.2.1.2
    independent: yes
    like: thickness beyond the tables
    given: {girders.type: steel}
    expect: {deck.min_thickness: 11.25 in}

  thickness on box girders:
    cite: MnDOT 9.2.1
    independent: yes
    like: thickness beyond the tables
    given: {girders.type: concrete box}
    expect: {deck.min_thickness: 9 in}

  a thin repair:
    cite: MnDOT 9.2.1
    independent: yes
    like: deck
    given: {bridge.work: repair, deck.thickness: 8.95 in}
    expect:
      deck.min_thickness: 8 in
      deck.thickness_limit: pass
      deck.thin_repair_approval: review

  a repair of full thickness:
    cite: MnDOT 9.2.1
    independent: yes
    like: deck
    given: {bridge.work: repair}
    expect: {deck.thin_repair_approval: not_applicable}

  a repair that is thinner than the table:
    cite: MnDOT 9.2.1, Table 9.2.1.1
    independent: yes
    like: a repair of full thickness
    given: {girders.spacing: 14 ft}
    expect: {deck.thickness_limit: pass, deck.thin_repair_approval: review}

  forms left in place:
    title: (0.1125 + 0.015 + 0.020) ksf on a 9 ft span
    cite: MnDOT 9.3 D
    independent: yes
    like: deck
    given: {deck.form_weight: 15 psf}
    expect: {dead_load.M_DC: 1.1948 kip*ft/ft, standard_deck.fits: no}

  a footbridge:
    cite: MnDOT 9.2.1, Figure 9.2.1
    independent: yes
    like: deck
    given: {bridge.use: pedestrian}
    expect: {deck.min_thickness: 7 in, deck.top_cover: 2 in, deck.pedestrian_surface: fail}

  a bare deck:
    cite: MnDOT 9.2.1
    independent: yes
    like: deck
    given: {deck.wearing_course: 0 in}
    expect: {deck.sacrificial: 0.5 in, positive.d: 7.1875 in, loads.gamma_DW: 1.25}

  stainless bars with less cover:
    cite: MnDOT 9.2.1
    independent: yes
    like: deck
    given: {bars.material: stainless steel, deck.top_cover: 2.5 in}
    expect: {bars.stainless: review, deck.cover_limit: pass, deck.least_top_cover: 2.5 in}

  epoxy coated bars with less cover:
    cite: MnDOT 9.2.1
    independent: yes
    like: deck
    given: {deck.top_cover: 2.5 in}
    expect: {'deck.cover_limit[ratio]': 1.200}

  a thick wearing course:
    cite: AASHTO 9.7.1.1
    independent: yes
    like: deck
    given: {deck.wearing_course: 2.5 in}
    expect: {'deck.thickness_limit[ratio]': 1.0769}

  a thin deck whose skew is not given:
    cite: MnDOT 9.2.1
    independent: yes
    given: {deck: {thickness: 8.5 in, wearing_course: 0 in}, girders.type: steel}
    expect: {deck.thickness_limit: fail}

  bars along a skew of 20 degrees:
    cite: MnDOT 9.2.1
    independent: yes
    given: {deck.skew: 20 deg}
    expect: {bars.along_skew: yes, bars.skew_limit: pass}

  square bars on a skew of 20 degrees:
    cite: MnDOT 9.2.1
    independent: yes
    given: {deck.skew: 20 deg, bars.along_skew: no}
    expect: {bars.skew_limit: fail}

  square bars on a greater skew:
    cite: MnDOT 9.2.1
    independent: yes
    given: {deck.skew: 20.1 deg}
    expect: {bars.along_skew: no, bars.skew_limit: pass}

  bars along a greater skew:
    cite: MnDOT 9.2.1
    independent: yes
    given: {deck.skew: 21 deg, bars.along_skew: yes, girders.spacing: 9 ft}
    expect: {bars.skew_limit: fail, girders.design_span: 9.6403 ft}

  bare bars:
    cite: MnDOT 9.2.1
    independent: yes
    given: {bars.coating: uncoated}
    expect: {bars.coating_limit: fail}

  GFRP bars:
    cite: MnDOT 9.2.1
    independent: yes
    like: deck
    given: {bars.material: GFRP}
    expect: {bars.steel_only: fail}

  the interior, unrounded:
    cite: MnDOT 9.3 D to G
    independent: yes
    like: deck
    expect:
      deck.top_cover: 3 in
      deck.bottom_cover: 1 in
      dead_load.M_DC: 1.0733 kip*ft/ft
      negative.M_u: 8.0557 kip*ft/ft
      negative.M_service: 4.9099 kip*ft/ft
      negative.d_c: 2.25 in
      negative.s_max: 7.900 in
      positive.s_max: 9.5995 in

  strip analysis keeps the simple dead load:
    cite: MnDOT 9.3 D
    independent: yes
    like: deck
    given: {live_load.method: strip analysis}
    expect:
      strip.standing_loads.group[none]: 1
      strip.standing_loads.weight[none]: 0
      positive.M_DC: 1.0733 kip*ft/ft
      negative.M_DC: 1.0733 kip*ft/ft
