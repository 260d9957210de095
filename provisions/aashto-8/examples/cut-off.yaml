# Worked by the separate program of first-bay.yaml.

examples:
  cut-off for the collision:
    cite: AASHTO 5.10.8, by a separate calculation
    independent: yes
    like: first bay with added bars
    given: {deck: {thickness: 8 in, overhang: 42 in}}
    expect:
      first_bay.carry_over: 0.26667
      first_bay.top_bars.share: 1
      overhang.interior.cut_off.M_ext: 20.559 kip*ft/ft
      overhang.interior.cut_off.M_int: 5.4825 kip*ft/ft
      overhang.interior.cut_off.x_0: 2.036 ft
      overhang.interior.cut_off.extension: 9.375 in
      overhang.interior.cut_off.l_d: 28.125 in
      overhang.interior.cut_off.l_traffic: 24.125 in
      overhang.interior.cut_off.length: 33.808 in
      overhang.end.cut_off.M_ext: 20.7 kip*ft/ft
      overhang.end.cut_off.length: 34.219 in
      overhang.added_bars_anchorage: review
      first_bay.cut_off: review

  added bars that are long enough:
    cite: AASHTO 5.10.8, by a separate calculation
    independent: yes
    like: cut-off for the collision
    given: {bars.overhang_added_reach: 48 in}
    expect:
      overhang.added_bars_anchorage[ratio]: 0.5026
      overhang.added_bars_anchorage: pass
      first_bay.cut_off[ratio]: 0.7129
      first_bay.cut_off: pass

  added bars that are too short:
    cite: AASHTO 5.10.8, by a separate calculation
    independent: yes
    like: cut-off for the collision
    given: {bars.overhang_added_reach: 20 in}
    expect:
      overhang.added_bars_anchorage[ratio]: 1.2063
      overhang.added_bars_anchorage: fail
      first_bay.cut_off[ratio]: 1.711
      first_bay.cut_off: fail

  added bars that are too short for the collision alone:
    cite: AASHTO 5.10.8, by a separate calculation
    independent: yes
    like: cut-off for the collision
    given: {bars.overhang_added_reach: 30 in}
    expect:
      overhang.added_bars_anchorage[ratio]: 0.80417
      overhang.added_bars_anchorage: pass
      first_bay.cut_off[ratio]: 1.1406
      first_bay.cut_off: fail

  cut-off with more bars near joints:
    cite: AASHTO 5.10.8, by a separate calculation
    independent: yes
    like: cut-off for the collision
    given: {bars.overhang_end: '#6 @ 12 in'}
    expect:
      overhang.end.cut_off.extension: 11.25 in
      overhang.end.cut_off.l_d: 60.75 in
      overhang.end.cut_off.l_traffic: 56.75 in
      overhang.end.cut_off.length: 56.75 in

  bars near joints that are too short:
    cite: AASHTO 5.10.8, by a separate calculation
    independent: yes
    like: cut-off with more bars near joints
    given: {bars.overhang_added_reach: 48 in, bars.overhang_end_reach: 36 in}
    expect:
      overhang.added_bars_anchorage[ratio]: 1.5764
      overhang.added_bars_anchorage: fail
      first_bay.cut_off[ratio]: 1.5764
      first_bay.cut_off: fail

  cut-off for the wheel:
    cite: AASHTO 5.10.8, by a separate calculation
    independent: yes
    like: first bay with added bars
    given: {deck.overhang: 72 in}
    expect:
      first_bay.top_bars.share: 0.60908
      first_bay.top_bars.x_0: 2.9806 ft
      overhang.interior.cut_off.l_traffic: 45.143 in

  cut-off where the top bars nearly suffice:
    cite: AASHTO 5.10.8, by a separate calculation
    independent: yes
    like: first bay with added bars
    given: {deck.overhang: 56 in}
    expect:
      first_bay.top_bars.share: 0.85052
      first_bay.top_bars.x_0: 1.3456 ft
      overhang.interior.cut_off.l_traffic: 32.125 in

  cut-off of bars added to heavy ones:
    cite: AASHTO 5.10.8, by a separate calculation
    independent: yes
    like: first bay
    given: {deck.overhang: 84 in, bars: {top: '#7 @ 6 in', overhang_added: '#4 @ 6 in'}}
    expect:
      first_bay.top_bars.share: 0.90345
      overhang.interior.cut_off.l_traffic: 25.6 in
      first_bay.top_bars.share[governs]: strength

  cut-off for the stress in service:
    cite: AASHTO 5.10.8, by a separate calculation
    independent: yes
    like: first bay under the line load
    given: {deck: {thickness: 12 in, overhang: 90 in}, bars: {top: '#5 @ 12 in', overhang_added: '#6 @ 6 in'}}
    expect:
      first_bay.top_bars.share: 0.51299
      first_bay.top_bars.x_0: 3.6313 ft
      first_bay.top_bars.share[governs]: steel stress in service

  cut-off in a thick slab:
    cite: AASHTO 5.10.8, by a separate calculation
    independent: yes
    like: first bay
    given:
      deck: {thickness: 14 in, overhang: 42 in}
      girders: {type: precast I, flange_width: 36 in}
      bars: {top: '#5 @ 8 in', overhang_added: '#4 @ 8 in'}
    expect:
      first_bay.top_bars.share: 1
      overhang.interior.cut_off.x_0: 0 ft
      overhang.interior.cut_off.extension: 11.188 in
      overhang.interior.cut_off.l_traffic: 5.28 in
      overhang.interior.cut_off.length: 11.188 in

  cut-off in a long bay:
    cite: AASHTO 5.10.8, by a separate calculation
    independent: yes
    like: cut-off for the collision
    given: {girders.spacing: 20 ft}
    expect:
      overhang.interior.cut_off.extension: 11.2 in
      overhang.interior.cut_off.length: 65.495 in
