examples:
  SBR-1-20:
    cite: Ohio BDM Figure 309-3, by arithmetic
    independent: yes
    given: {barrier: {type: SBR-1-20, fc: 4.5 ksi}}
    expect:
      barrier.kind: parapet
      barrier.F_t: 124 kip
      barrier.weight: 0.6125 klf   # 588 in^2
      barrier.interior.M_c: 24.942 kip*ft/ft   # 26.4 x (11.625 - 0.2876) / 12
      barrier.M_w: out_of_range

  SBR-3-20:
    cite: Ohio BDM Figure 309-3, by arithmetic
    independent: yes
    given: {barrier: {type: SBR-3-20, fc: 4 ksi, cover: 2 in, vertical_bars: '#5 @ 12 in', horizontal_bars: '4 #5'}}
    expect:
      barrier.weight: 0.54583 klf   # 524 in^2
      barrier.M_w: 70.150 kip*ft    # 74.4 x (11.618 - 0.3039) / 12

  36 in. BR-1-13:
    cite: Ohio BDM Figure 309-3, by arithmetic
    independent: yes
    given: {barrier.type: 36 in. BR-1-13}
    expect:
      barrier.weight: 0.44089 klf   # 423.25 in^2
      barrier.F_t: 54 kip

  42 in. BR-1-13:
    cite: Ohio BDM Figure 309-3, by arithmetic
    independent: yes
    given: {barrier.type: 42 in. BR-1-13}
    expect:
      barrier.weight: 0.49427 klf   # 474.5 in^2
      barrier.F_t: 124 kip

  a railing that is only named:
    cite: Ohio BDM Figure 309-3, by arithmetic
    independent: yes
    given: {barrier.type: BR-2-15}
    expect: {barrier.kind: missing}
