examples:
  sound existing deck:
    cite: WSDOT 13.2.4
    independent: yes
    given:
      rating.existing: yes
      rating.flat_slab: no
      rating.designed_for_HS20: yes
      rating.deck_condition: 5
      rating.heavier_barrier: no
      rating.widening: 9.5 ft
      rating.load_or_capacity_changed: no
      deck.overhang: 4 ft
      girders.spacing: 8 ft
    expect:
      rating.deck_required: no
      rating.deck_loads: not_applicable
      rating.widened_part_required: no
      rating.crossbeams: review
      rating.rerating: not_applicable

  light design load:
    cite: WSDOT 13.2.4
    independent: yes
    like: sound existing deck
    given: {rating.designed_for_HS20: no}
    expect: {rating.deck_required: yes}

  wide overhang:
    cite: WSDOT 13.2.4
    independent: yes
    like: sound existing deck
    given: {deck.overhang: 4.1 ft}
    expect: {rating.deck_required: yes}

  poor deck:
    cite: WSDOT 13.2.4
    independent: yes
    like: sound existing deck
    given: {rating.deck_condition: 4}
    expect: {rating.deck_required: yes}

  heavier barrier:
    cite: WSDOT 13.2.4
    independent: yes
    like: sound existing deck
    given: {rating.heavier_barrier: yes}
    expect: {rating.deck_required: yes}

  new deck with a wide overhang:
    cite: WSDOT 13.2.4
    independent: yes
    like: sound existing deck
    given: {rating.existing: no, deck.overhang: 5 ft}
    expect: {rating.deck_required: no}

  new flat slab:
    cite: WSDOT 13.2.4, 13.2.9
    independent: yes
    like: sound existing deck
    given: {rating.existing: no, rating.flat_slab: yes}
    expect: {rating.deck_required: yes, rating.slab_model: review, rating.deck_loads: not_applicable}

  widened by 10 ft:
    cite: WSDOT 13.2.14
    independent: yes
    like: sound existing deck
    given: {rating.widening: 10 ft}
    expect: {rating.widened_part_required: yes}

  LRFR of a new bridge:
    cite: WSDOT 13.1.1 E, F
    independent: yes
    given: {rating.existing: no, rating.lanes: 2}
    expect: {rating.lrfr.impact: 0.100, rating.lrfr.lane_factor: 1.000}

  LRFR with deck code 6 and 4 % scaling:
    cite: WSDOT 13.1.1 E, F
    independent: yes
    given:
      rating.existing: yes
      rating.approach_condition: 6
      rating.deck_condition: 6
      rating.scaling: 4 %
      rating.lanes: 3
    expect:
      rating.lrfr.approach_impact: 0.100
      rating.lrfr.deck_impact: 0.100
      rating.lrfr.impact: 0.100
      rating.lrfr.lane_factor: 0.800

  LRFR with deck code 5 and 15 % scaling:
    cite: WSDOT 13.1.1 E, F
    independent: yes
    given:
      rating.existing: yes
      rating.approach_condition: 5
      rating.deck_condition: 5
      rating.scaling: 15 %
      rating.lanes: 4
    expect:
      rating.lrfr.approach_impact: 0.200
      rating.lrfr.deck_impact: 0.200
      rating.lrfr.impact: 0.200
      rating.lrfr.lane_factor: 0.700

  LRFR with deck code 6 and 4.2 % scaling:
    cite: WSDOT 13.1.1 E, F
    independent: yes
    given:
      rating.existing: yes
      rating.approach_condition: 6
      rating.deck_condition: 6
      rating.scaling: 4.2 %
      rating.lanes: 1
    expect:
      rating.lrfr.approach_impact: 0.100
      rating.lrfr.deck_impact: 0.200
      rating.lrfr.impact: 0.200
      rating.lrfr.lane_factor: 1

  LRFR with deck code 4 and 0 % scaling:
    cite: WSDOT 13.1.1 E, F
    independent: yes
    given:
      rating.existing: yes
      rating.approach_condition: 6
      rating.deck_condition: 4
      rating.scaling: 0 %
      rating.lanes: 1
    expect: {rating.lrfr.impact: out_of_range}

  LRFR with deck code 7 and 16 % scaling:
    cite: WSDOT 13.1.1 E, F
    independent: yes
    given:
      rating.existing: yes
      rating.approach_condition: 6
      rating.deck_condition: 7
      rating.scaling: 16 %
      rating.lanes: 1
    expect: {rating.lrfr.impact: out_of_range}

  LFR of reinforced concrete:
    cite: WSDOT 13.1.2
    independent: yes
    given:
      rating.member: reinforced concrete
      rating.effects: flexure and shear
      rating.lanes: 2
      rating.loaded_length: 60 ft
      rating.flexure.R_n: 2400 kip*ft
      rating.flexure.D: 620 kip*ft
      rating.flexure.L: 410 kip*ft
      rating.flexure.S: 40 kip*ft
      rating.shear.R_n: 260 kip
      rating.shear.D: 55 kip
      rating.shear.L: 48 kip
      rating.shear.S: 0 kip
    expect:
      rating.flexure.inventory: 1.1627
      rating.shear.phi: 0.850
      rating.inventory: 1.1299
      rating.operating: 1.8861
      rating.carries_HS20[ratio]: 0.88503

  LFR of steel:
    cite: WSDOT 13.1.2
    independent: yes
    like: LFR of reinforced concrete
    given: {rating.member: steel, rating.effects: flexure, rating.lanes: 3}
    expect:
      rating.flexure.inventory: 1.5278
      rating.shear.phi: 1
      rating.inventory: 1.5278
      rating.operating: 2.5503
      rating.carries_HS20[ratio]: 0.65453

  LFR of straightened truss member:
    cite: WSDOT 13.1.2
    independent: yes
    like: LFR of reinforced concrete
    given: {rating.member: straightened truss member, rating.effects: flexure and shear, rating.lanes: 4}
    expect:
      rating.flexure.inventory: 1.5502
      rating.shear.phi: 0.900
      rating.inventory: 1.5502
      rating.operating: 2.5877
      rating.carries_HS20[ratio]: 0.64507

  LFR of prestressed concrete:
    cite: WSDOT 13.1.2
    independent: yes
    like: LFR of reinforced concrete
    given:
      rating.member: prestressed concrete
      rating.effects: flexure and shear
      rating.lanes: 2
      rating.service_inventory: 0.95
    expect:
      rating.flexure.inventory: 1.375
      rating.shear.phi: 0.900
      rating.inventory: 0.950
      rating.operating: 2.0501
      rating.carries_HS20[ratio]: 1.0526

  LFR of post-tensioned concrete:
    cite: WSDOT 13.1.2
    independent: yes
    like: LFR of reinforced concrete
    given:
      rating.member: post-tensioned concrete
      rating.effects: flexure and shear
      rating.lanes: 2
      rating.service_inventory: 1.6
    expect:
      rating.flexure.inventory: 1.2688
      rating.shear.phi: 0.900
      rating.inventory: 1.2282
      rating.operating: 2.0501
      rating.carries_HS20[ratio]: 0.81422

  LFR over a post-tensioned support:
    cite: WSDOT 13.1.2 B, C
    independent: yes
    like: LFR of reinforced concrete
    given: {rating.member: post-tensioned over a support, rating.service_inventory: 0.9}
    expect:
      rating.flexure.inventory: 1.1627
      rating.shear.inventory: 1.1299
      rating.inventory: 0.900
      rating.carries_HS20: fail

  impact on 41 ft:
    cite: WSDOT 13.1.2 E
    independent: yes
    given: {rating.loaded_length: 41 ft}
    expect: {rating.impact: 0.30120, rating.impact_cap: review}

  impact on 42 ft:
    cite: WSDOT 13.1.2 E
    independent: yes
    given: {rating.loaded_length: 42 ft}
    expect: {rating.impact: 0.29940, rating.impact_cap: not_applicable}

  LFR with a given operating factor:
    cite: WSDOT 13.1.2
    independent: yes
    like: LFR of reinforced concrete
    given: {rating.operating: 0.8}
    expect: {'rating.carries_HS20[ratio]': 1.250}

  timber stringer:
    cite: WSDOT 13.1.2 B
    independent: yes
    given: {rating.timber.F_A: 1600 psi, rating.timber.F_D: 250 psi, rating.timber.F_L: 1500 psi}
    expect:
      rating.timber.inventory: 0.900
      rating.timber.operating: 1.252
      rating.timber.carries_HS20[ratio]: 1.1111

  timber with a given operating factor:
    cite: WSDOT 13.1.2 B
    independent: yes
    like: timber stringer
    given: {rating.timber.operating: 0.8}
    expect: {'rating.timber.carries_HS20[ratio]': 1.250}
