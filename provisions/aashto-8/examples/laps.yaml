examples:
  lap of the bars near joints:
    cite: AASHTO 5.10.8.4.3a
    independent: yes
    given:
      bars.overhang_end: '#5 @ 5 in'
      bars.overhang_end_replaces: yes
      overhang.interior.top.l_d: 17.28 in
      overhang.end.joint.l_d: 21.6 in
    expect:
      overhang.end.lap_length: 29 in   # 1.3 x 21.6 = 28.08, to the next inch

  bars near joints that lap with nothing:
    cite: AASHTO 5.10.8.4.3a
    like: lap of the bars near joints
    given: {bars.overhang_end_replaces: no}
    expect: {overhang.end.lap_length: not_applicable}

  the shortest lap:
    cite: AASHTO 5.10.8.4.3a
    independent: yes
    like: lap of the bars near joints
    given: {overhang.interior.top.l_d: 8 in, overhang.end.joint.l_d: 8 in}
    expect: {overhang.end.lap_length: 12 in}
