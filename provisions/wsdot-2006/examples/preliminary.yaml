examples:
  concrete box at its longest:
    cite: WSDOT 2.4.1 C
    independent: yes
    given:
      structure.type: concrete box
      structure.span: 120 ft
      structure.span_count: 2
      structure.variable_depth: no
      structure.depth: 6.5 ft
    expect: {structure.span_range: pass, 'structure.depth_limit[demand]': 6.000 ft}

  short tee beam:
    cite: WSDOT 2.4.1 B
    independent: yes
    given:
      structure.type: concrete tee beam
      structure.span: 25 ft
      structure.span_count: 3
      structure.variable_depth: no
      structure.depth: 3 ft
    expect: {'structure.span_range[ratio]': 1.200, structure.depth_limit: out_of_range}

  haunched post-tensioned box:
    cite: WSDOT 2.4.1 D
    independent: yes
    given:
      structure.type: post-tensioned box
      structure.span: 216 ft
      structure.span_count: 3
      structure.variable_depth: yes
      structure.depth: 7 ft
      structure.pier_depth: 12 ft
    expect:
      structure.span_range: pass
      structure.span_to_depth: 36
      structure.depth_limit[demand]: 12.000 ft

  post-tensioned box of two spans:
    cite: WSDOT 2.4.1 D
    independent: yes
    given:
      structure.type: post-tensioned box
      structure.span: 216 ft
      structure.span_count: 2
      structure.variable_depth: yes
    expect: {structure.span_to_depth: out_of_range, structure.span_to_pier_depth: out_of_range}

  post-tensioned box of exactly 100 ft:
    cite: WSDOT 2.4.1 D
    independent: yes
    given: {structure.type: post-tensioned box, structure.span: 100 ft, structure.span_count: 1}
    expect: {structure.span_range: fail, structure.deck_panels: not_applicable}

  simple concrete box:
    cite: WSDOT 2.4.1 C
    independent: yes
    given:
      structure.type: concrete box
      structure.span: 101 ft
      structure.span_count: 1
      structure.variable_depth: no
    expect: {structure.span_range: fail, structure.span_to_depth: out_of_range}

  I-girder at its limit:
    cite: WSDOT 2.4.1 E
    independent: yes
    given: {structure.type: prestressed I, structure.span: 180 ft, structure.span_count: 1}
    expect: {structure.span_range: fail, structure.depth_limit: not_applicable, structure.deck_panels: review}

  decked bulb tee:
    cite: WSDOT 2.4.1 E
    independent: yes
    given:
      structure.type: decked bulb tee
      structure.span: 140 ft
      structure.span_count: 1
      traffic.ADT: 24000
    expect: {'structure.span_range[capacity]': 150 ft, 'structure.traffic_limit[ratio]': 0.800}

  segmental box:
    cite: WSDOT 2.4.1 I
    independent: yes
    given:
      structure.type: segmental box
      structure.span: 400 ft
      structure.span_count: 3
      structure.variable_depth: yes
    expect: {structure.span_to_depth: 50, structure.span_to_pier_depth: 20}

  one segmental span:
    cite: WSDOT 2.4.1 I
    independent: yes
    given:
      structure.type: segmental box
      structure.span: 400 ft
      structure.span_count: 1
      structure.variable_depth: yes
      structure.depth: 10 ft
    expect: {structure.span_range: out_of_range, 'structure.depth_limit[ratio]': 0.800}

  double tee:
    cite: WSDOT 2.4.1 E
    independent: yes
    given: {structure.type: double tee, structure.span: 38 ft, structure.span_count: 1}
    expect: {'structure.span_range[capacity]': 40 ft, structure.depth_limit: not_applicable}

  prestressed slab:
    cite: WSDOT 2.4.1 E
    independent: yes
    given: {structure.type: prestressed slab, structure.span: 80 ft, structure.span_count: 2}
    expect: {'structure.span_range[capacity]': 90 ft, structure.depth_limit: not_applicable}

  timber beam:
    cite: WSDOT 2.4.1 K
    independent: yes
    given:
      structure.type: timber beam
      structure.span: 30 ft
      structure.span_count: 1
      structure.variable_depth: no
    expect: {structure.span_to_depth: 10}

  railroad span:
    cite: WSDOT 2.4.1 J
    independent: yes
    given:
      structure.type: railroad
      structure.span: 96 ft
      structure.span_count: 1
      structure.variable_depth: no
      structure.depth: 7 ft
    expect: {structure.span_range: not_applicable, 'structure.depth_limit[demand]': 8.000 ft}

  girder 80 ft long:
    cite: WSDOT 2.6.2, 2.7.1
    independent: yes
    given: {girders.length: 80 ft, girders.weight: 160 kip, girders.spacing: 6 ft}
    expect:
      layout.diaphragm_count: 1
      layout.diaphragm_spacing: 40 ft
      layout.typical_overhang: 3 ft
      layout.two_piece_option: not_applicable
      layout.haul_weight[ratio]: 0.800
      layout.spacing[ratio]: 1

  girder 81 ft long:
    cite: WSDOT 2.6.2, 2.7.1
    independent: yes
    given: {girders.length: 81 ft, girders.weight: 161 kip, girders.spacing: 12 ft}
    expect:
      layout.diaphragm_count: 2
      layout.diaphragm_spacing: 27 ft
      layout.typical_overhang: 6 ft
      layout.two_piece_option: review
      layout.haul_weight[ratio]: 0.805
      layout.spacing[ratio]: 1

  girder 150 ft long:
    cite: WSDOT 2.6.2, 2.7.1
    independent: yes
    given: {girders.length: 150 ft, girders.weight: 190 kip, girders.spacing: 10 ft}
    expect:
      layout.diaphragm_count: 2
      layout.diaphragm_spacing: 50 ft
      layout.typical_overhang: 5 ft
      layout.two_piece_option: review
      layout.haul_weight[ratio]: 0.950
      layout.spacing[ratio]: 0.83333

  girder 151 ft long:
    cite: WSDOT 2.6.2, 2.7.1
    independent: yes
    given: {girders.length: 151 ft, girders.weight: 210 kip, girders.spacing: 13 ft}
    expect:
      layout.diaphragm_count: 3
      layout.diaphragm_spacing: 37.750 ft
      layout.typical_overhang: 6.500 ft
      layout.two_piece_option: review
      layout.haul_weight[ratio]: 1.050
      layout.spacing[ratio]: 1.0833
