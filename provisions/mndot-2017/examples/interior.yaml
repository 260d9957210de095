examples:
  deck:
    title: Material and design parameters
    cite: MnDOT 9.3 A
    given:
      deck: {thickness: 9 in, wearing_course: 2 in, overhang: 3.5 ft, skew: 0 deg, fc: 4 ksi}
      girders: {type: precast I, count: 6, spacing: 9 ft, flange_width: 34 in, web_width: 6.5 in}
      bars:
        top: '#4 @ 6 in'
        bottom: '#5 @ 7 in'
        top_longitudinal: '#4 @ 18 in'
        bottom_longitudinal: '#5 @ 10 in'
    expect:
      concrete.unit_weight: 0.150 kcf
      concrete.plain_unit_weight: 0.145 kcf
      deck.width: [52.00 ft, 624 in]
      deck.future_wearing_surface:
        printed: 0.020 kcf
        computed: 0.020 ksf
        erratum: our copy prints the unit as kcf; part D has ksf
      deck.fy: 60 ksi
      steel.E_s: 29000 ksi

  design section:
    cite: MnDOT 9.3 B
    like: deck
    expect:
      negative.design_section: 11.33 in

  live loads:
    cite: MnDOT 9.3 C
    like: deck
    expect:
      live_load.max_overhang[absolute limit]: 6.00 ft
      live_load.max_overhang: 5.63 ft
      live_load.max_overhang[governs]: share of the spacing
      positive.M_LL: 6.29 kip*ft/ft
      negative.M_LL: 3.84 kip*ft/ft

  live load at 9 in.:
    cite: MnDOT 9.3 C
    like: deck
    given: {negative.design_section: 9 in}
    expect: {negative.M_LL: 4.28 kip*ft/ft}

  live load at 12 in.:
    cite: MnDOT 9.3 C
    like: deck
    given: {negative.design_section: 12 in}
    expect: {negative.M_LL: 3.71 kip*ft/ft}

  dead loads:
    cite: MnDOT 9.3 D
    like: deck
    expect:
      dead_load.w_slab: 0.11 ksf
      dead_load.w_DC: 0.13 ksf

  dead load moment:
    title: From the load as the manual rounds it; unrounded, the moment is 1.073
    cite: MnDOT 9.3 D
    like: deck
    given: {dead_load.w_DC: 0.13 ksf}
    expect: {dead_load.M_DC: 1.05 kip*ft/ft}

  design moments:
    cite: MnDOT 9.3 E
    like: deck
    expect:
      loads.eta_D: 1.00
      loads.eta_R: 1.00
      loads.eta_I: 1.00
      loads.eta: 1.00
      negative.M_u: 8.03 kip*ft/ft
      positive.M_u: 12.32 kip*ft/ft
      negative.M_service: 4.89 kip*ft/ft
      positive.M_service: 7.34 kip*ft/ft

  top steel:
    cite: MnDOT 9.3 F
    like: deck
    expect:
      deck.top_cover: 3 in
      negative.d_b: 0.5 in
      negative.A_b: 0.20 in^2
      negative.d: 5.75 in
      negative.A_s: 0.40 in^2/ft
      negative.a: 0.59 in
      negative.phi_M_n: 9.82 kip*ft/ft
      negative.flexure: pass
      concrete.beta_1: 0.85
      negative.c: 0.69 in
      concrete.epsilon_cu: 0.003
      steel.epsilon_tl: 0.005
      negative.epsilon_t: 0.0220
      negative.phi: 0.90
      negative.steel_stress[capacity]: 36.0 ksi
      negative.d_c: 2.25 in
      concrete.n: 7.27
      negative.n_A_s: 2.908 in^2/ft
      negative.x: 1.44 in
      negative.jd: 5.27 in
      negative.f_ss: 27.8 ksi
      negative.steel_stress: pass
      negative.h: 8.5 in
      negative.beta_s: 1.51
      deck.gamma_e: 0.75
      negative.s_max: 8.01 in
      negative.crack_control: pass
      negative.S_c: 162 in^3/ft
      concrete.f_r: 0.48 ksi
      concrete.gamma_1: 1.60
      steel.gamma_3: 0.67
      negative.M_cr: 6.95 kip*ft/ft
      negative.M_min[a third over the demand]: 10.68 kip*ft/ft
      negative.M_min[governs]: cracking moment
      negative.minimum_steel: pass

  bottom steel:
    cite: MnDOT 9.3 G
    like: deck
    expect:
      deck.bottom_cover: 1 in
      positive.d_b: 0.625 in
      positive.A_b: 0.31 in^2
      positive.d: 5.69 in
      positive.A_s: 0.53 in^2/ft
      positive.a: 0.78 in
      positive.phi_M_n: [12.64 kip*ft/ft, 12.65 kip*ft/ft]
      positive.flexure: pass
      positive.c: 0.92 in
      positive.epsilon_t: 0.0156
      positive.phi: 0.90
      positive.steel_stress[capacity]: 36.0 ksi
      positive.d_c: 1.31 in
      positive.n_A_s: 3.853 in^2/ft
      positive.x: 1.62 in
      positive.jd: 5.15 in
      positive.f_ss: 32.3 ksi
      positive.steel_stress: pass
      positive.h: 7.0 in
      positive.beta_s: 1.33
      positive.s_max: 9.60 in
      positive.crack_control: pass
      positive.S_c: 162 in^3/ft
      positive.M_cr: 6.95 kip*ft/ft
      positive.M_min[a third over the demand]: 16.39 kip*ft/ft
      positive.M_min[governs]: cracking moment
      positive.minimum_steel: pass

  bottom longitudinal steel:
    cite: MnDOT 9.3 H
    like: deck
    expect:
      girders.flange_overhang: 13.75 in
      deck.effective_span: 7.31 ft
      distribution.share[by span]:
        printed: 82.6 %
        computed: 81.4 %
        erratum: arithmetic; 67 % governs anyway
      distribution.share: 67 %
      distribution.A_s_required: 0.36 in^2/ft
      distribution.A_s: 0.37 in^2/ft
      distribution.steel: pass

  top longitudinal steel:
    cite: MnDOT 9.3 I
    like: deck
    expect:
      shrinkage.A_s_calculated: 0.096 in^2/ft
      shrinkage.A_s_required: 0.11 in^2/ft
      shrinkage.s_max: 18 in
      shrinkage.A_s: 0.13 in^2/ft
      shrinkage.steel: pass
      shrinkage.spacing: pass
