examples:
  overhang:
    title: The overhang of the design example
    cite: MnDOT 9.3 A, 9.3 K
    like: deck
    given:
      girders: {depth: 63 in, stool: 1.5 in}
      barrier: {type: 36 in. Type S, fc: 4 ksi}
      bars:
        overhang_end: '#5 @ 5 in'
        overhang_end_replaces: yes
        overhang_end_hooked: yes
        hooks_confined: yes
    expect:
      barrier.weight: 0.513 klf
      barrier.toe: 18.38 in
      barrier.height: 38 in
      overhang.toe.h: 8.84 in

  center of gravity of the barrier:
    cite: MnDOT Table 9.3.1
    like: overhang
    expect:
      barrier.part_area[enclosing block]: 698.44 in^2
      barrier.part_area[traffic face]: -140.22 in^2
      barrier.part_area[back face]: -50.00 in^2
      barrier.part_area[base]: -16.38 in^2
      barrier.area: 491.84 in^2
      barrier.centroid: 10.22 in

  dead load at the toe:
    cite: MnDOT Table 9.3.2
    like: overhang
    expect:
      overhang.toe.M_barrier: 0.437 kip*ft/ft
      overhang.toe.parts.arm[A, rise beneath the barrier]: 10.92 in
      overhang.toe.parts.arm[B, coping]: 17.38 in
      overhang.toe.parts.arm[C, slab]: 9.19 in
      overhang.toe.parts.arm[D, taper]: 6.13 in
      overhang.toe.parts.arm[E, wearing course]: 0.13 in
      overhang.toe.parts.height[D, taper]: 1.84 in
      overhang.toe.parts.width[E, wearing course]:
        printed: 0.38 in
        computed: 0.3888 in
        erratum: our copy prints 2 tan 11 degrees as 0.38; the part weighs next to nothing
      overhang.toe.part_weight[A, rise beneath the barrier]: 0.017 klf
      overhang.toe.part_weight[B, coping]: 0.004 klf
      overhang.toe.part_weight[C, slab]: 0.134 klf
      overhang.toe.part_weight[D, taper]: 0.018 klf
      overhang.toe.part_weight[E, wearing course]: 0.000 klf
      overhang.toe.part_moment[B, coping]: 0.006 kip*ft/ft
      overhang.toe.part_moment[C, slab]: 0.103 kip*ft/ft
      overhang.toe.part_moment[D, taper]: 0.009 kip*ft/ft
      overhang.toe.part_moment[E, wearing course]: 0.000 kip*ft/ft
      overhang.toe.w_DC: 0.686 klf
      overhang.toe.M_DC: 0.570 kip*ft/ft

  moment of part A:
    title: From the weights as the manual rounds them; unrounded, the moment is 0.0155
    cite: MnDOT Table 9.3.2
    like: overhang
    given: {overhang.toe.part_weight: [0.017 klf, 0.004 klf, 0.134 klf, 0.018 klf, 0 klf]}
    expect:
      overhang.toe.part_moment[A, rise beneath the barrier]: 0.015 kip*ft/ft

  collision loads:
    cite: MnDOT 9.3 K
    like: overhang
    expect:
      barrier.interior.R_w: 117.4 kip
      barrier.interior.M_c: 17.1 kip*ft/ft
      barrier.interior.L_c: 10.9 ft
      barrier.end.R_w: 71.8 kip
      barrier.end.M_c: 22.8 kip*ft/ft
      barrier.end.L_c: 5.0 ft
      barrier.F_t: 54 kip
      barrier.H_e: 32 in
      overhang.F_tadj: 48.3 kip
      overhang.interior.F: 64.4 kip
      overhang.interior.F[governs]: a third over the force
      overhang.end.F: 64.4 kip
      overhang.interior.M_collision: 9.4 kip*ft/ft
      overhang.end.M_collision: 20.5 kip*ft/ft
      overhang.interior.T: 3.7 kip/ft
      overhang.end.T: 7.9 kip/ft
      overhang.interior.toe.e: 2.54 ft
      overhang.end.toe.e: 2.59 ft
      overhang.interior.toe.M_cdes: 10.8 kip*ft/ft
      overhang.end.toe.M_cdes: 23.4 kip*ft/ft
      overhang.interior.toe.M_u: 11.4 kip*ft/ft
      overhang.end.toe.M_u: 24.0 kip*ft/ft
      overhang.interior.toe.P_u: 3.7 kip/ft
      overhang.end.toe.P_u: 7.9 kip/ft
      overhang.interior.toe.e_u: [3.08 ft, 36.96 in]
      overhang.end.toe.e_u: [3.04 ft, 36.48 in]

  moment under the bare force:
    title: The barrier's moment, scaled to 54 kip
    cite: MnDOT 9.2.1
    like: overhang
    given: {overhang.interior.F: 54 kip}
    expect: {overhang.interior.M_collision: 7.9 kip*ft/ft}

  developed steel at the toe:
    cite: MnDOT 9.3 K
    like: overhang
    expect:
      overhang.interior.top.l_full: 18 in
      overhang.bottom_bars.l_full: 33 in
      barrier.leg.l_full: 22 in
      overhang.end.joint.l_full: 12 in
      overhang.toe.l_available: 16.38 in
      overhang.interior.toe.A_s: 0.36 in^2/ft
      overhang.end.toe.A_s: 0.74 in^2/ft
      overhang.toe.lower.l_bottom: 14.38 in
      overhang.toe.lower.A_s_bottom: 0.23 in^2/ft
      barrier.leg.A_s: 0.31 in^2/ft
      barrier.leg.Delta_1: 2.36 in
      barrier.leg_depth: 4.69 in
      barrier.leg.Delta_3: 0.91 in
      barrier.leg.Delta_4: 1.45 in
      barrier.leg_reach: 16.55 in
      overhang.toe.lower.A_s_leg: 0.23 in^2/ft

  resistance at the toe:
    cite: MnDOT 9.3 K
    like: overhang
    expect:
      steel.epsilon_y: 0.00207
      overhang.phi: 1.0
      overhang.interior.toe.k_c: 34.68 kip/ft/in
      overhang.interior.toe.c: 1.25 in
      overhang.interior.toe.c[governs]: every layer yields
      overhang.interior.toe.phi_M_n: 18.02 kip*ft/ft
      overhang.interior.toe.flexure: pass
      overhang.end.toe.c: 1.80 in
      overhang.end.toe.c[governs]: every layer yields
      overhang.end.toe.phi_M_n: 29.12 kip*ft/ft
      overhang.end.toe.flexure: pass

  forces at the toe:
    title: From the areas and eccentricities as the manual rounds them
    cite: MnDOT 9.3 K
    like: overhang
    given:
      overhang.interior.toe: {A_s: 0.36 in^2/ft, e_u: 36.96 in}
      overhang.end.toe: {A_s: 0.74 in^2/ft, e_u: 36.48 in}
      overhang.toe.lower: {A_s_bottom: 0.23 in^2/ft, A_s_leg: 0.23 in^2/ft}
    expect:
      overhang.interior.toe.T_s[top bars]: 21.60 kip/ft
      overhang.interior.toe.T_s[bottom bars]:
        printed: 21.00 kip/ft
        computed: 13.80 kip/ft
        erratum: our copy prints 21.00 in the sum, and 13.80 just above it; the sum is right
      overhang.interior.toe.T_s[barrier legs]: 13.80 kip/ft
      overhang.interior.toe.T_total: 49.20 kip/ft
      overhang.interior.toe.arm[top bars]: 33.79 in
      overhang.interior.toe.arm[bottom bars]: 38.23 in
      overhang.interior.toe.arm[barrier legs]: 37.23 in
      overhang.interior.toe.epsilon_s[top bars]: 0.01522
      overhang.interior.toe.epsilon_s[bottom bars]: 0.00456
      overhang.interior.toe.epsilon_s[barrier legs]: 0.00696
      overhang.interior.toe.C: 43.35 kip/ft
      overhang.interior.toe.P_n: 5.85 kip/ft
      overhang.end.toe.T_s[top bars]: 44.40 kip/ft
      overhang.end.toe.T_total: 72.00 kip/ft
      overhang.end.toe.arm[top bars]: 33.37 in
      overhang.end.toe.epsilon_s[top bars]: 0.00955
      overhang.end.toe.epsilon_s[bottom bars]: 0.00225
      overhang.end.toe.epsilon_s[barrier legs]: 0.00392
      overhang.end.toe.C: 62.42 kip/ft
      overhang.end.toe.P_n: 9.58 kip/ft

  loads at the flange:
    cite: MnDOT Table 9.3.3
    like: overhang
    expect:
      overhang.flange.w_DC: 0.763 klf
      overhang.flange.M_DC: 0.970 kip*ft/ft
      overhang.strength.M_LL: 0 kip*ft/ft
      overhang.interior.flange.M_collision: 9.4 kip*ft/ft
      overhang.interior.flange.T: 3.5 kip/ft
      overhang.interior.flange.e: 2.7 ft
      overhang.interior.flange.M_cdes: 10.8 kip*ft/ft
      overhang.interior.flange.M_u: 11.8 kip*ft/ft
      overhang.interior.flange.P_u: 3.5 kip/ft
      overhang.interior.flange.e_u: 3.37 ft
      overhang.end.flange.M_collision: 20.5 kip*ft/ft
      overhang.end.flange.T: 7.4 kip/ft
      overhang.end.flange.e: 2.8 ft
      overhang.end.flange.M_cdes: 23.6 kip*ft/ft
      overhang.end.flange.M_u: 24.6 kip*ft/ft
      overhang.end.flange.P_u: 7.4 kip/ft
      overhang.end.flange.e_u: 3.32 ft

  resistance at the flange:
    cite: MnDOT Table 9.3.4
    like: overhang
    expect:
      overhang.flange.lower.A_s_bottom: 0.34 in^2/ft
      overhang.flange.lower.A_s_leg: 0.14 in^2/ft
      overhang.interior.flange.A_s: 0.40 in^2/ft
      overhang.interior.flange.T_s[top bars]: 24.00 kip/ft
      overhang.interior.flange.T_s[bottom bars]: 20.40 kip/ft
      overhang.interior.flange.T_s[barrier legs]: 8.40 kip/ft
      overhang.interior.flange.arm[top bars]: 36.94 in
      overhang.interior.flange.arm[bottom bars]: 41.38 in
      overhang.interior.flange.arm[barrier legs]: 40.38 in
      overhang.interior.flange.c: 1.34 in
      overhang.interior.flange.epsilon_s[top bars]: 0.01547
      overhang.interior.flange.epsilon_s[bottom bars]: 0.00553
      overhang.interior.flange.epsilon_s[barrier legs]: 0.00777
      overhang.interior.flange.C: 46.47 kip/ft
      overhang.interior.flange.phi_M_n: 21.33 kip*ft/ft
      overhang.interior.flange.flexure: pass
      overhang.end.flange.A_s: 0.74 in^2/ft
      overhang.end.flange.T_s[top bars]: 44.40 kip/ft
      overhang.end.flange.arm[top bars]: 36.40 in
      overhang.end.flange.arm[bottom bars]: 40.78 in
      overhang.end.flange.arm[barrier legs]: 39.78 in
      overhang.end.flange.c: 1.83 in
      overhang.end.flange.epsilon_s[top bars]: 0.01043
      overhang.end.flange.epsilon_s[bottom bars]: 0.00325
      overhang.end.flange.epsilon_s[barrier legs]: 0.00489
      overhang.end.flange.C: 63.46 kip/ft
      overhang.end.flange.P_n: 9.7 kip/ft
      overhang.end.flange.phi_M_n: 32.34 kip*ft/ft
      overhang.end.flange.flexure: pass

  tension at the flange:
    title: From the forces as the manual rounds them; unrounded, the tension is 6.45
    cite: MnDOT Table 9.3.4
    like: overhang
    given:
      overhang.interior.flange: {c: 1.34 in}
      overhang.flange.lower: {A_s_bottom: 0.34 in^2/ft, A_s_leg: 0.14 in^2/ft}
    expect: {overhang.interior.flange.P_n: 6.3 kip/ft}

  vertical collision force:
    cite: MnDOT 9.3 M
    like: overhang
    expect:
      barrier.F_v: 18 kip
      barrier.L_v: 18 ft
      overhang.vertical.L_la: [16.84 in, 1.40 ft]
      overhang.vertical.M_v: 1.40 kip*ft/ft
      overhang.vertical.M_u: 2.37 kip*ft/ft
      overhang.vertical.flexure: pass
