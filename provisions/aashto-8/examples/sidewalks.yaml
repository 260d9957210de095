# Unless a source is named, these come from a separate program: every load cut into point loads, on a
# continuous beam solved by the flexibility method.

examples:
  overhang of a public tool, at the girder's centerline:
    cite: All-Structural, a public implementation
    given:
      deck: {thickness: 9 in, wearing_course: 0 in, overhang: 3.5 ft, future_wearing_surface: 25 psf}
      negative.design_section: 0 in
      barrier: {setback: 0 in, base_width: 18 in, weight: 0.45 klf, centroid: 0.75 ft}
    expect:
      overhang.strength.E: 55 in
      overhang.flange.M_DC: 1.927 kip*ft/ft
      overhang.flange.M_DW: 0.050 kip*ft/ft
      overhang.strength.M_LL: 5.572 kip*ft/ft
      overhang.strength.M_u: 12.233 kip*ft/ft
      edge.w_pedestrian: 0 ksf
      edge.walk_start: 0 ft
      edge.walk_end: 0 ft
      edge.wheel_limit: 1.5 ft

  raised sidewalk and a fence:
    cite: AASHTO 3.6.1.6 and 13.8.2, by a separate calculation
    independent: yes
    like: single slope by its outline
    given:
      sidewalk: {width: 6 ft, curb_height: 6 in}
      fence: {height: 6 ft, weight: 0.02 klf, post_spacing: 8 ft}
    expect:
      edge.roadway: 7.5 ft
      edge.wheel_limit: 1.5 ft
      sidewalk.weight: 0.45 klf
      barrier.exposed_height: 36 in
      sidewalk.curb_limit[ratio]: 0.75
      sidewalk.guard_height: 108 in
      sidewalk.guard_limit: pass
      overhang.flange.M_DC: 2.5572 kip*ft/ft
      overhang.flange.M_DW: 0 kip*ft/ft
      overhang.flange.M_PL: 0.17604 kip*ft/ft
      fence.M_fabric: 0.61875 kip*ft/ft
      fence.post.M_people: 0.37944 kip*ft/ft
      overhang.strength.M_u: 15.32 kip*ft/ft
      overhang.joint_wheel.M_LL: 13.237 kip*ft/ft
      overhang.interior.toe.M_u: 21.576 kip*ft/ft
      overhang.interior.flange.M_u: 20.486 kip*ft/ft
      first_bay.M_DC: 2.6188 kip*ft/ft
      first_bay.M_PL: 0.22338 kip*ft/ft
      first_bay.M_u: 15.891 kip*ft/ft
      sidewalk.crashworthy: review
      edge.attachments: review

  barrier on top of the sidewalk:
    cite: Statics, by a separate calculation
    independent: yes
    like: raised sidewalk and a fence
    given: {barrier.on_sidewalk: yes}
    expect:
      sidewalk.weight: 0.5625 klf
      barrier.exposed_height: 42 in
      fence.M_fabric: 0.66375 kip*ft/ft
      overhang.strength.M_u: 15.809 kip*ft/ft
      overhang.interior.toe.M_u: 24.336 kip*ft/ft
      overhang.interior.flange.M_u: 23.096 kip*ft/ft
      first_bay.M_u: 16.402 kip*ft/ft

  sidewalk given by its width alone:
    cite: AASHTO 13.8.1 and 13.11.2
    like: single slope by its outline
    given: {sidewalk.width: 6 ft}
    expect: {sidewalk.weight: 0.6 klf, sidewalk.guard_height: 34 in, sidewalk.guard_limit: fail}

  narrow walk on a high curb:
    cite: AASHTO 3.6.1.6 and 13.11.2
    like: single slope by its outline
    given: {sidewalk: {width: 2 ft, curb_height: 10 in}}
    expect: {edge.w_pedestrian: 0 ksf, sidewalk.curb_limit: fail, barrier.exposed_height: 32 in}

  sidewalk with no width:
    cite: AASHTO 3.6.1.6
    given: {sidewalk.curb_height: 6 in}
    expect: {sidewalk.no_width: review}

  sidewalk behind the barrier, on a wide overhang:
    cite: AASHTO 3.6.1.6 and 13.8.2, by a separate calculation
    independent: yes
    like: single slope by its outline
    given:
      deck.overhang: 9 ft
      sidewalk:
        width: 5 ft
        outer_railing_height: 42 in
        outer_railing_width: 6 in
        outer_railing_weight: 0.05 klf
        post_spacing: 8 ft
    expect:
      barrier.toe: 7 ft
      barrier.inboard: no
      sidewalk.guard_limit: pass
      sidewalk.no_railing_weight: not_applicable
      overhang.flange.M_DC: 5.9403 kip*ft/ft
      overhang.flange.M_DW: 0.034722 kip*ft/ft
      overhang.flange.M_PL: 2.0625 kip*ft/ft
      edge.M_railing: 0.23868 kip*ft/ft
      overhang.strength.M_u: 18.424 kip*ft/ft
      overhang.vertical.M_v: 3 kip*ft/ft
      overhang.interior.toe.M_u: 25.254 kip*ft/ft
      first_bay.M_u: 19.815 kip*ft/ft

  barrier over the first bay:
    cite: Statics, by a separate calculation
    independent: yes
    like: sidewalk behind the barrier, on a wide overhang
    given: {deck.overhang: 4 ft}
    expect:
      barrier.inboard: yes
      edge.M_railing: 0.32069 kip*ft/ft
      overhang.strength.M_u: 2.3003 kip*ft/ft
      overhang.vertical.M_v: 0 kip*ft/ft
      first_bay.M_u: 2.3579 kip*ft/ft
      overhang.inboard.toe.share: 0.59619
      overhang.inboard.heel.share: 0.22434
      overhang.interior.toe.M_u: 12.572 kip*ft/ft
      overhang.interior.toe.flexure: pass
      overhang.inboard.interior.M_u: 5.5331 kip*ft/ft
      overhang.inboard.interior.phi_M_n: 20.919 kip*ft/ft
      overhang.inboard.M_vertical: 2.1314 kip*ft/ft
      overhang.inboard.sagging: pass
      overhang.interior.flange.flexure: not_applicable
      first_bay.collision: not_applicable
      overhang.first_bay: not_applicable

  added bars under a barrier over the first bay:
    cite: AASHTO 5.10.8, by a separate calculation
    independent: yes
    like: barrier over the first bay
    given: {bars: {top: '#4 @ 9 in', overhang_added: '#5 @ 9 in', overhang_added_reach: 6 ft}}
    expect:
      overhang.interior.cut_off.length: 95.166 in
      overhang.added_bars_anchorage: fail
      first_bay.cut_off: not_applicable

  added bars that the top bars do not need, over the first bay:
    cite: AASHTO 5.10.8.2, by a separate calculation
    independent: yes
    like: barrier over the first bay
    given: {bars.overhang_added: '#5 @ 6 in'}
    expect: {overhang.interior.cut_off.length: 64.125 in}

  light bottom bars under a barrier over the first bay:
    cite: Statics, by a separate calculation
    independent: yes
    like: barrier over the first bay
    given: {bars.bottom: '#4 @ 18 in'}
    expect: {overhang.inboard.sagging: fail, overhang.governing_case: 1.613}

  barrier beside the second girder, behind a thickened overhang:
    cite: Statics, by a separate calculation
    independent: yes
    like: barrier over the first bay
    given: {sidewalk.width: 10 ft, overhang.thickening: 2 in}
    expect:
      overhang.inboard.toe.share: 0.3475
      overhang.inboard.toe.M_DC: 0.31062 kip*ft/ft
      overhang.inboard.heel.share: 0.54375
      overhang.inboard.heel.M_DC: 0.6031 kip*ft/ft

  barrier over the second bay, behind a thickened overhang:
    cite: Statics, by a separate calculation
    independent: yes
    like: barrier over the first bay
    given: {sidewalk.width: 15 ft, overhang.thickening: 2 in}
    expect:
      edge.walk_parts.start[further in]: 13 ft
      edge.walk_parts.part[further in]: 3
      overhang.inboard.toe.share: 0.48497
      overhang.inboard.toe.M_DC: 0 kip*ft/ft
      overhang.inboard.heel.share: 0.34771
      overhang.inboard.heel.M_DC: 1.0399 kip*ft/ft

  fence alone at the coping:
    cite: AASHTO 13.8.2, by a separate calculation
    independent: yes
    like: single slope by its outline
    given:
      sidewalk: {layout: behind the railing, width: 5 ft, outer_railing_width: 6 in}
      fence: {height: 8 ft, weight: 0.02 klf, post_spacing: 10 ft}
    expect:
      edge.M_railing: 0.72414 kip*ft/ft
      edge.M_railing[people against the fence]: 0.51897 kip*ft/ft
      sidewalk.guard_height: 96 in

  low fence alone at the coping:
    cite: AASHTO 13.8.2, by a separate calculation
    independent: yes
    like: fence alone at the coping
    given: {fence.height: 4 ft}
    expect: {edge.M_railing: 0.42241 kip*ft/ft}

  railing at the coping with no weight:
    cite: AASHTO 13.8.2
    like: single slope by its outline
    given: {sidewalk: {layout: behind the railing, width: 5 ft, outer_railing_height: 42 in}}
    expect: {sidewalk.no_railing_weight: review, barrier.toe: 6.5 ft}

  noise wall on the barrier:
    cite: AASHTO 3.4.1, by a separate calculation
    independent: yes
    like: single slope by its outline
    given:
      noise_wall: {height: 10 ft, weight: 0.3 klf, post_spacing: 12 ft, wind_pressure: 40 psf}
    expect:
      noise_wall.M_WS: 3.8475 kip*ft/ft
      noise_wall.toe.M_u: 5.9209 kip*ft/ft
      noise_wall.flange.M_u: 7.9555 kip*ft/ft
      noise_wall.bay.M_u: 7.9166 kip*ft/ft
      noise_wall.toe.M_up: 4.2035 kip*ft/ft
      noise_wall.toe.phi_M_up: 10.043 kip*ft/ft
      noise_wall.flange.M_up: 0.95312 kip*ft/ft
      noise_wall.flange.phi_M_up: 20.176 kip*ft/ft
      noise_wall.bay.M_up: 2.7566 kip*ft/ft
      noise_wall.face.flexure: pass
      noise_wall.strength: pass

  added bars under a noise wall:
    cite: AASHTO 5.10.8, by a separate calculation
    independent: yes
    like: noise wall on the barrier
    given: {bars: {top: '#4 @ 9 in', overhang_added: '#5 @ 9 in'}, noise_wall.wind_pressure: 150 psf}
    expect: {first_bay.top_bars.share: 0.40355, noise_wall.strength: fail}

  noise wall beside a raised sidewalk:
    cite: AASHTO 13.8.1 and 3.4.1, by a separate calculation
    independent: yes
    like: noise wall on the barrier
    given: {sidewalk.width: 6 ft}
    expect:
      sidewalk.guard_height: 154 in
      noise_wall.bay.M_up: 4.2329 kip*ft/ft

  noise wall at the coping:
    cite: AASHTO 3.4.1, by a separate calculation
    independent: yes
    like: single slope by its outline
    given:
      sidewalk: {layout: behind the railing, width: 5 ft, outer_railing_width: 8 in}
      noise_wall: {height: 16 ft, weight: 0.3 klf, post_spacing: 0 ft, wind_pressure: 50 psf}
      bars.bottom: '#5 @ 9 in'
    expect:
      noise_wall.foot.x: 10 in
      noise_wall.foot.l_available: 8 in
      noise_wall.toe.M_u: 6.8738 kip*ft/ft
      noise_wall.toe.M_up: 6.5748 kip*ft/ft
      noise_wall.strength: fail

  noise wall on a parapet at the coping:
    cite: AASHTO 3.4.1, by a separate calculation
    independent: yes
    like: noise wall on the barrier
    given:
      sidewalk: {width: 5 ft, outer_railing_width: 8 in, outer_railing_height: 42 in, outer_railing_weight: 0.3 klf}
      sidewalk.post_spacing: 0 ft
    expect: {noise_wall.h_wall: 3.5 ft, noise_wall.toe.M_u: 5.7844 kip*ft/ft}

  noise wall on a barrier with a sidewalk behind it:
    cite: AASHTO 3.4.1, by a separate calculation
    independent: yes
    like: sidewalk behind the barrier, on a wide overhang
    given:
      sidewalk.outer_railing_height: 30 in
      noise_wall: {x: 6.25 ft, height: 10 ft, weight: 0.3 klf, post_spacing: 12 ft, wind_pressure: 40 psf}
    expect: {noise_wall.base: 3.5 ft, noise_wall.toe.M_u: 9.6641 kip*ft/ft}

  fence on a barrier over the first bay:
    cite: Statics, by a separate calculation
    independent: yes
    like: barrier over the first bay
    given:
      fence: {x: 6.25 ft, height: 6 ft, weight: 0.02 klf, post_spacing: 8 ft}
    expect: {edge.M_railing: 0.32069 kip*ft/ft}

  barrier on a raised sidewalk that lies behind it:
    cite: Statics, by a separate calculation
    independent: yes
    like: sidewalk behind the barrier, on a wide overhang
    given: {sidewalk.curb_height: 6 in, barrier.on_sidewalk: yes}
    expect: {sidewalk.weight: 0.525 klf, overhang.interior.M_deck: 23.517 kip*ft/ft}

  noise wall with no height:
    cite: Project data
    given: {noise_wall.weight: 0.3 klf}
    expect: {edge.left_out: fail}

  rail on a barrier of no given kind:
    cite: Project data
    given: {barrier.rail.weight: 0.03 klf}
    expect: {edge.left_out: fail}

  nothing but a parapet:
    cite: Project data
    given: {barrier.kind: parapet}
    expect: {edge.left_out: not_applicable}

  noise wall over a bay:
    cite: AASHTO 3.8.1
    like: noise wall on the barrier
    given: {noise_wall.x: 6 ft}
    expect: {noise_wall.strength: out_of_range}

  line and area loads on the overhang:
    cite: Statics, by a separate calculation
    independent: yes
    like: single slope by its outline
    given:
      deck.line_loads: [{x: 1 ft, weight: 0.2 klf}]
      deck.area_loads: [{start: 3 ft, end: 6 ft, weight: 50 psf}]
    expect:
      overhang.flange.M_DC: 2.866 kip*ft/ft
      first_bay.M_DC: 2.966 kip*ft/ft

  moment carried past a narrow second bay:
    cite: Statics, by the three-moment equation
    independent: yes
    given:
      deck.overhang: 4 ft
      girders.spacings: [9 ft, 6 ft, 9 ft]
    expect: {first_bay.carry_over: 0.3125}
