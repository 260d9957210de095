# The moments come from a stiffness-method solver, with the sections and wheels stepped an inch at a time.

examples:
  any cross-section:
    cite: AASHTO 4.6.2.1.6, by a separate calculation
    independent: yes
    given:
      live_load.method: strip analysis
      deck: {thickness: 9 in, wearing_course: 0 in, overhang: 3.5 ft, future_wearing_surface: 25 psf}
      girders: {type: precast I, flange_width: 36 in, web_width: 6 in}
      barrier: {base_width: 16 in, setback: 2 in, centroid: 12 in, weight: 0.5 klf}
    expect:
      dead_load.w_deck: 0.1125 ksf

  unequal bays, unlike edges and added loads:
    cite: AASHTO 4.6.2.1, by a separate calculation
    independent: yes
    like: any cross-section
    given:
      girders.spacings: [9 ft, 11 ft, 8 ft, 6.5 ft]
      right: {deck.overhang: 2.5 ft, barrier.weight: 0.6 klf}
      deck.line_loads: [{name: median barrier, x: 17 ft, weight: 0.6 klf}]
      deck.area_loads: [{start: 25 ft, end: 29 ft, weight: 75 psf}]
    expect:
      girders.count: 5
      girders.spacing: 11 ft
      deck.width: 40.5 ft
      left.girders.outer_bay: 9 ft
      right.girders.outer_bay: 6.5 ft
      left.edge.girders.x[2]: 12.5 ft
      right.edge.girders.x[2]: 9 ft
      left.edge.added_loads.start[line load, median barrier]: 17 ft
      right.edge.added_loads.start[area load 1]: 11.5 ft
      right.edge.added_loads.weight[area load 1]: 0.3 klf
      deck.effective_span: 9.25 ft          # 11 - 3 + 1.25
      deck.least_effective_span: 4.75 ft    # 6.5 - 3 + 1.25
      positive.section: 17 ft
      positive.E: 98.6 in
      positive.M_barriers: 1.1725 kip*ft/ft
      positive.M_u: 12.335 kip*ft/ft
      positive.M_place[2]: 12.335 kip*ft
      positive.service.M_place[2]: 7.5849 kip*ft
      positive.service.E_service: 98.6 in
      positive.M_service: 7.5849 kip*ft/ft
      negative.section: 24.5 ft
      negative.E: 76.5 in
      negative.M_place[left of girder 2]: 9.6949 kip*ft
      negative.M_barriers: -0.54014 kip*ft/ft
      negative.M_u: 9.8468 kip*ft/ft
      negative.service.M_place[at or right of girder 3]: 5.9438 kip*ft
      negative.service.E_service: 76.5 in
      negative.M_service: 5.9438 kip*ft/ft

  the table, for the worst bay:
    cite: AASHTO Table A4-1, by a separate calculation
    independent: yes
    like: unequal bays, unlike edges and added loads
    given: {live_load.method: Table A4-1, girders.spacings: [9 ft, 10 ft, 9 ft, 8 ft]}
    expect:
      positive.M_LL: 6.89 kip*ft/ft
      positive.M_u: 14.212 kip*ft/ft
      negative.M_LL: 4.41 kip*ft/ft
      negative.M_u: 9.0681 kip*ft/ft

  bays too unlike for the table:
    title: The table would give 12.71 kip-ft/ft
    cite: AASHTO Table A4-1, by a separate calculation
    independent: yes
    like: any cross-section
    given: {live_load.method: Table A4-1, girders.spacings: [12 ft, 7 ft, 9 ft]}
    expect:
      positive.M_u: 15.283 kip*ft/ft
      negative.M_wheeled[at or right of girder 2]: 13.808 kip*ft
      negative.M_u: out_of_range

  bays that the table only just misses:
    title: A table moment of 7.3 in place of 6.74 gives 13.69 kip-ft/ft, against 13.81
    cite: AASHTO Table A4-1, by a separate calculation
    independent: yes
    like: bays too unlike for the table
    given: {negative.M_bay: [7.3 kip*ft/ft, 3 kip*ft/ft, 4 kip*ft/ft]}
    expect: {negative.M_LL: out_of_range}

  bays given twice:
    cite: Geometry
    independent: yes
    like: unequal bays, unlike edges and added loads
    given: {girders.spacing: 9 ft}
    expect: {deck.framed_width: out_of_range, positive.M_u: out_of_range}

  a load beyond the deck:
    cite: Geometry
    independent: yes
    like: unequal bays, unlike edges and added loads
    given: {deck.line_loads: [{x: 41 ft, weight: 0.6 klf}]}
    expect: {positive.M_u: out_of_range}

  two sidewalks:
    cite: AASHTO 3.6.1.6, by a separate calculation
    independent: yes
    like: any cross-section
    given:
      girders: {count: 6, spacing: 9 ft}
      left.sidewalk.width: 6 ft
      right.sidewalk.width: 10 ft
    expect:
      deck.roadway_width: 33 ft
      strip.lanes: 4
      "strip.walks.weight[left sidewalk, on the overhang]": 0.15 kip
      girders.lines.x[6]: 48.5 ft
      girders.side: left
      positive.M_u: 12.294 kip*ft/ft
      positive.M_place[5]: 12.294 kip*ft
      positive.service.M_service: 7.0667 kip*ft/ft
      negative.section: 38.5 ft
      negative.M_PL: 0.33449 kip*ft/ft
      negative.M_u: 7.2693 kip*ft/ft
      negative.M_place[left of girder 2]: 6.9583 kip*ft
      negative.service.M_service: 4.2629 kip*ft/ft
      "strip.service_factors.adds[left sidewalk, overhang]": 1

  two sidewalks, by the table:
    cite: AASHTO 3.6.1.6, Table A4-1, by a separate calculation
    independent: yes
    like: two sidewalks
    given: {live_load.method: Table A4-1}
    expect:
      positive.M_u: 12.622 kip*ft/ft
      positive.service.M_service: 7.3712 kip*ft/ft
      negative.M_u: 7.555 kip*ft/ft
      negative.service.M_service: 4.4262 kip*ft/ft

  two girders, with unlike overhangs:
    cite: AASHTO 4.6.2.1, by a separate calculation
    independent: yes
    like: any cross-section
    given: {girders: {count: 2, spacing: 14 ft}, deck.overhang: 4.5 ft, right.deck.overhang: 5 ft}
    expect:
      positive.M_u: 20.117 kip*ft/ft
      negative.M_place[right of girder 1]: 9.8655 kip*ft
      negative.section: 17.5 ft
      negative.M_u: 12.973 kip*ft/ft
      negative.M_service: 8.2385 kip*ft/ft

  three girders are a regular deck:
    cite: Geometry
    independent: yes
    given: {girders.count: 3}
    expect: {deck.is_regular: yes}

  cast-in-place T-beams:
    cite: AASHTO 4.6.2.1.6 and 9.7.2.3, by arithmetic
    independent: yes
    given: {girders: {type: cast-in-place T, spacing: 8 ft, web_width: 14 in}}
    expect:
      negative.design_section: 7 in
      deck.effective_span: 82 in

  a T-beam with a flange of its own:
    cite: AASHTO 4.6.2.1.6
    independent: yes
    like: cast-in-place T-beams
    given: {girders.flange_width: 60 in}
    expect: {negative.design_section: out_of_range}

  two steel tubs:
    cite: AASHTO 4.6.2.1.6 and 9.7.2.3, by arithmetic
    independent: yes
    given:
      girders: {type: steel tub, spacings: [9 ft, 11 ft, 9 ft], flange_width: 18 in, web_width: 0.5 in}
    expect:
      negative.design_section: 4.5 in
      deck.effective_span: 122.75 in

  a tub with one web:
    cite: AASHTO 4.6.2.1.6
    independent: yes
    like: two steel tubs
    given: {girders.spacings: [9 ft, 11 ft]}
    expect: {negative.design_section: out_of_range}

  asphalt under a future wearing surface:
    cite: Statics
    independent: yes
    given: {deck: {asphalt_thickness: 3 in, future_wearing_surface: 25 psf}}
    expect: {dead_load.w_surface: 62.5 psf}
