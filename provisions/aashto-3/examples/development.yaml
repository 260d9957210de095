examples:
  development of a large uncoated bar:
    cite: AASHTO 5.11.2, by arithmetic
    independent: yes
    given:
      deck: {fc: 4 ksi, top_cover: 2.5 in}
      bars: {top: '#8 @ 6 in', coating: uncoated}
      overhang.below: 12 in
    expect:
      overhang.interior.top.l_d: 29.625 in    # 1.25 x 0.79 x 60 / 2
      overhang.interior.top.l_dh: 19.000 in   # 38 x 1 / 2

  development of spread epoxy bars:
    cite: AASHTO 5.11.2, by arithmetic
    independent: yes
    like: development of a large uncoated bar
    given:
      deck.fy: 75 ksi
      bars: {top: '#5 @ 6.5 in', coating: epoxy, hooks_confined: yes}
    expect:
      overhang.interior.top.l_d: 18.000 in    # 0.4 x 0.625 x 75 x 1.2 x 0.8
      overhang.interior.top.l_dh: 12.469 in   # 11.875 x 1.25 x 0.7 x 1.2

  shortest development lengths:
    cite: AASHTO 5.11.2, by arithmetic
    independent: yes
    like: development of a large uncoated bar
    given:
      deck.fy: 40 ksi
      bars: {top: '#3 @ 6 in', hooks_confined: yes}
    expect:
      overhang.interior.top.l_hb: 7.125 in
      overhang.interior.top.l_d: 12 in
      overhang.interior.top.l_dh: 6 in

  development over deep concrete:
    cite: AASHTO 5.11.2, by reading
    independent: yes
    like: development of a large uncoated bar
    given: {overhang.below: 12.5 in}
    expect: {overhang.interior.top.l_d: out_of_range}

  hook said to be confined, but too near the edge:
    cite: AASHTO 5.11.2.4
    independent: yes
    given: {deck: {fc: 4 ksi, edge_cover: 1.9 in}, bars: {top: '#5 @ 6 in', hooks_confined: yes}}
    expect: {overhang.interior.top.l_dh: 14.25 in}

  development in lightweight concrete:
    cite: AASHTO 5.11.2, by arithmetic
    independent: yes
    like: development of a large uncoated bar
    given: {concrete.unit_weight: 0.115 kcf}
    expect:
      overhang.interior.top.l_d: 35.909 in    # 29.625 / 0.825
      overhang.interior.top.l_dh: 23.030 in   # 19 / 0.825

  development of added bars and of dowels:
    cite: AASHTO 5.11.2, by arithmetic
    independent: yes
    given:
      deck: {thickness: 8 in, fc: 4 ksi, fy: 75 ksi, top_cover: 2.5 in}
      bars: {top: '#5 @ 6 in', overhang_added: '#5 @ 6 in'}
      barrier.type: INDOT FC
    expect:
      overhang.interior.cut_off.l_d: 28.125 in   # 0.4 x 0.625 x 75 x 1.5
      overhang.end.cut_off.l_d: 28.125 in
      barrier.anchor.l_full: 14.4 in             # 0.4 x 0.625 x 60 x 1.2 x 0.8

  cut-off over deep concrete:
    cite: AASHTO 5.11.2, by reading
    independent: yes
    like: development of added bars and of dowels
    given: {deck.thickness: 16 in}
    expect: {overhang.interior.cut_off.l_d: missing, overhang.added_bars_anchorage: review}
