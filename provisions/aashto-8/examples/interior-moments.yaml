# The moments come from a stiffness-method solver, with the sections and wheels stepped along the deck.

examples:
  interior deck:
    cite: AASHTO 4.6.2.1.6, by a separate calculation
    independent: yes
    given:
      deck: {thickness: 9 in, wearing_course: 0 in, overhang: 3.5 ft, fc: 4 ksi, top_cover: 2.5 in, bottom_cover: 1 in}
      deck.future_wearing_surface: 25 psf
      deck.form_weight: 10 psf
      girders: {type: precast I, count: 6, spacing: 9 ft, flange_width: 36 in, web_width: 6 in}
      barrier: {base_width: 16 in, setback: 2 in, centroid: 12 in, weight: 0.5 klf}
      bars:
        top: '#5 @ 6 in'
        bottom: '#5 @ 8 in'
        top_longitudinal: '#4 @ 18 in'
        bottom_longitudinal: '#5 @ 10 in'
    expect:
      deck.width: 52 ft
      deck.roadway_width: 49 ft
      negative.design_section: 12 in
      dead_load.w_deck: 0.1225 ksf

  moments from the table:
    cite: AASHTO Table A4-1, by a separate calculation
    independent: yes
    like: interior deck
    given: {loads.eta_D: 1.05, loads.eta_R: 1.05, loads.eta_I: 1.05}
    expect:
      positive.M_LL: 6.29 kip*ft/ft
      positive.section: 16.705 ft
      positive.M_DC: 0.57268 kip*ft/ft
      positive.M_DW: 0.06956 kip*ft/ft
      positive.M_u: 13.692 kip*ft/ft
      positive.M_service: 8.025 kip*ft/ft
      negative.M_LL: 3.71 kip*ft/ft
      negative.section: 22.5 ft
      negative.M_DC: 0.41181 kip*ft/ft
      negative.M_DW: 0.062504 kip*ft/ft
      negative.M_u: 8.2203 kip*ft/ft
      negative.M_service: 4.8439 kip*ft/ft

  moments by strip analysis:
    cite: AASHTO 4.6.2.1, by a separate calculation
    independent: yes
    like: interior deck
    given: {live_load.method: strip analysis}
    expect:
      live_load.design_lanes: 4
      strip.axle.start[design truck]: 2.5 ft
      strip.axle.end[design truck]: 49.5 ft
      strip.searched_spans: 2.500
      strip.interior_girders: 4
      strip.service_factors.relieves[own weight]: 1
      strip.service_factors.relieves[barriers]: 1.000
      positive.P_u: 5.2328 kip
      positive.service.P_u: 2.9902 kip
      strip.standing_loads.weight[own weight]: 6.37 kip
      strip.standing_loads.weight[future wearing surface]: 1.225 kip
      positive.section: 6.862 ft
      positive.M_trucks[one truck]: 33.756 kip*ft
      positive.M_trucks[two trucks]: 29.33 kip*ft
      positive.M_trucks[three trucks]: 25.022 kip*ft
      positive.M_trucks[four trucks]: 18.912 kip*ft
      positive.wheels.x[1]: 6.862 ft
      positive.M_LL: 6.3085 kip*ft/ft
      positive.M_relief: 0.79228 kip*ft/ft
      positive.M_u: 10.991 kip*ft/ft
      positive.M_service: 6.0309 kip*ft/ft
      negative.section: 40.5 ft
      negative.M_trucks[one truck]: 15.56 kip*ft
      negative.M_trucks[two trucks]: 17.363 kip*ft
      negative.M_trucks[three trucks]: 15.42 kip*ft
      negative.M_trucks[four trucks]: 11.683 kip*ft
      negative.wheels.x[1]: 27.987 ft
      negative.M_LL: 3.6948 kip*ft/ft
      negative.M_relief: 0.18421 kip*ft/ft
      negative.M_u: 6.858 kip*ft/ft
      negative.M_service: 3.9403 kip*ft/ft

  three trucks govern:
    title: A span beyond the table
    cite: AASHTO 4.6.2.1, by a separate calculation
    independent: yes
    like: moments by strip analysis
    given: {girders.count: 3, girders.spacing: 16 ft, deck.overhang: 5 ft}
    expect:
      negative.m: 0.85
      negative.M_u: 21.64 kip*ft/ft
      positive.M_u: 19.32 kip*ft/ft

  long overhangs:
    title: Every dead load relieves the section
    cite: AASHTO 4.6.2.1, by a separate calculation
    independent: yes
    like: moments by strip analysis
    given: {girders.count: 3, girders.spacing: 7 ft, deck.overhang: 6 ft}
    expect:
      positive.M_DC: 0 kip*ft/ft
      positive.M_DW: 0 kip*ft/ft
      positive.M_u: 7.617 kip*ft/ft
      positive.M_service: 4.4788 kip*ft/ft
      positive.M_service[governs]: at another section
      negative.M_u: 3.8834 kip*ft/ft

  another girder governs service:
    cite: AASHTO 4.6.2.1, by a separate calculation
    independent: yes
    like: moments by strip analysis
    given: {girders.count: 5, girders.spacing: 11 ft, deck.overhang: 4.5 ft}
    expect:
      negative.M_u: 10.021 kip*ft/ft
      negative.M_service: 5.8988 kip*ft/ft
      negative.M_service[governs]: at another section

  other sections govern service, by the table:
    cite: AASHTO Table A4-1, by a separate calculation
    independent: yes
    like: interior deck
    given: {girders.count: 5, girders.spacing: 12 ft, deck.overhang: 39 in}
    expect:
      positive.M_service[at the section that governs strength]: 8.788 kip*ft/ft
      positive.M_service: 8.9161 kip*ft/ft
      negative.M_service[at the section that governs strength]: 7.6262 kip*ft/ft
      negative.M_service: 7.7299 kip*ft/ft

  one section serves strength and service:
    title: Their worst sections are 1/257 of the span apart
    cite: AASHTO 4.6.2.1, by a separate calculation
    independent: yes
    like: moments by strip analysis
    given: {girders.count: 2, girders.spacing: 12 ft, deck.overhang: 3 ft}
    expect:
      positive.section: 7.652 ft
      positive.service.section: 7.698 ft
      positive.M_service: 10.512 kip*ft/ft
      positive.M_service[governs]: at the section that governs strength

  a truck against the barrier:
    title: The moment has a sharp peak, under a wheel that can go no further
    cite: AASHTO 4.6.2.1, by a separate calculation
    independent: yes
    like: moments by strip analysis
    given: {girders.count: 2, girders.spacing: 7 ft, deck.overhang: 2.5 ft}
    expect:
      positive.section: 3.5 ft
      positive.M_u: 5.5463 kip*ft/ft

  two girders:
    cite: AASHTO 4.6.2.1, by a separate calculation
    independent: yes
    like: moments by strip analysis
    given: {girders.count: 2, girders.spacing: 10 ft, deck.overhang: 3 ft}
    expect:
      positive.M_u: 14.609 kip*ft/ft

  many girders:
    cite: AASHTO 4.6.2.1, by a separate calculation
    independent: yes
    like: interior deck
    given: {girders.count: 9, deck.overhang: 1.75 ft}
    expect:
      strip.searched_spans: 3
      positive.M_u: 11.842 kip*ft/ft

  removable forms:
    cite: AASHTO 3.4.1, by a separate calculation
    independent: yes
    given: {deck.thickness: 8 in}
    expect:
      dead_load.w_deck: 0.1 ksf
      loads.eta: 1

  roadway of 11 ft:
    cite: AASHTO 3.6.1.1.1, by reading
    independent: yes
    given: {deck.roadway_width: 11 ft}
    expect: {live_load.design_lanes: 1}

  roadway of 19.9 ft:
    cite: AASHTO 3.6.1.1.1, by reading
    independent: yes
    given: {deck.roadway_width: 19.9 ft}
    expect: {live_load.design_lanes: 1}

  roadway of 20 ft:
    cite: AASHTO 3.6.1.1.1, by reading
    independent: yes
    like: interior deck
    given: {deck.roadway_width: 20 ft}
    expect:
      live_load.design_lanes: 2
      live_load.presence.m[two trucks]: 1

  roadway of 35.9 ft:
    cite: AASHTO 3.6.1.1.1, by reading
    independent: yes
    given: {deck.roadway_width: 35.9 ft}
    expect: {live_load.design_lanes: 2}

  roadway of 36 ft:
    cite: AASHTO 3.6.1.1.1, by reading
    independent: yes
    like: interior deck
    given: {deck.roadway_width: 36 ft}
    expect:
      live_load.design_lanes: 3
      live_load.presence.m[three trucks]: 0.85

  span of 4 ft:
    cite: AASHTO Table A4-1, by reading
    independent: yes
    like: interior deck
    given: {girders.spacing: 4 ft, deck.overhang: 2.5 ft}
    expect: {positive.M_LL: 4.68 kip*ft/ft}

  span under 4 ft:
    cite: AASHTO Table A4-1, by reading
    independent: yes
    like: interior deck
    given: {girders.spacing: 3.9 ft, deck.overhang: 2 ft}
    expect: {positive.M_LL: out_of_range}

  span of 15 ft:
    cite: AASHTO Table A4-1, by reading
    independent: yes
    like: interior deck
    given: {girders.spacing: 15 ft, deck.overhang: 6 ft}
    expect: {positive.M_LL: 9.47 kip*ft/ft}

  span over 15 ft:
    cite: AASHTO Table A4-1, by reading
    independent: yes
    like: interior deck
    given: {girders.spacing: 15.1 ft}
    expect: {positive.M_LL: out_of_range}

  overhang over 6 ft:
    cite: AASHTO Table A4-1, by reading
    independent: yes
    like: interior deck
    given: {girders.spacing: 15 ft, deck.overhang: 6.1 ft}
    expect: {positive.M_LL: out_of_range}

  overhang over its share of the span:
    cite: AASHTO Table A4-1, by reading
    independent: yes
    like: interior deck
    given: {deck.overhang: 5.7 ft}
    expect: {positive.M_LL: out_of_range}

  overhang under 1.75 ft:
    cite: AASHTO Table A4-1, by reading
    independent: yes
    like: interior deck
    given: {deck.overhang: 1.7 ft}
    expect: {positive.M_LL: out_of_range}

  outer girders 14 ft apart:
    cite: AASHTO Table A4-1, by reading
    independent: yes
    like: interior deck
    given: {girders.count: 3, girders.spacing: 7 ft}
    expect: {positive.M_LL: 5.21 kip*ft/ft}

  outer girders under 14 ft apart:
    cite: AASHTO Table A4-1, by reading
    independent: yes
    like: interior deck
    given: {girders.count: 3, girders.spacing: 6.9 ft}
    expect: {positive.M_LL: out_of_range}

  two girders, by the table:
    cite: AASHTO Table A4-1, by reading
    independent: yes
    like: interior deck
    given: {girders.count: 2, girders.spacing: 14 ft}
    expect: {positive.M_LL: out_of_range}

  wide precast flange:
    cite: AASHTO 4.6.2.1.6, by a separate calculation
    independent: yes
    like: interior deck
    given: {girders.type: precast I, girders.flange_width: 49 in}
    expect:
      negative.design_section: 15 in
      negative.M_LL: 3.51 kip*ft/ft

  rectangular beam:
    cite: AASHTO 4.6.2.1.6, by a separate calculation
    independent: yes
    like: interior deck
    given: {girders.type: precast rectangular, girders.flange_width: 22.5 in}
    expect:
      negative.design_section: 7.5 in
      negative.M_LL: 4.705 kip*ft/ft

  narrow steel flange:
    cite: AASHTO 4.6.2.1.6, by a separate calculation
    independent: yes
    like: interior deck
    given: {girders.type: steel, girders.flange_width: 6 in}
    expect:
      negative.design_section: 1.5 in
      negative.M_LL: 6.39 kip*ft/ft

  steel flange:
    cite: AASHTO 4.6.2.1.6, by a separate calculation
    independent: yes
    like: interior deck
    given: {girders.type: steel, girders.flange_width: 18 in}
    expect:
      negative.design_section: 4.5 in
      negative.M_LL: 5.55 kip*ft/ft

  box of 42 in.:
    cite: AASHTO 4.6.2.1.6, by a separate calculation
    independent: yes
    like: interior deck
    given: {girders.type: concrete box, girders.flange_width: 42 in}
    expect:
      negative.design_section: 21 in
      negative.M_LL: 3.155 kip*ft/ft

  box of 48 in.:
    cite: AASHTO 4.6.2.1.6, by a separate calculation
    independent: yes
    like: interior deck
    given: {girders.type: concrete box, girders.flange_width: 48 in}
    expect:
      negative.design_section: 24 in
      negative.M_LL: 3 kip*ft/ft

  box of 49 in.:
    cite: AASHTO 4.6.2.1.6, by a separate calculation
    independent: yes
    like: interior deck
    given: {girders.type: concrete box, girders.flange_width: 49 in}
    expect:
      negative.design_section: 24.5 in
      negative.M_LL: out_of_range
