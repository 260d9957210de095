examples:
  overhang under a 32 in. F shape:
    cite: ADOT Deck Overhang Design, by a separate calculation
    independent: yes
    like: steel girders on a skew, with steel forms
    given: {bars: {top_hooked: yes, hooks_confined: yes}}
    expect:
      overhang.toe.t: 10.00 in
      overhang.thickening_limit: pass
      overhang.full_development[demand]: 12.898 in   # 38 x 0.75 / sqrt(4.5) x 0.8 x 1.2
      overhang.interior.T: 3.4222 kip/ft
      overhang.interior.toe.flexure[ratio]: 0.26188
      overhang.interior.toe.epsilon_t: 0.014857
      overhang.end.T: 8.0830 kip/ft
      overhang.end.toe.flexure[ratio]: 0.62161
      overhang.end.toe.strain_limit[ratio]: 0.6764
      overhang.service.M_service: 8.0402 kip*ft/ft
      overhang.service.steel_stress[ratio]: 0.77297
      overhang.service.s_max: 14.421 in
      overhang.service.crack_control: pass

  too little steel for the strain limit:
    cite: ADOT Deck Overhang Design, by arithmetic
    independent: yes
    like: overhang under a 32 in. F shape
    given: {bars.top: '#5 @ 7 in'}
    expect:
      overhang.end.toe.epsilon_t: 0.031301   # 0.003 x (7.1875 x 0.825 / 0.51858 - 1)
      overhang.end.toe.strain_limit: fail
      overhang.end.toe.flexure: pass

  straight No. 6 bars:
    cite: ADOT Deck Overhang Design, by arithmetic
    independent: yes
    like: overhang under a 32 in. F shape
    given: {bars.top_hooked: no}
    expect: {overhang.full_development: fail}

  a line load in place of the wheel:
    cite: ADOT Deck Overhang Design, by arithmetic
    independent: yes
    like: overhang under a 32 in. F shape
    given: {overhang.live_load: line load, barrier.continuous: yes}
    expect: {overhang.service.steel_stress: out_of_range}

  a barrier over a bay:
    cite: ADOT Deck Overhang Design, by arithmetic
    independent: yes
    like: overhang under a 32 in. F shape
    given: {sidewalk: {width: 6 ft, layout: behind the railing}}
    expect:
      overhang.thickening: 0 in
      overhang.thickening_limit: not_applicable
      overhang.end.flange.strain_limit: not_applicable
