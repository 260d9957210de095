examples:
  edge beam:
    cite: INDOT 61-5.03(02)
    like: strip deck
    given:
      edge_beam:
        width: 2 ft
        depth: 22 in
        top_bars: none
        bottom_bars: '3 #5'
        stirrups: '#4 @ 12 in'
        stirrup_legs: 2
    expect:
      edge_beam.w_DC: 0.55 klf
      edge_beam.P_DC: 0.77 kip
      edge_beam.w_DW: 0.07 klf
      edge_beam.width_limit: pass

  edge beam moments:
    cite: INDOT Figure 61-5M
    like: edge beam
    expect:
      edge_beam.positive.M_u: {printed: 77.26 kip*ft, computed: 79.625 kip*ft, erratum: 'the section, ordinates and areas come from tenth points'}
      edge_beam.negative.M_u: {printed: 72.83 kip*ft, computed: 77.225 kip*ft, erratum: tenth-point ordinates and a placing short of the worst}

  edge beam at point B:
    cite: INDOT Figure 61-5M
    like: edge beam
    given: {edge_beam.positive.section: 8.75 ft}
    expect:
      edge_beam.positive.M_L[one truck]: 27.52 kip*ft
      edge_beam.positive.M_u: 77.26 kip*ft

  edge beam moments, from the printed areas:
    cite: INDOT Figure 61-5M
    like: edge beam
    given:
      edge_beam.P_DC: 0.75 kip
      edge_beam.positive: {section: 8.75 ft, A_deck: 1.9 ft^2, A_roadway: 5.0 ft^2, M_wheels: 32.16 kip*ft}
      edge_beam.negative: {A_deck: -7.4 ft^2, A_roadway: -8.6 ft^2, M_axles: 28.96 kip*ft}
    expect:
      edge_beam.positive.M_deck: 1.05 kip*ft
      edge_beam.positive.M_surface: 0.35 kip*ft
      edge_beam.positive.M_barriers: -1.60 kip*ft
      edge_beam.positive.M_u: 77.26 kip*ft
      edge_beam.negative.M_deck: -4.07 kip*ft
      edge_beam.negative.M_surface: -0.60 kip*ft
      edge_beam.negative.M_barriers: 0.62 kip*ft
      edge_beam.negative.M_u: 72.83 kip*ft

  edge beam steel:
    cite: INDOT 61-5.03(02)
    like: edge beam
    given: {edge_beam.positive.M_u: 77.26 kip*ft, edge_beam.negative.M_u: 72.83 kip*ft}
    expect:
      edge_beam.negative.d: 19.1 in
      edge_beam.negative.A_s_required: 0.87 in^2
      edge_beam.negative.A_s: 1.24 in^2
      edge_beam.negative.flexure: pass
      edge_beam.negative.a: 0.91 in
      edge_beam.negative.c: 1.07 in
      edge_beam.negative.depth_ratio: 0.06
      edge_beam.negative.maximum_steel: pass
      edge_beam.positive.d: [19.7 in, 19.5 in]
      edge_beam.positive.A_s_required: 0.90 in^2
      edge_beam.positive.A_s: 0.93 in^2
      edge_beam.positive.flexure: pass
      edge_beam.positive.maximum_steel: pass
      edge_beam.shear.d_v[lever arm]: 16.6 in
      edge_beam.shear.d_v[share of the effective depth]: 17.6 in
      edge_beam.shear.d_v[share of the structural depth]: 15.5 in
      edge_beam.shear.d_v: [17.6 in, 17.5 in]

  edge beam shear:
    cite: INDOT 61-5.03(02), Figure 61-5N
    like: edge beam
    given: {edge_beam.shear.d_v: 17.6 in}
    expect:
      edge_beam.shear.offset: 27.5 in
      edge_beam.shear.section: 12.46 ft
      edge_beam.shear.line.y_0[1]: 0.612
      edge_beam.shear.V_beam: -1.31 kip
      edge_beam.shear.V_surface: {printed: -0.22 kip, computed: -0.21349 kip, erratum: areas are summed from tenth points}
      edge_beam.shear.V_barriers: 0.38 kip
      edge_beam.shear.V_dead: {printed: 1.47 kip, computed: 1.592 kip, erratum: the manual's own three terms add up to 1.63}
      edge_beam.shear.wheels.y[1]: -0.210
      edge_beam.shear.wheels.y[2]: -0.852
      edge_beam.shear.V_wheels: -16.99 kip
      edge_beam.shear.m: 1.2
      edge_beam.shear.V_live: 47.5 kip
      edge_beam.shear.V_u: 49.0 kip
      edge_beam.shear.phi: 0.9
      edge_beam.shear.V_c: 53.4 kip
      edge_beam.shear.A_v: 0.4 in^2
      edge_beam.shear.s_max: 14.1 in
      edge_beam.shear.strength: pass
      edge_beam.shear.stirrup_spacing: pass

  edge beam stirrups:
    title: From the shears as printed, since their difference is small
    cite: INDOT 61-5.03(02)
    like: edge beam shear
    given: {edge_beam.shear.V_u: 49.0 kip, edge_beam.shear.V_c: 53.4 kip}
    expect:
      edge_beam.shear.V_s_required: 1.04 kip
      edge_beam.shear.s_required: [406 in, 33.83 ft]

  edge beam at 26 degrees:
    title: Moments and shears from a stiffness-method solver
    cite: INDOT 61-5.03, by a separate calculation
    independent: yes
    like: edge beam
    given:
      deck: {skew: 26 deg, overhang: 3 ft}
      girders: {type: steel, count: 5, spacing: 8 ft, flange_width: 12 in}
      loads.eta_I: 1.05
      edge_beam: {width: 30 in, depth: 24 in, top_bars: '3 #6', bottom_bars: '3 #6'}
    expect:
      edge_beam.positive.section: 6.564 ft
      edge_beam.positive.M_u: 70.08 kip*ft
      edge_beam.positive.phi_M_n: 126.15 kip*ft
      edge_beam.negative.section: 12.239 ft
      edge_beam.negative.M_u: 76.782 kip*ft
      edge_beam.negative.A_s: 1.32 in^2
      edge_beam.negative.d: 20 in
      edge_beam.negative.A_s_required: 0.86412 in^2
      edge_beam.top_steel: pass
      edge_beam.P_u: 39.102 kip
      edge_beam.standing_loads.weight[own weight]: 31.709 kip
      edge_beam.standing_loads.weight[future wearing surface]: 3.4155 kip
      edge_beam.shear.section: 10.06 ft
      edge_beam.shear.V_dead: 2.4328 kip
      edge_beam.shear.V_u: 46.769 kip
      edge_beam.shear.phi_V_n: 101.45 kip
      edge_beam.shear.V_s_required: 0 kip
      edge_beam.shear.s_required: not_applicable
      edge_beam.anchorage: review
      edge_beam.unchecked: review

  edge beam at 26 degrees, with no top bars:
    cite: INDOT 61-5.03(01), by reading
    independent: yes
    like: edge beam
    given: {deck.skew: 26 deg}
    expect: {edge_beam.top_steel: fail}

  edge beam at 25 degrees, with no top bars:
    cite: INDOT 61-5.03(01), by a separate calculation
    independent: yes
    like: edge beam
    given: {deck.skew: 25 deg, edge_beam.width: 23.5 in}
    expect:
      edge_beam.top_steel: pass
      edge_beam.negative.d: 19.1875 in
      edge_beam.width_limit: fail

  edge beam at 25 degrees, with added bars:
    cite: INDOT 61-5.03(01), by a separate calculation
    independent: yes
    like: edge beam
    given: {deck.skew: 25 deg, edge_beam.top_bars: '2 #8'}
    expect:
      edge_beam.negative.A_s: 2.82 in^2
      edge_beam.negative.d: 19.0 in

  edge beam short of bottom steel:
    title: The lever arm is no longer than that of the nominal moment
    cite: INDOT 61-5.03(02), by a separate calculation
    independent: yes
    like: edge beam
    given: {edge_beam.bottom_bars: '2 #5'}
    expect:
      edge_beam.positive.flexure: fail
      edge_beam.shear.d_v: 19.46 in

  edge beam with high bottom bars:
    cite: INDOT 61-5.03(02), by a separate calculation
    independent: yes
    like: edge beam
    given: {deck.bottom_cover: 5 in, edge_beam.bottom_bars: '4 #6'}
    expect: {edge_beam.shear.d_v: 15.48 in}

  edge beam just under the high shear stress:
    cite: INDOT 61-5.03(02), by a separate calculation
    independent: yes
    like: edge beam shear
    given: {edge_beam.shear.V_u: 188 kip}
    expect: {edge_beam.shear.s_max: 14.08 in, edge_beam.shear.strength: fail}

  edge beam just over the high shear stress:
    cite: INDOT 61-5.03(02), by a separate calculation
    independent: yes
    like: edge beam shear
    given: {edge_beam.shear.V_u: 192 kip}
    expect: {edge_beam.shear.stirrup_spacing: out_of_range}

  edge beam hidden in the slab:
    cite: INDOT 61-5.03(01), by a separate calculation
    independent: yes
    like: edge beam
    given: {edge_beam.depth: 8 in}
    expect: {edge_beam.negative.d: 5.1875 in, edge_beam.positive.d: 5.6875 in}

  deep edge beam:
    cite: INDOT 61-5.03(02), by a separate calculation
    independent: yes
    like: edge beam
    given: {edge_beam.shear.d_v: 49 in, girders.count: 3}
    expect: {edge_beam.shear.section: 118 in}

  edge beam too deep for its span:
    cite: INDOT 61-5.03(02), by reading
    independent: yes
    like: edge beam
    given: {edge_beam.shear.d_v: 51 in}
    expect: {edge_beam.shear.strength: out_of_range}

  least steel of the edge beam:
    title: The manual's three bottom bars fall short of it
    cite: AASHTO 5.7.3.3.2 and 5.8.2.5, by a separate calculation
    independent: yes
    like: edge beam
    expect:
      edge_beam.M_cr: 77.44 kip*ft
      edge_beam.positive.M_min: 92.928 kip*ft
      edge_beam.positive.minimum_steel: fail
      edge_beam.negative.minimum_steel: pass
      edge_beam.shear.A_v_min: 0.30336 in^2
      edge_beam.shear.minimum_steel: pass

  deep edge beam with sparse stirrups:
    cite: AASHTO 5.7.3.3.2, 5.8.2.5 and 5.8.2.7, by a separate calculation
    independent: yes
    like: edge beam
    given: {edge_beam: {depth: 40 in, stirrups: '#4 @ 25 in', positive.M_u: 80 kip*ft}}
    expect:
      edge_beam.positive.M_min: 106.4 kip*ft
      edge_beam.shear.s_max: 24.0 in
      edge_beam.shear.stirrup_spacing: fail
      edge_beam.shear.minimum_steel: fail
