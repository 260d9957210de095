# Worked by a separate program, with a numerical search for the least R_w.

examples:
  barrier on its dowels:
    cite: AASHTO A13.3.1, by a separate calculation
    independent: yes
    given:
      barrier: {type: INDOT FC, setback: 2 in, length: 10 ft}
      deck: {thickness: 9 in, wearing_course: 0 in, bottom_cover: 1 in, fc: 4 ksi}
    expect:
      barrier.M_c_base: 31.028 kip*ft/ft
      barrier.dowel_strength[ratio]: 0.70777
      barrier.yield_line_pattern[ratio]: 0.936
      barrier.anchorage: review

  barrier on light dowels, between close joints:
    cite: AASHTO A13.3.1, by a separate calculation
    independent: yes
    like: barrier on its dowels
    given: {barrier: {dowel_bars: '#4 @ 12 in', length: 9 ft}}
    expect:
      barrier.M_c_base: 13.603 kip*ft/ft
      barrier.dowel_strength: fail
      barrier.yield_line_pattern: fail

  dowels that the base alone would excuse:
    title: The base has more than the wall's M_c, but the lower wall has only the dowels
    cite: AASHTO A13.3.1, by a separate calculation
    independent: yes
    like: barrier on its dowels
    given: {barrier: {dowel_bars: '#5 @ 10 in', F_t: 70 kip}}
    expect:
      barrier.M_c_base: 24.95 kip*ft/ft
      barrier.dowel_strength[ratio]: 1.1182
      barrier.dowel_strength: fail

  Type S on light dowels:
    cite: AASHTO A13.3.1, by arithmetic
    independent: yes
    given: {barrier: {type: 36 in. Type S, dowel_bars: '#4 @ 12 in'}, deck.wearing_course: 2 in}
    expect:
      barrier.dowel_strength[ratio]: 1.55   # 0.31 / 0.20
      barrier.anchorage: not_applicable

  dowels with a leg in the deck:
    cite: AASHTO A13.1, by a separate calculation
    independent: yes
    like: barrier on its dowels
    given: {barrier.dowel_embedment: 24 in}
    expect:
      barrier.anchor.l_full: 21.6 in
      barrier.anchorage: pass

  dowels of the barrier's grade, in the deck's concrete:
    cite: AASHTO A13.1, by a separate calculation
    independent: yes
    like: barrier on its dowels
    given: {barrier: {dowel_embedment: 20 in, fy: 75 ksi}, deck.fc: 5 ksi}
    expect:
      barrier.anchor.l_full: 24.15 in
      barrier.anchorage: fail

  hooked dowels:
    cite: AASHTO A13.1, by a separate calculation
    independent: yes
    like: barrier on its dowels
    given: {barrier: {dowel_embedment: 8 in, dowel_end: hook}}
    expect:
      barrier.anchor.l_full: 14.25 in
      barrier.anchorage: fail

  confined hooks in a deep slab:
    cite: AASHTO A13.1, by a separate calculation
    independent: yes
    like: barrier on its dowels
    given: {barrier: {dowel_embedment: 11.5 in, dowel_end: confined hook}, deck.thickness: 12.5 in}
    expect:
      barrier.anchor.l_full: 11.4 in
      barrier.anchorage: pass

  hooks that reach into the bottom cover:
    cite: AASHTO A13.1, by a separate calculation
    independent: yes
    like: confined hooks in a deep slab
    given: {deck.thickness: 12.25 in}
    expect:
      barrier.anchorage: fail

  shear friction with Grade 80 bars:
    cite: AASHTO 5.7.4, by arithmetic
    independent: yes
    like: barrier on its dowels
    given: {barrier.fy: 80 ksi}
    expect:
      barrier.interface.V_n: 31.14 kip/ft         # 0.075 x 192 + 0.6 x 0.465 x 60
      barrier.interface.A_vf_min: 0.16 in^2/ft    # 0.05 x 192 / 60
