examples:
  one percent over a pier:
    cite: AASHTO 6.10.1.7, by arithmetic
    independent: yes
    given:
      bridge.continuity: continuous girders
      girders.type: steel
      deck.thickness: 9 in
      bars: {pier_top: '#4 @ 18 in', pier_added: '#6 @ 9 in', pier_bottom: '#5 @ 10 in'}
    expect:
      pier.A_s_min: 1.08 in^2/ft
      pier.A_s_top: 0.72 in^2/ft   # 0.1333 + 0.5867
      pier.s_top: 6 in
      pier.d_top: 0.75 in
      pier.minimum_steel: pass
      pier.top_share[ratio]: 1.000

  too little steel over a pier:
    cite: AASHTO 6.10.1.7, by arithmetic
    independent: yes
    like: one percent over a pier
    given: {bars: {pier_top: '#5 @ 6 in', pier_added: none}}
    expect:
      pier.minimum_steel[ratio]: 1.0887   # 1.08 / (0.62 + 0.372)
      pier.minimum_steel: fail
      pier.top_share: fail

  bars too large over a pier:
    cite: AASHTO 6.10.1.7, by arithmetic
    independent: yes
    like: one percent over a pier
    given: {bars.pier_added: '#7 @ 9 in'}
    expect:
      pier.minimum_steel[ratio]: 1.1667   # 0.875 / 0.75

  bars too weak over a pier:
    cite: AASHTO 6.10.1.7, by arithmetic
    independent: yes
    like: one percent over a pier
    given: {deck.fy: 40 ksi}
    expect:
      pier.minimum_steel[ratio]: 1.500

  bars too far apart over a pier:
    cite: AASHTO 6.10.1.7, by arithmetic
    independent: yes
    like: one percent over a pier
    given: {bars.pier_bottom: '#6 @ 13 in'}
    expect:
      pier.minimum_steel[ratio]: 1.0833   # 13 / 12

  bars too close over a pier:
    cite: AASHTO 5.10.3.1.1, by arithmetic
    independent: yes
    like: one percent over a pier
    given: {bars: {pier_top: '#6 @ 4 in', pier_added: '#4 @ 4 in'}}
    expect:
      pier.minimum_steel[ratio]: 1.200   # 1.5 / (2 - 0.75)

  a deck that does not crack over its pier:
    cite: AASHTO 6.10.1.7, by reading
    independent: yes
    like: too little steel over a pier
    given: {pier.deck_cracks: no}
    expect: {pier.minimum_steel: not_applicable}

  steel girders that may be continuous:
    cite: AASHTO 6.10.1.7, by reading
    independent: yes
    given: {girders.type: steel}
    expect: {pier.minimum_steel: review}

  through bars alone over a pier:
    cite: AASHTO 6.10.1.7, by arithmetic
    independent: yes
    given:
      bridge.continuity: continuous girders
      girders.type: steel
      deck.thickness: 9 in
      bars: {pier_top: '#4 @ 12 in', pier_bottom: '#5 @ 8 in'}
    expect: {'pier.minimum_steel[ratio]': 1.6241}   # 1.08 / (0.2 + 0.465)
