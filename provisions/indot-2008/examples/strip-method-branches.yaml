# The moments come from a stiffness-method solver, with the sections and wheels stepped along the deck.

examples:
  strip deck, exactly:
    cite: INDOT 61-2.02, by a separate calculation
    independent: yes
    like: strip deck
    expect:
      live_load.B_P: 28 in
      positive.section: 8.52 ft
      positive.correction.shift[patch of the wheel]: -3.5 in
      negative.correction.arm[width of the support]: 1.6667 in
      positive.M_L[one truck]: 28.383 kip*ft
      positive.M_trucks[two trucks]: 30.314 kip*ft
      positive.M_LL: 5.9086 kip*ft/ft
      positive.M_service[at the section that governs strength]: 5.4253 kip*ft/ft
      positive.M_service: 5.522 kip*ft/ft
      negative.M_L[one truck]: -23.808 kip*ft
      negative.M_trucks[three trucks]: 25.37 kip*ft
      negative.M_LL: 6.2887 kip*ft/ft
      negative.M_service: 7.1753 kip*ft/ft
      bars.matched_mats: pass

  boxes 6 ft apart:
    title: The middle girder governs, though only after the correction for its width
    cite: INDOT Eq. 61-2.2, by a separate calculation
    independent: yes
    like: strip deck
    given:
      deck.overhang: 3 ft
      girders: {type: concrete box, count: 5, spacing: 6 ft, flange_width: 48 in}
    expect:
      negative.section: 15 ft
      negative.M_u: 3.6702 kip*ft/ft
      negative.M_service: 2.2537 kip*ft/ft
      positive.M_u: 5.8831 kip*ft/ft
      positive.M_service: 3.1917 kip*ft/ft

  boxes 4.5 ft apart:
    cite: INDOT Eq. 61-2.2, by a separate calculation
    independent: yes
    like: boxes 6 ft apart
    given: {girders.spacing: 4.5 ft}
    expect:
      negative.section: 12 ft
      negative.M_u: 1.7471 kip*ft/ft
      negative.M_service: 1.1122 kip*ft/ft
      positive.M_u: 5.0716 kip*ft/ft
      positive.M_service: 2.7226 kip*ft/ft

  wide flanges far apart:
    title: The correction moves the worst placing of the trucks
    cite: INDOT Eq. 61-2.2, by a separate calculation
    independent: yes
    like: strip deck
    given:
      deck.overhang: 4 ft
      girders: {count: 5, spacing: 14 ft, flange_width: 48 in}
    expect:
      negative.wheels.x[1]: 5.117 ft
      negative.wheels.y[1]: -0.2972 ft
      negative.M_OL[two trucks]: -64.081 kip*ft
      negative.R[two trucks]: 40.754 kip
      negative.M_u: 19.694 kip*ft/ft
      negative.M_service: 11.79 kip*ft/ft
      positive.M_u: 16.022 kip*ft/ft

  the table in place of the analysis:
    title: Live load at the design section, and dead load at the centerline
    cite: INDOT 61-2.01, by a separate calculation
    independent: yes
    like: strip deck
    given: {live_load.method: Table A4-1}
    expect:
      positive.M_LL: 6.89 kip*ft/ft
      negative.M_LL: 5.9367 kip*ft/ft
      negative.M_u: 11.686 kip*ft/ft

  a slab too thin for its moment:
    cite: INDOT Eq. 61-2.3, by a separate calculation
    independent: yes
    like: strip deck
    given: {positive.M_u: 58 kip*ft/ft, negative.M_u: 42 kip*ft/ft}
    expect:
      positive.A_s_required: 3.7902 in^2/ft
      negative.A_s_required: out_of_range

  mats at a multiple of the spacing:
    cite: INDOT 61-2.02, by reading
    independent: yes
    given: {bars.top: '#5 @ 5 in', bars.bottom: '#5 @ 10 in'}
    expect: {bars.matched_mats: pass}

  mats at unrelated spacings:
    cite: INDOT 61-2.02, by reading
    independent: yes
    given: {bars.top: '#5 @ 6 in', bars.bottom: '#5 @ 8 in'}
    expect: {bars.matched_mats: fail}

  mats of two sizes:
    cite: INDOT 61-2.02, by reading
    independent: yes
    given: {bars.top: '#5 @ 6 in', bars.bottom: '#4 @ 6 in'}
    expect: {bars.matched_mats: fail}

  long and wide slab bridge:
    cite: INDOT 61-2.03, by a separate calculation
    independent: yes
    given:
      bridge.spans: [65 ft, 80 ft]
      deck: {width: 76 ft, roadway_width: 73 ft, skew: 30 deg}
    expect:
      slab_bridge.E_lanes[by span and width]: 170.4 in
      slab_bridge.E_one_lane: 222.13 in
      slab_bridge.E: 152 in
      slab_bridge.r: 0.90566
      slab_bridge.design: review

  one-lane slab bridge:
    cite: AASHTO 4.6.2.3, by a separate calculation
    independent: yes
    given:
      bridge.spans: [20 ft]
      deck: {width: 20 ft, roadway_width: 17 ft, skew: 5 deg}
    expect:
      slab_bridge.E_lanes: not_applicable
      slab_bridge.E: 110 in
      slab_bridge.r: 1

  two-lane slab bridge:
    cite: INDOT 61-2.03, by a separate calculation
    independent: yes
    given:
      bridge.spans: [25 ft]
      deck: {width: 36 ft, roadway_width: 33 ft}
    expect: {slab_bridge.E: 127.2 in}

  slab bridge at 76 degrees:
    cite: AASHTO 4.6.2.3, by a separate calculation
    independent: yes
    given: {deck.skew: 76 deg}
    expect: {slab_bridge.r: 0.047305}

  slab bridge at 77 degrees:
    cite: AASHTO 4.6.2.3, by a separate calculation
    independent: yes
    given: {deck.skew: 77 deg}
    expect: {slab_bridge.r: out_of_range}
