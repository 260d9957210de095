examples:
  light dowels under a standard barrier:
    cite: MnDOT 9.3 K
    independent: yes
    like: 36 in. Type S on a bare deck
    given: {barrier: {dowel_bars: '#4 @ 12 in', length: 11 ft}}
    expect:
      barrier.dowel_strength[ratio]: 1.550
      barrier.L_c_implied: 11.297 ft
      barrier.yield_line_pattern: fail

  a length of 42 in. Type S:
    cite: MnDOT Memo 2017-01, Table 1
    independent: yes
    like: 42 in. Type S
    given: {barrier.length: 20 ft}
    expect:
      barrier.yield_line_pattern[demand]: 13.273 ft
      barrier.dowel_strength: not_applicable
      barrier.leg_bars: none

  a short length of the manual's barrier:
    cite: MnDOT 9.3 K
    independent: yes
    like: overhang
    given: {barrier.length: 10 ft}
    expect: {'barrier.yield_line_pattern[ratio]': 1.090}

  the base of a barrier that is worked:
    cite: AASHTO A13.3.1
    independent: yes
    like: a barrier weaker than a third over the force
    given: {barrier: {cover: 2 in, vertical_bars: '#5 @ 12 in'}, barrier.interior.M_c: 22 kip*ft/ft}
    expect:
      barrier.dowel_strength[capacity]: 21.451 kip*ft/ft
      barrier.dowel_strength: fail
      barrier.anchorage: review

  a 36 in. Type S on a thick wearing course:
    cite: MnDOT 9.3 K
    independent: yes
    given: {barrier.type: 36 in. Type S, deck: {thickness: 10 in, wearing_course: 2.1 in}}
    expect: {barrier.leg_bars: none}

  a 36 in. Type S on a thin bare deck:
    cite: MnDOT 9.3 K
    independent: yes
    given: {barrier.type: 36 in. Type S, deck: {thickness: 8.9 in, wearing_course: 0 in}}
    expect: {barrier.leg_bars: none}

  dowels that the base alone would excuse:
    cite: AASHTO A13.3.1, by a separate calculation
    independent: yes
    given:
      barrier: {type: INDOT FC, dowel_bars: '#5 @ 10 in', F_t: 70 kip}
      deck.wearing_course: 0 in
    expect: {'barrier.dowel_strength[ratio]': 1.1182}
