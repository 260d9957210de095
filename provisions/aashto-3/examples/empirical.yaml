examples:
  empirical deck:
    title: A deck that meets all twelve conditions
    cite: AASHTO 9.7.2.4 and 9.7.2.5, by arithmetic
    independent: yes
    given:
      deck:
        design_method: empirical
        thickness: 8 in
        sacrificial: 0.5 in
        top_cover: 2.5 in
        bottom_cover: 1 in
        overhang: 3.5 ft
        skew: 25 deg
        fc: 4 ksi
        forms: metal
        water_cured: yes
        uniform_depth: yes
        composite: yes
      girders: {type: precast I, spacing: 10 ft, flange_width: 20 in, web_width: 8 in, braced_at_supports: yes}
      barrier.composite: yes
      bars:
        top: '#4 @ 12 in'
        top_longitudinal: '#4 @ 13 in'
        bottom: '#5 @ 12 in'
        bottom_longitudinal: '#5 @ 13.5 in'
    expect:
      empirical.bracing: pass
      empirical.stiff_girders: not_applicable
      empirical.supports: pass
      empirical.casting: pass
      empirical.uniform_depth: pass
      empirical.span_to_depth: 14.133   # 106 / 7.5
      empirical.slenderness: pass
      empirical.core_depth: 4.5 in
      empirical.core: pass
      empirical.span: pass
      empirical.depth: pass
      empirical.min_overhang: 24 in
      empirical.overhang: pass
      empirical.concrete: pass
      empirical.composite: pass
      empirical.connectors: not_applicable
      empirical.top.steel[ratio]: 0.900                    # 0.18 / 0.200
      empirical.top_longitudinal.steel[ratio]: 0.975       # 0.18 / 0.1846
      empirical.bottom.steel[ratio]: 0.871                 # 0.27 / 0.310
      empirical.bottom_longitudinal.steel[ratio]: 0.9798   # 0.27 / 0.2756
      empirical.top.end_zone_steel: not_applicable
      negative.flexure: not_applicable
      negative.maximum_steel: not_applicable
      negative.steel_stress: not_applicable
      negative.crack_control: not_applicable
      negative.minimum_steel: not_applicable
      positive.flexure: not_applicable
      positive.maximum_steel: not_applicable
      positive.steel_stress: not_applicable
      positive.crack_control: not_applicable
      positive.minimum_steel: not_applicable
      distribution.steel: not_applicable

  empirical deck on its limits:
    cite: AASHTO 9.7.2.4, by arithmetic
    independent: yes
    like: empirical deck
    given:
      deck: {thickness: 7.5 in, effective_span: 126 in, overhang: 37.5 in}
      girders: {type: steel, torsionally_stiff: yes, diaphragm_spacing: 25 ft, connectors_per_row: 2, connector_spacing: 24 in}
      empirical.web_steel_studied: no
      bridge.continuity: continuous girders
      barrier.composite: no
    expect:
      empirical.stiff_girders: pass
      empirical.slenderness[ratio]: 1.000
      empirical.slenderness: pass
      empirical.core: pass
      empirical.depth: pass
      empirical.min_overhang: 37.5 in
      empirical.overhang: pass
      empirical.connectors: pass

  empirical deck just beyond its limits:
    cite: AASHTO 9.7.2.4, by arithmetic
    independent: yes
    like: empirical deck on its limits
    given:
      deck: {thickness: 7.45 in, overhang: 37 in, fc: 3.95 ksi, forms: precast panels, uniform_depth: no, composite: no}
      girders: {braced_at_supports: no, diaphragm_spacing: 25.1 ft, connector_spacing: 24.5 in}
    expect:
      empirical.bracing: fail
      empirical.stiff_girders: fail
      empirical.casting: fail
      empirical.uniform_depth: fail
      empirical.slenderness: fail
      empirical.core: fail
      empirical.depth: fail
      empirical.overhang: fail
      empirical.concrete: fail
      empirical.composite: fail
      empirical.connectors: fail

  longest empirical span:
    cite: AASHTO 9.7.2.4, by arithmetic
    independent: yes
    like: empirical deck
    given:
      deck: {thickness: 9.5 in, effective_span: 13.5 ft, water_cured: no}
      girders: {type: concrete box, diaphragm_spacing: 80 ft}
      empirical.web_steel_studied: yes
    expect:
      empirical.span: pass
      empirical.slenderness: pass
      empirical.stiff_girders: pass
      empirical.casting: fail

  too long an empirical span:
    cite: AASHTO 9.7.2.4, by arithmetic
    independent: yes
    like: empirical deck on its limits
    given: {deck.effective_span: 13.6 ft, girders.connectors_per_row: 1}
    expect: {empirical.span: fail, empirical.connectors: fail}

  stockiest empirical deck:
    cite: AASHTO 9.7.2.4, by arithmetic
    independent: yes
    like: empirical deck
    given: {deck.effective_span: 45 in}
    expect: {empirical.slenderness: pass}

  too stocky an empirical deck:
    cite: AASHTO 9.7.2.4, by arithmetic
    independent: yes
    like: empirical deck
    given: {deck.effective_span: 44.5 in}
    expect: {empirical.slenderness: fail}

  skewed end zones:
    cite: AASHTO 9.7.2.5, by arithmetic
    independent: yes
    like: empirical deck
    given:
      deck.skew: 25.5 deg
      bars.end_zone:
        top: '#4 @ 6 in'
        top_longitudinal: '#4 @ 7 in'
        bottom: '#5 @ 6 in'
        bottom_longitudinal: '#5 @ 7 in'
    expect:
      empirical.top.end_zone_steel[ratio]: 0.900                   # 0.36 / 0.400
      empirical.top_longitudinal.end_zone_steel[ratio]: 1.050      # 0.36 / 0.3429
      empirical.bottom.end_zone_steel[ratio]: 0.871                # 0.54 / 0.620
      empirical.bottom_longitudinal.end_zone_steel[ratio]: 1.016   # 0.54 / 0.5314

  traditional deck has no empirical conditions:
    cite: AASHTO 9.7.2, by reading
    independent: yes
    expect: {empirical.bracing: not_applicable, empirical.top.steel: not_applicable}

  enough steel, too far apart:
    cite: AASHTO 5.10.8, by reading
    independent: yes
    like: empirical deck
    given: {bars.bottom: '#7 @ 24 in'}
    expect: {empirical.bottom.steel: pass, shrinkage.other_layers: fail}

  widest spacing in an empirical deck:
    cite: AASHTO 9.7.2.5, by reading
    independent: yes
    like: empirical deck
    given: {bars.bottom: '#6 @ 18 in'}
    expect:
      bars.s_max: 18 in
      bars.max_spacing: pass
      empirical.grade[ratio]: 0.96692   # 58.015 / 60

  widest spacing in a traditional deck:
    cite: AASHTO 5.10.3.2, by arithmetic
    independent: yes
    given: {deck.thickness: 8 in}
    expect: {bars.s_max: 12 in, deck.forms: removable, empirical.grade: not_applicable}

  empirical deck with Grade 40 bars:
    cite: AASHTO 9.7.2.5, by reading
    independent: yes
    like: empirical deck
    given: {deck.fy: 40 ksi}
    expect: {empirical.top.steel: pass, empirical.grade: fail}

  empirical deck whose forms are not given:
    cite: AASHTO 9.7.4, by reading
    independent: yes
    given: {deck.design_method: empirical}
    expect: {empirical.casting: missing, deck.panel_design: review}

  empirical deck with no end zones:
    cite: AASHTO 9.7.2.5, by reading
    independent: yes
    like: empirical deck
    expect: {empirical.end_zone_spacing: not_applicable, empirical.end_zone_clearance: not_applicable}

  end zone bars too far apart:
    cite: AASHTO 9.7.2.5, by arithmetic
    independent: yes
    like: skewed end zones
    given: {bars.end_zone.top: '#7 @ 19 in'}
    expect: {empirical.top.end_zone_steel: pass, empirical.end_zone_spacing: fail, empirical.end_zone_clearance: pass}

  large top transverse bars, too close in an end zone:
    cite: AASHTO 5.10.3.1.1, by arithmetic
    independent: yes
    like: skewed end zones
    given: {bars.end_zone.top: '#10 @ 3 in'}
    expect:
      empirical.end_zone_clearance[ratio]: 1.1012   # 1.5 x 1.27 / (3 - 1.27)

  large bottom transverse bars, too close in an end zone:
    cite: AASHTO 5.10.3.1.1, by arithmetic
    independent: yes
    like: skewed end zones
    given: {bars.end_zone.bottom: '#10 @ 3 in'}
    expect:
      empirical.end_zone_clearance[ratio]: 1.1012   # 1.5 x 1.27 / (3 - 1.27)

  large top longitudinal bars, too close in an end zone:
    cite: AASHTO 5.10.3.1.1, by arithmetic
    independent: yes
    like: skewed end zones
    given: {bars.end_zone.top_longitudinal: '#10 @ 3 in'}
    expect:
      empirical.end_zone_clearance[ratio]: 1.1012   # 1.5 x 1.27 / (3 - 1.27)

  large bottom longitudinal bars, too close in an end zone:
    cite: AASHTO 5.10.3.1.1, by arithmetic
    independent: yes
    like: skewed end zones
    given: {bars.end_zone.bottom_longitudinal: '#10 @ 3 in'}
    expect:
      empirical.end_zone_clearance[ratio]: 1.1012   # 1.5 x 1.27 / (3 - 1.27)

  empirical bars too far apart:
    cite: AASHTO 9.7.2.5, by arithmetic
    independent: yes
    like: empirical deck
    given: {bars.top: '#7 @ 19 in'}
    expect: {empirical.top.steel: pass, 'empirical.spacing[ratio]': 1.0556}   # 19 / 18

  steel tubs with a narrow bay:
    title: The narrow bay's effective span is 44 in., against 6 x 7.5
    cite: AASHTO 9.7.2.4, by arithmetic
    independent: yes
    given:
      deck: {design_method: empirical, thickness: 8 in, sacrificial: 0.5 in}
      girders: {type: steel tub, spacings: [9 ft, 50.25 in, 9 ft], flange_width: 12 in, web_width: 0.5 in}
      deck.line_loads: [{x: 8 ft, weight: 0.6 klf}]
    expect:
      girders.torsionally_stiff: yes
      empirical.slenderness: fail
      empirical.slenderness[ratio]: 1.0227
      empirical.added_loads: review
