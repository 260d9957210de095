# The figures are absent from our copy. The setback and centroid follow from the arms of Figure 61-5C,
# and the 0.41 in^2/ft of bottom steel is #5 at 9 in.

examples:
  overhang under dead and live load:
    cite: INDOT 61-5.02(02) step 1, Figure 61-5C
    given:
      deck: {thickness: 8 in, overhang: 4.75 ft, fc: 4 ksi}
      girders: {type: precast I, count: 4, spacing: 10 ft, flange_width: 20 in, web_width: 8 in, depth: 54 in}
      barrier:
        test_level: TL-4
        height: 2.75 ft
        continuous: yes
        base_width: 15.75 in
        setback: 1.75 in
        weight: 0.383 klf
        centroid: 10 in
        fc: 4 ksi
        cover: 2 in
        vertical_bars: '#5 @ 8 in'
        hairpin.leg: 13 in
        section: segments
        vertical_segments:
          - {name: segment 1, height: 23 in, thickness: 9.88 in}
          - {name: segments 2 and 3, height: 10 in, thickness: 13.25 in}
        horizontal_segments:
          - {name: segment 1, height: 23 in, bars: '3 #5', d_positive: 6.9 in, d_negative: 6.9 in}
          - {name: segment 2, height: 7 in, bars: '1 #5', d_positive: 9.7 in, d_negative: 8.1 in}
      overhang.live_load: line load
      bars: {top: '#5 @ 6 in', overhang_added: '#5 @ 6 in', bottom: '#5 @ 9 in', hooks_confined: yes}
    expect:
      overhang.eta_R: 1.05
      overhang.eta_I: 1.05
      overhang.eta: 1.10
      overhang.flange.x: 4.19 ft
      overhang.L_ds: 2.74 ft
      overhang.strength.X: 1.74 ft
      overhang.flange.M_barrier: 1.368 kip*ft/ft   # 1.71 / 1.25
      overhang.flange.M_slab: 0.880 kip*ft/ft      # 1.10 / 1.25
      overhang.flange.M_DW: 0.13 kip*ft/ft         # 0.20 / 1.5
      overhang.strength.M_LL: 2.777 kip*ft/ft      # 4.86 / 1.75
      overhang.strength.M_u: [8.66 kip*ft/ft, 8.7 kip*ft/ft]

  railing about its vertical axis:
    cite: INDOT 61-5.02(02) step 3
    like: overhang under dead and live load
    expect:
      barrier.segment_a[segment 1]: 0.71 in
      barrier.segment_M_w[segment 1]: 365 kip*in
      barrier.segment_a[segment 2]: 0.78 in
      barrier.segment_M_w[segment 2]: 158 kip*in
      barrier.M_w: [523 kip*in, 43.6 kip*ft]

  railing at its printed mean depth:
    cite: INDOT 61-5.02(02) step 3
    like: overhang under dead and live load
    given:
      barrier.horizontal_segments:
        - {name: segment 1, height: 23 in, bars: '3 #5', d_positive: 3.75 in, d_negative: 3.75 in}
        - {name: positive, height: 7 in, bars: '1 #5', d_positive: 9.7 in, d_negative: 9.7 in}
        - {name: negative, height: 7 in, bars: '1 #5', d_positive: 8.1 in, d_negative: 8.1 in}
    expect:
      barrier.segment_M_w[segment 1]:
        printed: 365 kip*in
        computed: 189.3 kip*in
        erratum: our copy prints a mean depth of 3.75 in. and then uses 6.9 in.; without the figure, this is unresolved
      barrier.segment_M_w[positive]: 173 kip*in
      barrier.segment_M_w[negative]: 143 kip*in

  railing about its horizontal axis:
    cite: INDOT 61-5.02(02) step 4
    like: overhang under dead and live load
    expect:
      barrier.hairpin.l_db[by area]: 11.625 in
      barrier.hairpin.l_db: 15 in
      barrier.hairpin.lambda_cf: 1.2
      barrier.hairpin.lambda_rc: 0.8
      barrier.hairpin.l_d: 14.4 in
      barrier.hairpin.l_available: 19.0 in
      barrier.hairpin.development: pass
      barrier.vertical_a: 0.68 in
      barrier.segment_d[segment 1]: 7.6 in
      barrier.segment_M_c[segment 1]: 16.9 kip*in/in
      barrier.segment_d[segments 2 and 3]: 10.9 in
      barrier.segment_M_c[segments 2 and 3]: 24.6 kip*in/in
      barrier.interior.M_c: 19.2 kip*ft/ft

  yield line:
    title: What the printed resistances give
    cite: INDOT 61-5.02(02) steps 5 to 9
    like: overhang under dead and live load
    given: {barrier.interior.M_c: 19.2 kip*ft/ft, barrier.M_w: 43.6 kip*ft}
    expect:
      barrier.L_t: 3.5 ft
      barrier.F_t: 54 kip
      barrier.interior.L_c:
        printed: 12.7 ft
        computed: 9.032 ft
        erratum: our copy prints a length that does not follow from Mc 19.2, Mw H 43.6 and H 2.75
      barrier.interior.R_w:
        printed: 134.7 kip
        computed: 126.1 kip
        erratum: it follows from the misprinted Lc
      barrier.interior.strength: pass
      overhang.interior.F: 67.5 kip
      overhang.interior.M_collision:
        printed: 12.6 kip*ft/ft
        computed: 16.57 kip*ft/ft
        erratum: it follows from the misprinted Lc, and is unconservative
      overhang.interior.flange.M_u:
        printed: 17.2 kip*ft/ft
        computed: 21.58 kip*ft/ft
        erratum: it follows from the misprinted Lc, and is unconservative
      overhang.interior.flange.flexure: pass
      overhang.interior.cut_off.length:
        printed: 23.675 in
        computed: 36.79 in
        erratum: it follows from the misprinted Lc, so the added bars stop too short

  shear at the base of the railing:
    cite: INDOT 61-5.02(02) step 7, with Lc and Rw as printed
    like: overhang under dead and live load
    given: {barrier.interior.L_c: 12.7 ft, barrier.interior.R_w: 134.7 kip, barrier.interface.A_vf: 0.4 in^2/ft}
    expect:
      barrier.interior.V_ct: [7.4 kip/ft, 0.62 kip/in]
      barrier.interface.A_cv: 15.75 in^2/in
      barrier.interface.V_n: 2.4 kip/in
      barrier.interface.V_n[concrete strength]:
        printed: 22.0 kip/in
        computed: 12.6 kip/in
        erratum: our copy uses 7 for f'c, in place of 4 ksi
      barrier.interface.V_n[upper limit]: 12.6 kip/in
      barrier.interface.shear: pass

  steel across the joint:
    cite: INDOT 61-5.02(02) step 7
    like: overhang under dead and live load
    expect:
      barrier.interface.A_vf:
        printed: 0.4 in^2/ft
        computed: 0.465 in^2/ft
        erratum: our copy prints less than the No. 5 hairpins at 8 in. of step 4 give, which is conservative

  top steel in the overhang:
    cite: INDOT 61-5.02(02) step 8, with Lc and Rw as printed
    like: shear at the base of the railing
    expect:
      overhang.interior.T:
        printed: 38.7 kip/ft
        computed: 3.709 kip/ft
        erratum: our copy prints 38.7, and goes on to use 3.7
      overhang.interior.flange.T: 3.7 kip/ft
      overhang.interior.M_collision: 12.6 kip*ft/ft
      overhang.interior.flange.M_u: 17.2 kip*ft/ft
      overhang.interior.flange.d: 5.2 in
      overhang.interior.flange.A_s: 1.24 in^2/ft
      overhang.interior.flange.a: 1.82 in
      overhang.interior.flange.c:
        printed: 1.55 in
        computed: 2.145 in
        erratum: our copy multiplies by beta1, where it should divide
      overhang.interior.flange.depth_ratio:
        printed: 0.3
        computed: 0.4136
        erratum: it follows from c, and only just meets the limit of 0.42
      overhang.interior.flange.maximum_steel[capacity]: 0.42
      overhang.interior.flange.M_n: 26.6 kip*ft/ft
      overhang.interior.flange.A_st: 1.65 in^2/ft
      overhang.interior.flange.P_n: 99 kip/ft
      overhang.interior.flange.phi_M_n: 25.6 kip*ft/ft
      overhang.interior.flange.flexure: pass
      overhang.interior.top.l_db[by area]: 11.625 in
      overhang.interior.top.l_db: 15 in
      overhang.interior.top.lambda_cf: 1.5
      overhang.interior.top.l_hb:
        printed: 9.5 in
        computed: 11.875 in
        erratum: our copy puts metric numbers into the equation
      overhang.interior.top.lambda_ch: 0.7
      overhang.interior.top.lambda_cw: 1.2
      overhang.interior.top.l_dh:
        printed: 8 in
        computed: 9.975 in
        erratum: it follows from the misprinted basic length

  development under the railing:
    title: The manual counts no dead load at this section
    cite: INDOT 61-5.02(02) step 8, with Lc and Rw as printed
    like: shear at the base of the railing
    given: {overhang.toe.M_DC: 0 kip*ft/ft}
    expect:
      overhang.interior.toe.M_full: 25.6 kip*ft/ft
      overhang.interior.toe.l_required: 12.2 in
      overhang.interior.toe.development:
        printed: fail
        computed: pass
        erratum: our copy finds 1.15 ft too short for 12.2 in.; with the right Lc, straight bars do fail

  cut-off point:
    cite: INDOT 61-5.02(02) step 9, with Lc and Rw as printed
    like: shear at the base of the railing
    expect:
      negative.a: 0.91 in
      overhang.M_continuing: 14.7 kip*ft/ft
      overhang.support.M_barrier: 1.576 kip*ft/ft   # 1.97 / 1.25
      overhang.support.M_slab: 1.128 kip*ft/ft      # 1.41 / 1.25
      overhang.support.M_DW: 0.187 kip*ft/ft        # 0.28 / 1.5
      overhang.interior.cut_off.M_ext: 17.9 kip*ft/ft
      overhang.interior.cut_off.M_int: 9.0 kip*ft/ft
      overhang.interior.cut_off.extension[effective depth]: 5.2 in   # step 8; step 9 rounds it to 5
      overhang.interior.cut_off.extension[share of the clear span]: 5 in
      overhang.interior.cut_off.extension: 9.375 in

  length of the added bars:
    title: The printed moments are given, since the result rests on their small difference
    cite: INDOT 61-5.02(02) step 9
    like: cut-off point
    given: {overhang.interior.cut_off.M_ext: 17.9 kip*ft/ft, overhang.M_continuing: 14.7 kip*ft/ft}
    expect:
      overhang.interior.cut_off.x_0: [1.19 ft, 14.3 in]
      overhang.interior.cut_off.length: [23.675 in, 1.97 ft]

  JTRP's sample barrier:
    cite: JTRP Table 3.2, INDOT method, with Lc and Rw as printed
    like: shear at the base of the railing
    expect:
      overhang.interior.M_collision: 12.6 kip*ft/ft
      overhang.interior.T: 3.7 kip/ft
      overhang.interior.A_s_collision: 0.55 in^2/ft

  JTRP's type FC barrier:
    cite: JTRP Table 3.3, INDOT method
    given:
      deck: {thickness: 8 in, fc: 4 ksi}
      barrier: {type: INDOT FC, setback: 2 in}
      bars.top: '#5 @ 6 in'
    expect:
      overhang.interior.M_collision: 16.1 kip*ft/ft
      overhang.interior.T: 4.5 kip/ft
      overhang.interior.A_s_collision: 0.72 in^2/ft
      barrier.continuous: yes
      barrier.composite: yes
      railing.type: FC
