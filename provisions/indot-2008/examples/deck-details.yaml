examples:
  details on their limits:
    cite: INDOT 61-4.01, 61-4.03 and 61-4.04, by reading
    independent: yes
    given:
      deck: {skew: 25 deg, forms: precast panels, waterproofed: yes}
      girders.type: precast I
      bridge.continuity: continuous girders
      bars.longest: 40 ft
      panels: {added_depth: 3 in, thickness: 2.5 in}
    expect:
      bars.length_limit: pass
      bars.transverse_direction: parallel to the skew
      detailing.bars: review
      detailing.concrete: review
      detailing.waterproofing: review
      detailing.heavy_skew: not_applicable
      detailing.shear_connectors: review
      detailing.metal_forms: not_applicable
      detailing.overhang_forms: review
      panels.permitted: pass
      panels.added_depth_limit: pass
      panels.thickness_limit: pass
      panels.plan_note: review
      panels.pier_steel: review

  details just beyond their limits:
    cite: INDOT 61-4.01, 61-4.03 and 61-4.04, by reading
    independent: yes
    like: details on their limits
    given:
      deck: {skew: 25.5 deg, design_method: empirical}
      bars.longest: 40.5 ft
      panels: {added_depth: 3.1 in, thickness: 2.45 in}
    expect:
      bars.length_limit: fail
      bars.transverse_direction: square to the girders
      detailing.heavy_skew: review
      panels.permitted: fail
      panels.added_depth_limit: fail
      panels.thickness_limit: fail

  INDOT's thinnest panels:
    cite: INDOT 61-4.03(01), by reading
    independent: yes
    given: {deck: {forms: precast panels, thickness: 8 in}, panels.thickness: 2.5 in}
    expect: {deck.panel_depth: pass, 'deck.panel_depth[demand]': 2.50 in}

  panels that are too much of the slab:
    cite: AASHTO 9.7.4, by arithmetic
    independent: yes
    like: INDOT's thinnest panels
    given: {panels.thickness: 4.5 in}
    expect: {deck.panel_depth: fail, 'deck.panel_depth[capacity]': 4.40 in}

  panels on steel:
    cite: INDOT 61-4.03(01), by reading
    independent: yes
    given: {deck.forms: precast panels, girders.type: steel}
    expect: {panels.permitted: fail}

  metal forms on steel:
    cite: INDOT 61-4.03(02), by reading
    independent: yes
    given: {deck.forms: metal, girders.type: steel}
    expect: {detailing.metal_forms: review, detailing.flange_welds: review, panels.permitted: not_applicable}

  screeds:
    cite: INDOT 61-4.02(01), by arithmetic
    independent: yes
    given:
      bearings.elastomer_thickness: 3 in
      screed.spacing: 10 ft
      screed.points:
        - {name: bearing, grade: 812.35 ft, deflection: 0 in}      # 4.20 + 0.15 = 4.35 in.
        - {name: midspan, grade: 812.90 ft, deflection: 1.70 in}   # 10.80 + 1.70 + 0.15 = 12.65 in.
        - {name: carried, grade: 812.95 ft, deflection: 0.40 in}   # 11.40 + 0.40 + 0.15 = 11.95 in.
        - {name: just short, grade: 812.95 ft, deflection: 0.32 in}   # 11.87 in.
    expect:
      screed.spacing_limit: pass
      screed.pad_deflection: 0.150 in
      screed.feet[bearing]: 812 ft
      screed.inches[bearing]: 4.25 in
      screed.inches[midspan]: 0.75 in
      screed.inches[carried]: 0 in
      screed.inches[just short]: 11.75 in
      screed.layout: review

  screeds too far apart:
    cite: INDOT 61-4.02(01), by reading
    independent: yes
    given: {screed.spacing: 10.5 ft}
    expect: {screed.spacing_limit: fail}

  fillet on a concrete beam:
    cite: INDOT 61-4.02(03)
    given: {girders.type: precast I}
    expect:
      fillet.min_height: 0.75 in
      fillet.spare_camber: 1.75 in
      fillet.beam_ends: review

  fillet on a superelevated beam:
    cite: INDOT 61-4.02(03), by arithmetic
    independent: yes
    given: {girders.type: precast I, girders.flange_width: 48 in, deck.cross_slope: 6 %}
    expect: {fillet.A: 2.19 in, fillet.Y: not_applicable}

  fillet over a flange:
    cite: INDOT 61-4.02(02), by arithmetic
    independent: yes
    given:
      deck: {thickness: 8 in, cross_slope: 4 %}
      girders: {type: steel, flange_width: 16 in, flange_thickness: 1.5 in, splice_thickness: 0 in}
    expect:
      fillet.Y_required: 10.570 in   # 8 + 0.75 + 0.32 + 1.5
      fillet.Y: 10.600 in
      fillet.low_coping: 10.280 in
      fillet.high_coping: 10.920 in

  fillet over a splice plate:
    cite: INDOT 61-4.02(02), by arithmetic
    independent: yes
    like: fillet over a flange
    given: {girders.splice_thickness: 1.5 in}
    expect:
      fillet.Y_required: 10.820 in   # 8 - 1 + 0.5 + 0.32 + 1.5 + 1.5
      fillet.Y: 10.800 in

  small drains:
    cite: INDOT 61-4.07 and 61-5.02(01), by arithmetic
    independent: yes
    given:
      drains: {provided: yes, type: OS, size: 1.33 ft, flange_clearance: 1 in}
      girders.flange_width: 20 in
      deck.overhang: 31 in
    expect:
      drains.preferred: fail
      drains.added_steel: not_applicable
      drains.clear_flange: pass
      drains.min_overhang: 31 in
      drains.overhang: pass
      drains.hydraulics: review

  large drains:
    cite: INDOT 61-4.07, by reading
    independent: yes
    given:
      drains: {provided: yes, type: SQ, size: 1.35 ft, flange_clearance: -1 in}
    expect:
      drains.preferred: pass
      drains.added_steel: review
      drains.clear_flange: fail
      drains.overhang: not_applicable

  appurtenances on their limits:
    cite: INDOT 61-7.0, by reading
    independent: yes
    given:
      median: {present: yes, anchors: '#5 @ 12 in'}
      bridge.urban_distance: 2 mi
      conduits: {present: yes, box_spacing: 250 ft}
    expect:
      median.anchorage: pass
      median.details: review
      lighting.warrant: review
      conduits.need: review
      conduits.junction_boxes: pass
      utilities.attachment: review

  appurtenances just beyond their limits:
    cite: INDOT 61-7.0, by reading
    independent: yes
    like: appurtenances on their limits
    given: {median.anchors: '#5 @ 12.5 in', bridge.urban_distance: 2.1 mi, conduits.box_spacing: 255 ft}
    expect: {median.anchorage: fail, conduits.need: not_applicable, conduits.junction_boxes: fail}

  small median anchors:
    cite: INDOT 61-7.02, by reading
    independent: yes
    given: {median.present: yes, median.anchors: '#4 @ 6 in'}
    expect: {median.anchorage: fail}
