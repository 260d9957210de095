examples:
  strip deck:
    title: The bridge of Figure 61-2B; the barrier's place follows from Figures 61-2D and 61-5C
    cite: INDOT 61-2.02
    given:
      deck: {thickness: 8 in, overhang: 4.75 ft, skew: 0 deg, fc: 4 ksi}
      girders: {type: precast I, count: 4, spacing: 10 ft, flange_width: 20 in, web_width: 8 in}
      barrier: {base_width: 16 in, setback: 1.5 in, centroid: 10 in, weight: 0.383 klf}
      bars:
        top: '#5 @ 6 in'
        bottom: '#5 @ 6 in'
        top_longitudinal: '#4 @ 12 in'
        bottom_longitudinal: '#5 @ 8 in'
    expect:
      deck.overhang: {printed: 4.5 ft, computed: 4.75 ft, erratum: the ordinates and moments all use 4.75 ft}
      deck.future_wearing_surface: 35 psf
      deck.roadway_width: 36 ft
      live_load.design_lanes: 3
      live_load.wheel: 16 kip
      strip.axle.gauge[design truck]: 6 ft
      strip.axle.gap[design truck]: 4 ft

  influence line for point C:
    cite: INDOT Figure 61-2D
    like: strip deck
    expect:
      negative.section: 14.75 ft
      negative.line.y_0[1]: 1.27 ft
      negative.line.y_3[5]: -0.32 ft
      negative.y_barriers: 0.8 ft
      negative.A_deck: {printed: -7.4 ft^2, computed: -7.7439 ft^2, erratum: areas are summed from tenth points}
      negative.A_roadway: {printed: -8.6 ft^2, computed: -8.9166 ft^2, erratum: areas are summed from tenth points}

  influence line for point B:
    cite: INDOT Figure 61-2E
    like: strip deck
    given: {positive.section: 8.75 ft}
    expect:
      positive.line.y_0[1]: -2.35 ft
      positive.line.y_3[6]: -0.13 ft
      positive.y_barriers: -2.1 ft
      positive.A_deck: {printed: 1.9 ft^2, computed: 2.1336 ft^2, erratum: areas are summed from tenth points}
      positive.A_roadway: {printed: 5.0 ft^2, computed: 5.1828 ft^2, erratum: areas are summed from tenth points}

  one truck at point C:
    cite: INDOT 61-2.02(02)
    like: strip deck
    given: {live_load.design_lanes: 1, negative.section: 14.75 ft}
    expect:
      negative.wheels.x[1]: 11.5 ft
      negative.wheels.x[2]: 17.5 ft
      negative.wheels.y[1]: {printed: -0.96 ft, computed: -0.97781 ft, erratum: ordinates are read between tenth points}
      negative.wheels.y[2]: {printed: -0.72 ft, computed: -0.74976 ft, erratum: ordinates are read between tenth points}
      negative.M_wheels: {printed: -26.9 kip*ft, computed: -27.641 kip*ft, erratum: ordinates are read between tenth points}
      negative.R_wheels: 27.5 kip
      live_load.B_N: 1.11 ft

  two trucks at point C:
    cite: INDOT 61-2.02(02)
    like: strip deck
    expect:
      negative.m: 1.00
      negative.wheels.x[1]: {printed: 7.25 ft, computed: 6.498 ft, erratum: the manual's placing is short of the worst}
      negative.M_OL[two trucks]: {printed: -34.2 kip*ft, computed: -35.758 kip*ft, erratum: tenth-point ordinates and a placing short of the worst}

  two trucks where the manual puts them:
    cite: INDOT 61-2.02(02)
    like: strip deck
    given:
      negative.wheels:
        - {x: 7.25 ft, y: -0.61 ft}
        - {x: 13.25 ft, y: -0.60 ft}
        - {x: 17.25 ft, y: -0.70 ft}
        - {x: 23.25 ft, y: -0.23 ft}
    expect:
      negative.M_wheels: -34.2 kip*ft
      negative.R_wheels: 38.0 kip
      negative.M_axles: 28.9 kip*ft

  support width correction:
    title: From the moments and reactions as printed
    cite: INDOT 61-2.02(02)
    like: strip deck
    given:
      live_load.design_lanes: 2
      negative.M_OL: [-26.9 kip*ft, -34.2 kip*ft]
      negative.R: [27.5 kip, 38.0 kip]
    expect:
      negative.M_L[one truck]: -23.1 kip*ft
      negative.M_L[two trucks]: -28.9 kip*ft
      negative.M_trucks[one truck]: 27.7 kip*ft
      negative.M_trucks[two trucks]: 28.9 kip*ft

  one truck at point B:
    cite: INDOT 61-2.02(03)
    like: strip deck
    given: {positive.section: 8.75 ft}
    expect:
      positive.m: 1.20
      positive.wheels.x[1]: 8.75 ft
      positive.wheels.x[2]: 14.75 ft
      positive.wheels.y[1]: 2.01 ft
      live_load.B_P: [28 in, 2.33 ft]
      positive.M_L[one truck]: 27.50 kip*ft

  strip widths and dead loads:
    cite: INDOT 61-2.02(04)
    like: strip deck
    expect:
      positive.E: [92 in, 7.67 ft]
      negative.E: [78 in, 6.5 ft]
      concrete.unit_weight: 0.15 kcf
      dead_load.w_slab: 0.10 ksf
      deck.form_weight: 15 psf
      dead_load.w_deck: 0.115 ksf

  weight of the railing:
    cite: INDOT 61-2.02(04)
    given: {barrier.area: 2.55 ft^2}
    expect: {barrier.weight: 0.383 klf}

  factored moments:
    cite: INDOT Figure 61-2F
    like: strip deck
    expect:
      positive.M_u: {printed: 9.84 kip*ft/ft, computed: 10.083 kip*ft/ft, erratum: 'the section, ordinates and areas come from tenth points'}
      negative.M_u: {printed: 11.60 kip*ft/ft, computed: 12.302 kip*ft/ft, erratum: tenth-point ordinates and a placing short of the worst}

  factored moments, from the printed areas:
    cite: INDOT Figure 61-2F
    like: strip deck
    given:
      positive: {section: 8.75 ft, A_deck: 1.9 ft^2, A_roadway: 5.0 ft^2, M_wheels: 32.16 kip*ft}
      negative: {A_deck: -7.4 ft^2, A_roadway: -8.6 ft^2, M_axles: 29.00 kip*ft}
    expect:
      positive.M_deck: 0.22 kip*ft/ft
      positive.M_surface: 0.18 kip*ft/ft
      positive.M_barriers: -0.82 kip*ft/ft
      positive.M_u: 9.84 kip*ft/ft
      negative.M_deck: -0.85 kip*ft/ft
      negative.M_surface: -0.30 kip*ft/ft
      negative.M_barriers: 0.32 kip*ft/ft
      negative.M_u: 11.60 kip*ft/ft
      negative.M_service: 6.76 kip*ft/ft
      live_load.IM: 0.33
      loads.gamma_DC: 1.25
      loads.gamma_DC_min: 0.90
      loads.gamma_DW: 1.50
      loads.gamma_LL: 1.75

  required steel:
    cite: INDOT 61-2.02(04)
    like: strip deck
    given: {positive.M_u: 118.1 kip*in/ft, negative.M_u: 139.2 kip*in/ft}
    expect:
      positive.d: 6.2 in
      negative.d: 5.2 in
      positive.phi: 0.9
      positive.B: {printed: 14.76 in^2/ft, computed: 8.415 in^2/ft, erratum: f'c = 7 is used in place of 4}
      positive.C: {printed: 5.20 in^4/ft^2, computed: 2.9744 in^4/ft^2, erratum: f'c = 7 is used in place of 4}
      positive.A_s_required: {printed: 0.36 in^2/ft, computed: 0.3697 in^2/ft, erratum: f'c = 7 is used in place of 4}
      negative.B: {printed: 12.38 in^2/ft, computed: 7.055 in^2/ft, erratum: f'c = 7 is used in place of 4}
      negative.C: {printed: 6.14 in^4/ft^2, computed: 3.5058 in^4/ft^2, erratum: f'c = 7 is used in place of 4}
      negative.A_s_required:
        - {printed: 0.52 in^2/ft, computed: 0.53794 in^2/ft, erratum: f'c = 7 is used in place of 4}
        - {printed: 0.052 in^2/ft, computed: 0.53794 in^2/ft, erratum: the summary of steel slips a decimal as well}

  crack control, bars and modulus:
    cite: INDOT 61-2.02(05)
    like: strip deck
    given: {bars.top: '#5 @ 7.2 in'}
    expect:
      negative.A_s: 0.52 in^2/ft
      negative.d_c: {printed: 2.25 in, computed: 2.3125 in, erratum: the radius is that of a No. 4 bar}
      concrete.E_c: 3645 ksi
      concrete.n: 8
      deck.Z_max: 130 kip/in
      negative.steel_stress[capacity]: 36 ksi

  crack control:
    cite: INDOT 61-2.02(05)
    like: crack control, bars and modulus
    given:
      concrete.n: 8
      negative: {A_s: 0.52 in^2/ft, d: 5.2 in, d_c: 2.25 in, M_service: 6.76 kip*ft/ft}
    expect:
      negative.A_c: 32.4 in^2
      negative.x: {printed: 2.27 in, computed: 1.5835 in, erratum: it is not the root of the quadratic above it}
      negative.Z: {printed: 146 kip/in, computed: 139.48 kip/in, erratum: it follows from the wrong neutral axis}
      negative.crack_control: fail

  crack control, from the printed neutral axis:
    cite: INDOT 61-2.02(05)
    like: crack control
    given: {negative.x: 2.27 in}
    expect:
      negative.jd: 4.44 in
      negative.f_ss: 35.1 ksi
      negative.Z: 146 kip/in
      negative.crack_control[ratio]: 1.12

  crack control, bars at 6 in.:
    cite: INDOT 61-2.02(05)
    like: strip deck
    given:
      concrete.n: 8
      negative: {d: 5.2 in, d_c: 2.25 in, M_service: 6.76 kip*ft/ft}
    expect:
      negative.A_s: 0.62 in^2/ft
      negative.Z: {printed: 118 kip/in, computed: 111.02 kip/in, erratum: it follows from the wrong neutral axis}
      negative.crack_control: pass

  longitudinal steel:
    cite: INDOT 61-2.02(06)
    like: strip deck
    given: {positive.A_s: 0.36 in^2/ft}
    expect:
      girders.flange_overhang: 6 in
      deck.effective_span: 106 in
      distribution.share[by span]:
        printed: 75 %
        computed: 74.02 %
        erratum: arithmetic; 67 % governs anyway
      distribution.share: 67 %
      distribution.A_s_required: 0.24 in^2/ft
      shrinkage.A_s_required:
        printed: 0.05 in^2/ft
        computed: 0.088 in^2/ft
        erratum: the coefficient 0.75 is in MPa (0.11 ksi), and the area lacks its 12 in. width

  slab bridge:
    cite: INDOT 61-2.03
    given:
      bridge.spans: [57.75 ft, 72.0 ft, 57.75 ft]
      deck: {width: 39.0 ft, roadway_width: 36 ft}
    expect:
      slab_bridge.L_1: 57.75 ft
      slab_bridge.W_1: 39.0 ft
      slab_bridge.E_lanes[by span and width]: 152 in
      slab_bridge.E_lanes[share of the slab]: 13 ft
      slab_bridge.E: 12.67 ft
