# Worked by a separate program, which finds the cracked section by bisection.

examples:
  Type FC on a deck:
    cite: JTRP 7.4
    independent: yes
    given:
      barrier: {type: INDOT FC, setback: 2 in, centroid: 10 in}
      deck: {thickness: 8 in, wearing_course: 0 in, top_cover: 2.5 in, overhang: 42 in, fc: 4 ksi}
      deck.future_wearing_surface: 35 psf
      girders: {type: steel, spacing: 9 ft, flange_width: 16 in}
      bars.top: '#5 @ 6 in'
      deck.length: 35 ft
    expect:
      overhang.interior.T: 3.1225 kip/ft
      overhang.interior.M_collision: 8.5869 kip*ft/ft
      overhang.end.T: 4.4715 kip/ft
      overhang.end.M_collision: 12.297 kip*ft/ft
      overhang.interior.flange.T: 3.1225 kip/ft
      overhang.interior.flange.M_u: 10.586 kip*ft/ft
      overhang.end.flange.M_u: 14.296 kip*ft/ft
      punching.top.V_c: 113.34 kip
      punching.face.V_c: 109.29 kip
      punching.joint.V_c: 99.169 kip
      joint_shear.v_c: 3.2296 kip/ft
      joint_shear.L_min: 33.840 ft
      joint_shear.ruled_out: pass
      overhang.length_limit: pass
      overhang.interior.toe.flexure[ratio]: 0.86200
      barrier.end.R[governs]: yield line
      overhang.end.toe.flexure: fail
      overhang.tested_range: not_applicable
      overhang.joint_reading: review
      overhang.first_bay: review

  short deck:
    cite: JTRP 6.4.4
    independent: yes
    like: Type FC on a deck
    given: {deck.length: 30 ft}
    expect:
      overhang.failure_load: 96.887 kip
      overhang.failure_load[governs]: joint shear
      joint_shear.ruled_out: fail
      overhang.length_limit: fail

  lightweight deck:
    cite: JTRP 6.2
    independent: yes
    like: Type FC on a deck
    given: {concrete.lambda: 0.95}
    expect:
      joint_shear.ruled_out: out_of_range

  vertical loads alone:
    cite: JTRP 7.4
    independent: yes
    like: Type FC on a deck
    given: {overhang.method: vertical loads}
    expect:
      overhang.interior.T: not_applicable
      overhang.end.flange.flexure: not_applicable
      overhang.first_bay: not_applicable
      overhang.interior.A_s_compared: 0.40536 in^2/ft
      overhang.governing_case: 0.67561
      overhang.governing_case[governs]: Case 3, dead and live load

  alternative method, at both sections:
    cite: JTRP 3.5.2
    independent: yes
    like: Type FC on a deck
    given: {overhang.method: alternative}
    expect:
      overhang.interior.T: 4.5424 kip/ft
      overhang.interior.M_collision: 12.492 kip*ft/ft
      overhang.end.T: 8.8242 kip/ft
      overhang.end.M_collision: 24.267 kip*ft/ft
      overhang.interior.flange.T: 4.0216 kip/ft
      overhang.interior.flange.M_u: 13.059 kip*ft/ft
      overhang.end.flange.M_u: 23.555 kip*ft/ft
      overhang.interior.A_s_compared: 0.55155 in^2/ft
      overhang.length_limit: not_applicable

  tall, strong barrier:
    cite: JTRP 6.4.2
    independent: yes
    like: Type FC on a deck
    given: {barrier: {height: 42 in, vertical_bars: '#6 @ 4 in'}, deck.length: 100 ft}
    expect:
      overhang.failure_load[governs]: punching near the top
      barrier.interior.R: 113.34 kip
      barrier.end.R: 99.169 kip
      barrier.end.R[governs]: punching beside a joint

  low, strong barrier:
    cite: JTRP 6.4.2
    independent: yes
    like: Type FC on a deck
    given: {barrier: {height: 27 in, vertical_bars: '#6 @ 4 in'}}
    expect:
      barrier.end.R: 97.145 kip
      barrier.end.R[governs]: punching over the whole face

  lightly reinforced barrier:
    cite: JTRP 6.4.3
    independent: yes
    like: Type FC on a deck
    given:
      barrier: {mean_thickness: 12 in, vertical_bars: '#4 @ 12 in', horizontal_bars: '3 #4'}
      deck.length: 100 ft
    expect:
      punching.d: 9.500 in
      barrier.interior.R: 68.759 kip
      overhang.failure_load[governs]: yield line
      barrier.moment_ratio: 0.35216

  Type FC under a greater force:
    cite: JTRP 6.4.2
    independent: yes
    like: Type FC on a deck
    given: {barrier.F_t: 100 kip}
    expect: {overhang.tested_range: review, punching.strength: fail}

  barrier whose horizontal bars are neglected:
    cite: JTRP 2.5
    independent: yes
    like: Type FC on a deck
    given: {barrier.M_w: 0 kip*ft}
    expect: {barrier.moment_ratio: not_applicable, barrier.vertical_share: 100 %}
