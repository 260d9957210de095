# Worked by a separate program: strain compatibility, and a numerical search for the least R_w.

examples:
  overhang with straight bars:
    cite: JTRP 3.2
    independent: yes
    given:
      barrier: {type: INDOT FC, setback: 2 in, centroid: 10 in}
      deck: {thickness: 8 in, wearing_course: 0 in, top_cover: 2.5 in, overhang: 42 in, fc: 4 ksi}
      deck.future_wearing_surface: 35 psf
      girders: {type: steel, spacing: 9 ft, flange_width: 16 in}
      bars.top: '#5 @ 6 in'
    expect:
      barrier.end.L_c: 4.8994 ft
      barrier.end.R_w: 78.251 kip
      overhang.toe.M_DC: 0.45911 kip*ft/ft
      overhang.flange.M_DC: 1.5412 kip*ft/ft
      overhang.flange.M_DW: 0.048611 kip*ft/ft
      overhang.interior.top.l_full: 21.600 in
      overhang.interior.toe.T: 10.060 kip/ft
      overhang.interior.toe.M_u: 22.535 kip*ft/ft
      overhang.interior.toe.A_s: 0.45926 in^2/ft
      overhang.interior.toe.phi_M_n: 9.4250 kip*ft/ft
      overhang.interior.flange.T: 8.9067 kip/ft
      overhang.interior.flange.M_u: 20.215 kip*ft/ft
      overhang.interior.flange.A_s: 0.62000 in^2/ft
      overhang.interior.flange.phi_M_n: 13.339 kip*ft/ft
      overhang.end.toe.T: 10.230 kip/ft
      overhang.end.toe.M_u: 22.535 kip*ft/ft
      overhang.end.toe.A_s: 0.45926 in^2/ft
      overhang.end.toe.phi_M_n: 9.3944 kip*ft/ft
      overhang.end.flange.T: 9.0867 kip/ft
      overhang.end.flange.M_u: 20.355 kip*ft/ft
      overhang.end.flange.A_s: 0.62000 in^2/ft
      overhang.end.flange.phi_M_n: 13.310 kip*ft/ft
      overhang.interior.toe.flexure: fail
      overhang.strength.M_LL: 3.9540 kip*ft/ft
      overhang.strength.M_u: 8.9189 kip*ft/ft
      overhang.strength.flexure[capacity]: 13.201 kip*ft/ft
      overhang.vertical.M_u: 5.1661 kip*ft/ft
      overhang.vertical.flexure[capacity]: 14.668 kip*ft/ft
      overhang.embedment[ratio]: 0.7500
      overhang.added_bars_anchorage: not_applicable
      barrier.solid_parapet: not_applicable
      barrier.anchorage: review
      barrier.yield_line_pattern: review
      overhang.base_moment: review
      overhang.other_loads: review
      overhang.first_bay: review
      overhang.wheel_at_joint: not_applicable
      overhang.interior.A_s_compared: 1.0379 in^2/ft
      overhang.interior.A_s_vertical: 0.40536 in^2/ft
      overhang.governing_case: 2.3988
      overhang.governing_case[governs]: Case 1, end region, barrier face

  overhang with added bars, and more near joints:
    cite: JTRP 3.2
    independent: yes
    like: overhang with straight bars
    given: {bars: {overhang_added: '#5 @ 6 in', overhang_end: '#6 @ 12 in', overhang_end_hooked: yes}}
    expect:
      overhang.interior.s: 3.0000 in
      overhang.end.s: 2.0000 in
      overhang.interior.toe.A_s: 0.70542 in^2/ft
      overhang.interior.toe.phi_M_n: 15.059 kip*ft/ft
      overhang.end.toe.A_s: 0.88198 in^2/ft
      overhang.end.toe.d: 5.1250 in
      overhang.end.toe.phi_M_n: 18.555 kip*ft/ft
      overhang.end.flange.A_s: 1.4981 in^2/ft
      overhang.end.flange.phi_M_n: 29.782 kip*ft/ft
      overhang.added_bars_anchorage: review
      overhang.governing_case: 1.4964
      overhang.governing_case[governs]: Case 1, interior region, barrier face

  overhang with a bar added in every other space:
    title: The bars develop as if 3 in. apart, though their mean spacing is 4 in.
    cite: AASHTO 5.10.8.2.1
    independent: yes
    like: overhang with straight bars
    given: {bars.overhang_added: '#5 @ 12 in'}
    expect:
      overhang.interior.s: 3 in
      overhang.interior.toe.A_s: 0.52907 in^2/ft
      overhang.interior.toe.phi_M_n: 11.068 kip*ft/ft

  overhang whose added bars are the closer set:
    cite: AASHTO 5.10.8.2.1
    independent: yes
    like: overhang with straight bars
    given: {bars: {top: '#5 @ 12 in', overhang_added: '#5 @ 6 in'}}
    expect: {overhang.interior.s: 3 in, overhang.interior.toe.A_s: 0.52907 in^2/ft}

  overhang with a bar added in every other space near joints:
    cite: AASHTO 5.10.8.2.1
    independent: yes
    like: overhang with straight bars
    given: {bars.overhang_end: '#5 @ 12 in'}
    expect: {overhang.interior.s: 6 in, overhang.end.s: 3 in, overhang.end.toe.A_s: 0.52907 in^2/ft}

  standard barrier on a deck with Grade 40 bars:
    title: The barrier keeps its Grade 60 bars, so it loads the deck as much as ever
    cite: JTRP Appendix B
    independent: yes
    like: overhang with straight bars
    given: {deck.fy: 40 ksi}
    expect: {overhang.interior.toe.T: 10.060 kip/ft, overhang.interior.toe.M_u: 22.535 kip*ft/ft}

  overhang designed for the barrier's base:
    cite: AASHTO A13.4.2
    independent: yes
    like: overhang with straight bars
    given: {overhang: {interior.M_collision: 31 kip*ft/ft, end.M_collision: 31 kip*ft/ft}}
    expect: {overhang.base_moment: not_applicable, overhang.end.toe.M_u: 31.574 kip*ft/ft}

  overhang whose bars near joints stand alone:
    cite: JTRP 3.2, MnDOT Memo 2017-01
    independent: yes
    like: overhang with straight bars
    given:
      bars: {top: '#5 @ 4 in', top_hooked: yes, hooks_confined: yes}
      bars.overhang_end: '#4 @ 7 in'
      bars.overhang_end_hooked: yes
      bars.overhang_end_replaces: yes
    expect:
      overhang.end.s: 7 in
      overhang.end.toe.A_s: 0.34286 in^2/ft
      overhang.end.toe.phi_M_n: 6.6530 kip*ft/ft
      overhang.strength.A_s: 0.34286 in^2/ft
      overhang.strength.d: 5.1875 in
      overhang.governing_case: 3.3872
      overhang.governing_case[governs]: Case 1, end region, barrier face

  overhang with larger bars alone near joints:
    cite: JTRP 3.2, MnDOT Memo 2017-01
    independent: yes
    like: overhang with straight bars
    given: {bars: {overhang_end: '#7 @ 6 in', overhang_end_replaces: yes}}
    expect:
      overhang.strength.A_s: 0.62000 in^2/ft
      overhang.strength.d: 5.0625 in

  overhang with no spread:
    cite: JTRP 3.2.1
    independent: yes
    like: overhang with straight bars
    given: {bars: {top: '#5 @ 3 in', top_hooked: yes}, overhang.spread_angle: 0 deg}
    expect:
      overhang.governing_case: 0.93064
      overhang.governing_case[governs]: Case 1, end region, girder section

  overhang with no spread, stronger near joints:
    cite: JTRP 3.2.1
    independent: yes
    like: overhang with no spread
    given: {bars: {overhang_end: '#5 @ 12 in', overhang_end_hooked: yes}}
    expect:
      overhang.governing_case: 0.93012
      overhang.governing_case[governs]: Case 1, interior region, girder section

  important overhang with a 45 degree spread:
    cite: JTRP 3.2.1
    independent: yes
    like: overhang with straight bars
    given: {bars: {top: '#5 @ 3 in', top_hooked: yes}, overhang.spread_angle: 45 deg, loads.eta_I: 1.05}
    expect:
      overhang.interior.toe.M_u: 23.662 kip*ft/ft
      overhang.interior.flange.T: 8.2170 kip/ft
      overhang.interior.flange.M_u: 19.103 kip*ft/ft
      overhang.vertical.M_u: 5.4244 kip*ft/ft
      overhang.strength.M_u: 9.3648 kip*ft/ft

  wide overhang, under the wheel:
    cite: JTRP 3.2.3
    independent: yes
    like: overhang with straight bars
    given: {bars: {top: '#5 @ 3 in', top_hooked: yes}, deck.overhang: 5 ft, barrier.vertical_bars: '#4 @ 12 in'}
    expect:
      overhang.strength.M_LL: 9.9590 kip*ft/ft
      overhang.interior.A_s_compared: 1.0665 in^2/ft
      overhang.interior.A_s_compared[governs]: vertical loads
      overhang.governing_case: 0.92402
      overhang.governing_case[governs]: Case 3, dead and live load

  overhang with its second wheel on the girder section:
    cite: JTRP 3.2.3
    independent: yes
    like: wide overhang, under the wheel
    given: {deck.overhang: 106 in}
    expect: {overhang.strength.M_LL: 17.510 kip*ft/ft}

  overhang wide enough for both wheels of an axle:
    cite: JTRP 3.2.3
    independent: yes
    like: wide overhang, under the wheel
    given: {deck.overhang: 107 in}
    expect: {overhang.strength.flexure: out_of_range}

  line load at its limit of 6 ft:
    cite: INDOT 61-5.02(02)
    independent: yes
    like: wide overhang, under the wheel
    given: {deck.overhang: 90 in, overhang.live_load: line load, barrier.continuous: yes}
    expect:
      overhang.strength.M_LL: 7.4480 kip*ft/ft

  line load beyond 6 ft:
    cite: INDOT 61-5.02(02)
    independent: yes
    like: line load at its limit of 6 ft
    given: {deck.overhang: 91 in}
    expect:
      overhang.strength.flexure: out_of_range

  line load behind a jointed barrier:
    cite: INDOT 61-5.02(02)
    independent: yes
    like: line load at its limit of 6 ft
    given: {barrier.continuous: no}
    expect:
      overhang.strength.flexure: out_of_range

  overhang under a heavy vertical force:
    cite: JTRP 3.2.2
    independent: yes
    like: overhang with straight bars
    given: {bars: {top: '#5 @ 3 in', top_hooked: yes}, barrier: {F_v: 100 kip, vertical_bars: '#4 @ 12 in'}}
    expect:
      overhang.interior.A_s_vertical: 0.86025 in^2/ft
      overhang.governing_case: 0.73906
      overhang.governing_case[governs]: Case 2, vertical collision force

  overhang under a heavy wearing surface:
    cite: JTRP 3.2.2
    independent: yes
    like: overhang with straight bars
    given: {deck: {overhang: 5 ft, future_wearing_surface: 150 psf}}
    expect:
      overhang.vertical.M_u: 9.2356 kip*ft/ft

  barrier over the girder:
    cite: JTRP 3.2
    independent: yes
    like: overhang with straight bars
    given: {deck.overhang: 21 in}
    expect:
      overhang.flange.x: 18 in
      overhang.strength.M_LL: 0 kip*ft/ft
      overhang.wheel_at_joint: not_applicable
      overhang.interior.flange.M_u: 22.535 kip*ft/ft

  overhang with a sloping soffit:
    cite: MnDOT 9.3 K
    independent: yes
    like: overhang with straight bars
    given: {overhang.taper: 3 in}
    expect:
      overhang.toe.M_DC: 0.46656 kip*ft/ft
      overhang.flange.M_DC: 1.6112 kip*ft/ft
      overhang.toe.M_slab: 0.11994 kip*ft/ft
      overhang.interior.toe.d: 6.7757 in
      overhang.interior.toe.phi_M_n: 12.406 kip*ft/ft
      overhang.interior.flange.d: 8.1875 in

  sloping soffit with no room to slope:
    cite: MnDOT 9.3 K
    independent: yes
    like: overhang with a sloping soffit
    given: {deck.overhang: 21 in, girders.flange_width: 42 in}
    expect:
      overhang.toe.t: out_of_range

  sloping soffit 1 in. wide:
    cite: MnDOT 9.3 K
    independent: yes
    like: sloping soffit with no room to slope
    given: {deck.overhang: 22 in}
    expect:
      overhang.toe.t: 11 in
      overhang.toe.M_DC: 0.49900 kip*ft/ft

  overhang whose steel does not yield:
    cite: JTRP Appendix C, WSDOT 5.2.9
    independent: yes
    like: overhang with straight bars
    given: {bars: {top: '#7 @ 3 in', top_hooked: yes, hooks_confined: yes}}
    expect:
      overhang.interior.toe.f_s: 50.483 ksi
      overhang.interior.toe.phi_M_n: 36.387 kip*ft/ft
      overhang.interior.toe.C_balanced: 103.91 kip/ft

  overhang whose steel cannot carry the tension:
    cite: JTRP Appendix C
    independent: yes
    like: overhang with straight bars
    given: {bars.top: '#3 @ 12 in'}
    expect:
      overhang.interior.toe.phi_M_n: 0 kip*ft/ft
      overhang.interior.toe.flexure: fail

  straight bars with too little embedment:
    cite: JTRP Appendix C
    independent: yes
    like: overhang with straight bars
    given: {deck.edge_cover: 6.5 in}
    expect:
      overhang.embedment: fail

  top bars that lie in the wearing course:
    cite: MnDOT 9.3 K
    independent: yes
    like: overhang with straight bars
    given: {deck.wearing_course: 2.5 in}
    expect:
      overhang.embedment: out_of_range

  required steel just within what the slab can use:
    cite: AASHTO 5.6.2.1
    independent: yes
    like: overhang with straight bars
    given:
      overhang.interior.T: 10 kip/ft
      overhang.interior.M_collision: 36.428 kip*ft/ft
      overhang.interior.M_vertical: 24.393 kip*ft/ft
    expect:
      overhang.interior.A_s_collision: 1.9271 in^2/ft
      overhang.interior.A_s_vertical: 1.1175 in^2/ft

  required steel just beyond what the slab can use:
    cite: AASHTO 5.6.2.1
    independent: yes
    like: overhang with straight bars
    given:
      overhang.interior.T: 10 kip/ft
      overhang.interior.M_collision: 36.795 kip*ft/ft
      overhang.interior.M_vertical: 24.638 kip*ft/ft
    expect:
      overhang.interior.A_s_collision: out_of_range
      overhang.interior.A_s_vertical: out_of_range
