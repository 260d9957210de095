# Each area required was found by bisection on its own check, with the lever arm of the bars provided.

examples:
  longitudinal bars on top:
    cite: Geometry, by a separate calculation
    independent: yes
    given:
      deck: {thickness: 9 in, wearing_course: 0 in, fc: 4 ksi, top_cover: 2.5 in, bottom_cover: 1 in}
      bars: {top: '#5 @ 6 in', bottom: '#5 @ 6 in', top_longitudinal: '#4 @ 12 in', longitudinal_on_top: yes}
      negative: {M_u: 10 kip*ft/ft, M_service: 6 kip*ft/ft}
    expect:
      deck.transverse_cover: 3.000 in
      negative.d: 5.6875 in
      negative.d_c: 3.3125 in
      negative.f_ss: 22.716 ksi
      negative.A_s_needed: 0.62032 in^2/ft
      negative.A_s_needed[governs]: crack control
      negative.crack_control: fail

  larger bars on top over a pier:
    cite: Geometry, by arithmetic
    independent: yes
    like: longitudinal bars on top
    given:
      bridge.continuity: continuous girders
      bars: {pier_top: '#4 @ 12 in', pier_added: '#6 @ 12 in'}
    expect: {pier.upper_bars: fail, 'pier.upper_bars[ratio]': 1.500}

  room left for the bars over a pier:
    cite: Geometry, by arithmetic
    independent: yes
    like: larger bars on top over a pier
    given: {bars.upper_depth: 0.75 in}
    expect: {pier.upper_bars: pass, negative.d: 5.4375 in}

  too little room left for the longitudinal bars:
    cite: Geometry, by arithmetic
    independent: yes
    like: longitudinal bars on top
    given: {bars.upper_depth: 0.375 in, bars.bottom_longitudinal: '#4 @ 8 in'}
    expect: {bars.fit: fail, 'bars.fit[ratio]': 1.3333}

  distribution steel from the steel required:
    cite: AASHTO 9.7.3.2, by a separate calculation
    independent: yes
    like: longitudinal bars on top
    given:
      bars.longitudinal_basis: steel required
      girders: {type: steel, count: 5, spacing: 9 ft, flange_width: 12 in, web_width: 0.5 in}
      positive: {M_u: 14 kip*ft/ft, M_service: 8 kip*ft/ft}
    expect:
      positive.A_s_needed: 0.42171 in^2/ft
      positive.A_s_needed[service stress]: 0.38086 in^2/ft
      positive.A_s_needed[crack control]: 0.39287 in^2/ft
      distribution.A_s_required: 0.28254 in^2/ft

  steel required by the service stress:
    cite: AASHTO 5.6.7, by a separate calculation
    independent: yes
    like: distribution steel from the steel required
    given: {positive.M_service: 12 kip*ft/ft}
    expect: {positive.A_s_needed: 0.57129 in^2/ft}

  minimum steel in the steel required:
    cite: AASHTO 5.6.3.3, by a separate calculation
    independent: yes
    like: distribution steel from the steel required
    given: {positive: {M_u: 4 kip*ft/ft, M_service: 2 kip*ft/ft}}
    expect: {'positive.A_s_needed[strength]': 0.15612 in^2/ft}

  more moment than any steel can carry:
    cite: Statics, by arithmetic
    independent: yes
    like: distribution steel from the steel required
    given: {positive.M_u: 91 kip*ft/ft}   # 0.9 x 0.85 x 4 x 7.6875^2 / 2 = 90.4
    expect: {positive.A_s_needed: out_of_range}

  nearly the most moment that any steel can carry:
    cite: Statics, by arithmetic
    independent: yes
    like: distribution steel from the steel required
    given: {positive.M_u: 90 kip*ft/ft}
    expect: {positive.a_needed: 7.1639 in}
