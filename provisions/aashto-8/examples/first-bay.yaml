# Worked by a separate program: the three-moment equations, with the loads summed along the deck.

examples:
  first bay:
    cite: AASHTO 4.6.2.1, by a separate calculation
    independent: yes
    given:
      barrier: {type: INDOT FC, setback: 2 in, centroid: 10 in}
      deck: {thickness: 9 in, wearing_course: 0 in, top_cover: 2.5 in, overhang: 54 in, fc: 4 ksi}
      deck.future_wearing_surface: 35 psf
      girders: {type: steel, count: 4, spacing: 9 ft, flange_width: 16 in}
      bars: {top: '#5 @ 6 in', top_hooked: yes, overhang_added_hooked: yes, overhang_end_hooked: yes}
    expect:
      first_bay.M_slab: 0.95969 kip*ft/ft
      first_bay.M_barriers: 1.5236 kip*ft/ft
      first_bay.M_DW: 0.11044 kip*ft/ft
      first_bay.E: 65 in
      first_bay.y_other: -0.15348 ft
      first_bay.M_LL: 8.2628 kip*ft/ft
      first_bay.M_u: 17.73 kip*ft/ft
      first_bay.M_service: 10.856 kip*ft/ft
      first_bay.d: 6.1875 in
      first_bay.phi_M_n: 15.991 kip*ft/ft
      first_bay.flexure: fail
      first_bay.f_ss: 37.636 ksi
      first_bay.steel_stress: fail
      first_bay.s: 6 in
      first_bay.s_max: 2.8325 in
      first_bay.crack_control: fail
      first_bay.carried: 0.95309
      first_bay.interior.M_u: 19.019 kip*ft/ft
      first_bay.interior.phi_M_n: 15.936 kip*ft/ft
      first_bay.end.M_u: 19.196 kip*ft/ft
      first_bay.end.phi_M_n: 15.896 kip*ft/ft
      first_bay.collision: fail
      overhang.first_bay: review

  first bay with a heavier barrier at the far edge of two girders:
    cite: Statics
    independent: yes
    like: first bay
    given: {girders.count: 2, barrier.weight: 0.4 klf, right.barrier.weight: 0.8 klf}
    # Each barrier is 46 in. outside its girder, and the section 4 in. into a bay of 108 in.
    expect: {first_bay.M_barriers: 3.0099 kip*ft/ft}

  first bay with added bars:
    cite: AASHTO 4.6.2.1, by a separate calculation
    independent: yes
    like: first bay
    given: {bars.overhang_added: '#5 @ 6 in'}
    expect:
      first_bay.A_s: 1.24 in^2/ft
      first_bay.s: 3 in
      first_bay.phi_M_n: 29.439 kip*ft/ft
      first_bay.flexure: pass
      first_bay.f_ss: 19.489 ksi
      first_bay.steel_stress: pass
      first_bay.s_max: 10.708 in
      first_bay.crack_control: pass
      first_bay.interior.phi_M_n: 31.194 kip*ft/ft
      first_bay.end.phi_M_n: 31.161 kip*ft/ft
      first_bay.collision: pass
      overhang.first_bay: not_applicable

  first bay with a larger bar added in every other space:
    cite: AASHTO 4.6.2.1, by a separate calculation
    independent: yes
    like: first bay
    given: {bars.overhang_added: '#6 @ 12 in'}
    expect:
      first_bay.A_s: 1.06 in^2/ft
      first_bay.d: 6.125 in
      first_bay.s: 6 in
      first_bay.f_ss: 22.845 ksi
      first_bay.s_max: 8.0062 in

  first bay whose bars near joints stand alone:
    cite: AASHTO 4.6.2.1, by a separate calculation
    independent: yes
    like: first bay
    given: {bars: {overhang_end: '#6 @ 10 in', overhang_end_replaces: yes}}
    expect:
      first_bay.A_s: 0.528 in^2/ft
      first_bay.d: 6.125 in
      first_bay.s: 10 in
      first_bay.phi_M_n: 13.631 kip*ft/ft
      first_bay.end.phi_M_n: 13.247 kip*ft/ft

  first bay beside a sloping soffit:
    title: The taper adds weight, and no depth inside the girder
    cite: AASHTO 4.6.2.1, by a separate calculation
    independent: yes
    like: first bay
    given: {overhang.taper: 4 in}
    expect:
      first_bay.M_slab: 1.1377 kip*ft/ft
      first_bay.M_u: 17.952 kip*ft/ft
      first_bay.d: 6.1875 in
      first_bay.phi_M_n: 15.991 kip*ft/ft

  first bay between two sloping soffits:
    cite: AASHTO 4.6.2.1, by a separate calculation
    independent: yes
    like: first bay
    given:
      overhang.taper: 8 in
      deck.overhang: 72 in
      girders: {type: precast I, count: 2, spacing: 4 ft, flange_width: 36 in}
    expect:
      first_bay.M_slab: 2.5313 kip*ft/ft
      first_bay.M_u: 21.472 kip*ft/ft

  first bay of an important bridge:
    cite: AASHTO 4.6.2.1, by a separate calculation
    independent: yes
    like: first bay
    given: {loads.eta_I: 1.05}
    expect:
      first_bay.M_u: 18.616 kip*ft/ft
      first_bay.M_service: 11.399 kip*ft/ft
      first_bay.interior.M_u: 19.97 kip*ft/ft
      overhang.joint_wheel.M_u: 33.825 kip*ft/ft

  first bay under the line load:
    cite: AASHTO 3.6.1.3.4, by a separate calculation
    independent: yes
    like: first bay
    given: {overhang.live_load: line load, barrier.continuous: yes}
    expect:
      first_bay.M_LL: 3.0423 kip*ft/ft
      first_bay.M_u: 8.5937 kip*ft/ft

  first bay behind a jointed barrier:
    title: The wheel stands between the girder section and the centerline, and no line load may replace it
    cite: AASHTO 3.6.1.3.4, by a separate calculation
    independent: yes
    like: first bay
    given: {overhang.live_load: line load, barrier.continuous: no, deck.overhang: 33.5 in}
    expect:
      first_bay.M_LL: 1.2136 kip*ft/ft
      first_bay.M_u: 3.5422 kip*ft/ft

  first bay of two girders:
    cite: AASHTO 4.6.2.1, by a separate calculation
    independent: yes
    like: first bay
    given: {girders.count: 2}
    expect:
      first_bay.M_slab: 0.97656 kip*ft/ft
      first_bay.M_barriers: 1.5944 kip*ft/ft
      first_bay.M_DW: 0.10694 kip*ft/ft
      first_bay.M_LL: 8.2064 kip*ft/ft
      first_bay.M_u: 17.735 kip*ft/ft
      first_bay.carried: 0.96296
      first_bay.carry_over: 0

  first bay of three close girders:
    title: The axle's other wheel stands near the second girder
    cite: AASHTO 4.6.2.1, by a separate calculation
    independent: yes
    like: first bay
    given: {girders: {count: 3, spacing: 5 ft}}
    expect:
      first_bay.M_slab: 0.96109 kip*ft/ft
      first_bay.M_barriers: 1.435 kip*ft/ft
      first_bay.y_other: -0.042667 ft
      first_bay.M_LL: 8.4418 kip*ft/ft
      first_bay.M_u: 17.951 kip*ft/ft
      first_bay.carried: 0.91667
      first_bay.carry_over: 0.25

  first bay beside a wide flange:
    title: The slab and the axle sag the section, and give it no relief
    cite: AASHTO 4.6.2.1, by a separate calculation
    independent: yes
    like: first bay
    given: {girders: {type: precast I, flange_width: 48 in}, deck.overhang: 36 in}
    expect:
      first_bay.M_slab: 0.0035148 kip*ft/ft
      first_bay.M_DC: 0.81228 kip*ft/ft
      first_bay.M_DW: 0 kip*ft/ft
      first_bay.M_LL: 0.32822 kip*ft/ft
      first_bay.M_u: 1.5897 kip*ft/ft

  first bay under the barrier:
    title: The barrier's face is inside the girder, where the slab is plain
    cite: AASHTO 4.6.2.1, by a separate calculation
    independent: yes
    like: first bay
    given: {deck.overhang: 12 in, overhang.taper: 3 in}
    expect:
      first_bay.M_LL: 0 kip*ft/ft
      first_bay.M_DC: 0.13248 kip*ft/ft
      first_bay.carried: 1
      first_bay.interior.M_u: 22.127 kip*ft/ft
      overhang.toe.t: 9 in

  first bay with no count of girders:
    cite: AASHTO 4.6.2.1, by reading
    independent: yes
    like: overhang with straight bars
    expect:
      first_bay.flexure: review
      first_bay.crack_control: review
      first_bay.collision: review

  overhang worked at the girder's centerline:
    cite: All-Structural, a public tool
    given:
      deck: {thickness: 9 in, overhang: 3.5 ft, future_wearing_surface: 25 psf}
      girders: {count: 5, spacing: 9 ft}
      barrier: {base_width: 18 in, setback: 0 in, centroid: 9 in, weight: 0.45 klf}
      negative.design_section: 0 in
    expect:
      overhang.strength.E: 55 in
      overhang.strength.M_u: 12.233 kip*ft/ft
      first_bay.E: 55 in
      first_bay.M_DC: 1.927 kip*ft/ft
      first_bay.M_DW: 0.050 kip*ft/ft
      first_bay.M_LL: 5.572 kip*ft/ft
      first_bay.M_u: 12.233 kip*ft/ft

  wheel beside a joint:
    cite: AASHTO 4.6.2.1.4, by a separate calculation
    independent: yes
    like: first bay
    expect:
      overhang.joint_wheel.E: 30.833 in
      overhang.joint_wheel.M_LL: 16.564 kip*ft/ft
      overhang.joint_wheel.M_u: 32.214 kip*ft/ft
      overhang.joint_wheel.phi_M_n: 15.991 kip*ft/ft
      overhang.joint_wheel.flexure: fail
      overhang.wheel_at_joint: not_applicable

  wheel beside a joint, with more bars there:
    cite: AASHTO 4.6.2.1.4, by a separate calculation
    independent: yes
    like: first bay
    given: {deck.overhang: 48 in, bars.overhang_end: '#5 @ 6 in'}
    expect:
      overhang.joint_wheel.M_u: 24.709 kip*ft/ft
      overhang.joint_wheel.phi_M_n: 29.439 kip*ft/ft
      overhang.joint_wheel.flexure: pass

  wheel beside a joint, on an edge beam:
    cite: AASHTO 9.7.1.4, by reading
    independent: yes
    like: first bay
    given: {overhang.carried_at_joints: yes}
    expect:
      overhang.joint_wheel.flexure: not_applicable
      overhang.wheel_at_joint: review
