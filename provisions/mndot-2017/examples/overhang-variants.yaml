# Worked apart from the rules: dead load by slicing the slab, and resistance by searching along the
# interaction diagram for the load's own ratio of moment to tension.

examples:
  the overhang, unrounded:
    cite: MnDOT 9.3 K to M
    independent: yes
    like: overhang
    expect:
      overhang.max_width: 43.2 in
      overhang.max_width[no wheel beyond the flange]: 47.38 in
      overhang.width_limit: pass
      overhang.taper: 2.5 in
      overhang.toe.M_DC: 0.57003 kip*ft/ft
      overhang.toe.parts.arm[B, coping]: 17.380 in
      overhang.toe.parts.arm[D, taper]: 6.1267 in
      overhang.toe.parts.arm[E, wearing course]: 0.12959 in
      overhang.toe.part_weight[A, rise beneath the barrier]: 0.017063 klf
      overhang.toe.part_weight[B, coping]: 0.0041667 klf
      overhang.toe.part_weight[D, taper]: 0.017595 klf
      overhang.toe.part_weight[E, wearing course]: 0.00040496 klf
      overhang.toe.part_moment[A, rise beneath the barrier]: 0.015527 kip*ft/ft
      overhang.flange.w_DC: 0.76313 klf
      overhang.flange.M_DC: 0.96964 kip*ft/ft
      barrier.leg.Delta_1: 2.3558 in
      barrier.leg_depth: 4.6875 in
      barrier.leg_reach: 16.555 in
      barrier.leg.cover: 2.000 in
      overhang.toe.lower.A_s_bottom: 0.23157 in^2/ft
      overhang.interior.T: 3.7382 kip/ft
      overhang.interior.toe.M_u: 11.330 kip*ft/ft
      overhang.interior.toe.c_y: 1.8646 in
      overhang.interior.toe.a: 1.0722 in
      overhang.interior.toe.phi_M_n: 18.141 kip*ft/ft
      overhang.interior.flange.T: 3.5132 kip/ft
      overhang.interior.flange.M_u: 11.747 kip*ft/ft
      overhang.interior.flange.phi_M_n: 21.578 kip*ft/ft
      overhang.end.toe.M_u: 23.932 kip*ft/ft
      overhang.end.toe.phi_M_n: 28.920 kip*ft/ft
      overhang.end.flange.M_u: 24.354 kip*ft/ft
      overhang.end.flange.phi_M_n: 32.274 kip*ft/ft
      overhang.strength.M_u: 1.2159 kip*ft/ft
      overhang.vertical.M_u: 2.3759 kip*ft/ft
      overhang.governing_case: 0.82750
      overhang.governing_case[governs]: Case 1, end region
      barrier.interior.strength: pass
      barrier.end.strength: pass
      barrier.interface.shear: pass
      barrier.interface.minimum_steel: pass

  bottom bars that do not yield:
    cite: MnDOT 9.3 K
    independent: yes
    like: overhang
    given: {bars.overhang_end: '#6 @ 4 in'}
    expect:
      overhang.end.toe.c[governs]: a layer does not yield
      overhang.end.toe.c: 2.4456 in
      overhang.end.toe.f_s[bottom bars]: 25.076 ksi
      overhang.end.toe.phi_M_n: 43.050 kip*ft/ft
      overhang.end.flange.f_s[bottom bars]: 43.909 ksi
      overhang.end.flange.phi_M_n: 48.055 kip*ft/ft
      overhang.governing_case[governs]: Case 1, interior region

  bottom bars in compression:
    cite: MnDOT 9.3 K
    independent: yes
    like: overhang
    given: {overhang.taper: 0 in, bars.overhang_end: '#6 @ 5 in'}
    expect:
      overhang.interior.toe.phi_M_n: 11.194 kip*ft/ft
      overhang.end.toe.M_u: 23.319 kip*ft/ft
      overhang.end.toe.f_s[bottom bars]: -18.996 ksi
      overhang.end.toe.f_s[barrier legs]: 32.817 ksi
      overhang.end.toe.phi_M_n: 24.786 kip*ft/ft

  no layer yields:
    cite: MnDOT 9.3 K
    independent: yes
    like: bottom bars in compression
    given: {bars.overhang_end: '#7 @ 2 in'}
    expect:
      overhang.end.toe.f_s[top bars]: 45.664 ksi
      overhang.end.toe.f_s[bottom bars]: -55.697 ksi
      overhang.end.toe.phi_M_n: 51.895 kip*ft/ft

  added bars all along:
    cite: MnDOT 9.3 K
    independent: yes
    like: overhang
    given: {bars.overhang_added: '#5 @ 6 in', bars.overhang_end: none}
    expect:
      overhang.interior.toe.A_s: 0.64801 in^2/ft
      overhang.interior.toe.phi_M_n: 26.235 kip*ft/ft
      overhang.interior.flange.phi_M_n: 36.789 kip*ft/ft
      overhang.end.toe.phi_M_n: 26.237 kip*ft/ft
      overhang.end.hooked_steel: fail

  a wheel on the overhang:
    cite: MnDOT 9.3 J
    independent: yes
    like: overhang
    given:
      deck.overhang: 5.5 ft
      girders: {type: steel, flange_width: 16 in, flange_thickness: 1.25 in}
      loads.eta_I: 1.05
    expect:
      overhang.taper: 2.75 in
      overhang.width_limit: fail
      overhang.strength.X: 2.3341 ft
      overhang.strength.M_LL: 10.466 kip*ft/ft
      overhang.flange.M_DC: 3.5157 kip*ft/ft
      overhang.flange.lower.A_s_leg: 0 in^2/ft
      overhang.interior.toe.f_s[bottom bars]: 59.981 ksi
      overhang.interior.toe.c[governs]: a layer does not yield
      overhang.interior.flange.M_u: 20.306 kip*ft/ft
      overhang.interior.flange.phi_M_n: 23.629 kip*ft/ft
      overhang.end.toe.phi_M_n: 23.377 kip*ft/ft
      overhang.end.toe.flexure: fail
      overhang.end.flange.T: 5.6173 kip/ft
      overhang.end.flange.M_u: 33.176 kip*ft/ft
      overhang.strength.M_u: 23.988 kip*ft/ft
      overhang.strength.flexure: fail
      overhang.vertical.M_u: 13.661 kip*ft/ft
      overhang.governing_case[governs]: Case 3, dead and live load

  steel beams with the bars of the tables:
    cite: MnDOT 9.3 J to L
    independent: yes
    like: overhang
    given:
      girders: {type: steel, flange_width: 14 in, flange_thickness: 1 in}
      bars.top: '#5 @ 6.5 in'
    expect:
      overhang.end.toe.M_u: 23.757 kip*ft/ft
      overhang.end.toe.phi_M_n: 25.828 kip*ft/ft
      overhang.end.flange.M_u: 26.086 kip*ft/ft
      overhang.end.flange.phi_M_n: 32.194 kip*ft/ft

  Case 2 governs the interior region:
    cite: MnDOT 9.3 L
    independent: yes
    like: overhang
    given: {overhang.interior.flange.M_u: 20 kip*ft/ft}
    expect:
      overhang.governing_case[governs]: Case 2, interior region

  Case 2 governs the end region:
    cite: MnDOT 9.3 L
    independent: yes
    like: overhang
    given: {overhang.end.flange.M_u: 30 kip*ft/ft}
    expect:
      overhang.governing_case[governs]: Case 2, end region

  Case 4 governs:
    cite: MnDOT 9.3 M
    independent: yes
    like: overhang
    given: {barrier.F_v: 180 kip}
    expect:
      overhang.vertical.M_u: 15.005 kip*ft/ft
      overhang.governing_case[governs]: Case 4, vertical collision force

  the toe over the flange:
    cite: MnDOT 9.3 K
    independent: yes
    like: overhang
    given: {deck.overhang: 30 in}
    expect:
      overhang.flange.x: 18.38 in
      overhang.toe.h: 8.5 in
      overhang.toe.part_moment[rest of the taper]: 0.0018844 kip*ft/ft
      overhang.toe.M_DC: 0.57663 kip*ft/ft
      overhang.end.flange.M_u: 23.827 kip*ft/ft
      overhang.end.flange.phi_M_n: 26.927 kip*ft/ft

  the toe over a steel flange:
    cite: MnDOT 9.2.1
    independent: yes
    like: overhang
    given: {deck.overhang: 24 in, girders: {type: steel, flange_width: 16 in, flange_thickness: 2 in}}
    expect: {overhang.taper: 3.5 in, overhang.toe.h: 8.5 in}

  a steel flange whose thickness is not given:
    cite: MnDOT 9.2.1
    independent: yes
    given: {girders: {type: steel, stool: 1.5 in}}
    expect: {overhang.taper: 1.5 in, overhang.haunch: 0.5 in}

  the toe inside the girder:
    cite: MnDOT 9.3 K
    independent: yes
    like: overhang
    given: {deck.overhang: 12 in, girders: {type: steel, flange_width: 12 in, flange_thickness: 1 in}}
    expect: {overhang.toe.h: 7 in}

  Grade 75 deck bars, and the barrier's Grade 60 legs:
    cite: MnDOT 9.3 K
    independent: yes
    like: overhang
    given: {deck.fy: 75 ksi}
    expect:
      barrier.leg.l_full: 22 in
      overhang.interior.toe.f_s[barrier legs]: 60 ksi
      overhang.interior.toe.phi_M_n: 18.401 kip*ft/ft

  a barrier weaker than a third over the force:
    cite: MnDOT 9.2.1
    independent: yes
    like: overhang
    given:
      barrier: {type: custom, test_level: TL-4, height: 38 in, base_width: 16.38 in, setback: 2 in}
      barrier.weight: 0.513 klf
      barrier.centroid: 10.2185 in
      barrier.end: {R_w: 60 kip, M_c: 18 kip*ft/ft, L_c: 5 ft}
    expect:
      overhang.collision_source: yield line
      barrier.gutter: 18.38 in
      barrier.leg_bars: none
      overhang.end.F[governs]: barrier resistance
      overhang.end.T: 7.3469 kip/ft
      overhang.end.M_collision: 18.000 kip*ft/ft
      overhang.end.toe.M_u: 21.276 kip*ft/ft
      overhang.end.toe.phi_M_n: 25.843 kip*ft/ft
      overhang.end.hooked_steel: not_applicable

  a shallow beam:
    cite: MnDOT Figure 9.2.1
    independent: yes
    like: overhang
    given: {girders.depth: 36 in}
    expect: {overhang.max_width: 36 in, overhang.width_limit: fail}

  widely spaced beams:
    cite: MnDOT Figure 9.2.1
    independent: yes
    like: overhang
    given: {girders.spacing: 12 ft}
    expect: {overhang.max_width: 47.38 in}

  a leg that is fully developed:
    cite: MnDOT 9.3 K
    independent: yes
    like: overhang
    given: {barrier.leg_reach: 30 in}
    expect: {overhang.toe.lower.A_s_leg: 0.310 in^2/ft}

  a leg below the slab:
    cite: MnDOT 9.3 K
    independent: yes
    like: overhang
    given: {barrier.leg_depth: 6.7 in}
    expect: {overhang.interior.toe.flexure: out_of_range}

  a leg at the soffit:
    cite: MnDOT 9.3 K
    independent: yes
    like: overhang
    given: {barrier.leg_depth: 6.687 in}
    expect: {barrier.leg.l_full: 68 in}

  top bars in the wearing course:
    cite: MnDOT 9.3 K
    independent: yes
    like: overhang
    given: {deck.top_cover: 1.5 in}
    expect: {overhang.interior.toe.flexure: out_of_range}

  slope of the soffit:
    cite: MnDOT 9.2.1
    independent: yes
    like: overhang
    given: {deck.cross_slope: 2 %}
    expect: {overhang.soffit_rise: 2.3598 in, overhang.soffit_slope: pass}

  a soffit that falls to the edge:
    cite: MnDOT 9.2.1
    independent: yes
    like: overhang
    given: {deck.cross_slope: 6 %, deck.thickness: 8 in, girders.stool: 0 in}
    expect: {overhang.soffit_rise: -0.42053 in, overhang.soffit_slope: fail}
