examples:
  32 in. F shape:
    cite: ADOT Deck Overhang Design
    given: {barrier.type: SD 1.01}
    expect:
      barrier.M_w: 28.66 kip*ft
      barrier.interior.M_c: 6.17 kip*ft/ft
      barrier.end.M_c: 14.91 kip*ft/ft
      overhang.interior.F: 58.83 kip
      barrier.interior.R_w:
        printed: 58.83 kip
        computed: 54.87 kip
        erratum: >-
          Likely one digit. With H rounded to 2.67 ft, the listed moments give 54.83 kip. The deck is
          designed for the printed value, and the barrier is credited with the computed one.

  42 in. F shape:
    cite: ADOT Deck Overhang Design
    given: {barrier.type: SD 1.02}
    expect:
      barrier.M_w: 56.42 kip*ft
      barrier.interior.M_c: 15.16 kip*ft/ft
      barrier.end.M_c: 24.24 kip*ft/ft
      barrier.interior.R_w: 129.6 kip

  32 in. F shape at an open joint:
    cite: AASHTO A13.3.1, by a separate calculation
    independent: yes
    like: 32 in. F shape
    expect:
      barrier.end.R_w: 51.568 kip
      barrier.end.standard_strength: fail
      barrier.end.strength: not_applicable

  42 in. F shape at an open joint:
    cite: AASHTO A13.3.1, by a separate calculation
    independent: yes
    like: 42 in. F shape
    expect:
      barrier.end.R_w: 123.47 kip
      barrier.end.standard_strength: fail
      overhang.end.T: 10.440 kip/ft

  an F shape without its added bars at the joint:
    cite: AASHTO A13.3.1, by a separate calculation
    independent: yes
    like: 32 in. F shape
    given: {barrier.end.M_c: 6.17 kip*ft/ft}
    expect:
      barrier.end.R_w: 26.29 kip
      barrier.end.strength: fail
      barrier.end.standard_strength: not_applicable

  42 in. F shape under MASH, at TL-5:
    cite: AASHTO A13.3.1, by a separate calculation
    independent: yes
    like: 42 in. F shape
    given: {barrier: {crash_standard: MASH, mash.L_t: 10 ft}}
    expect:
      barrier.end.R_w: 149.00 kip   # L_c = 10.757 ft
      barrier.end.strength: fail
      barrier.end.standard_strength: not_applicable

  an F shape of another height:
    cite: AASHTO A13.3.1, by arithmetic
    independent: yes
    given: {barrier: {type: SD 1.01, height: 36 in, mean_thickness: 12 in, fc: 4 ksi, cover: 2 in, vertical_bars: '#5 @ 12 in', horizontal_bars: '4 #5'}}
    expect:
      barrier.M_w: 54.303 kip*ft            # 74.4 x (9.0625 - 0.3039) / 12
      barrier.end.M_c: 14.662 kip*ft/ft     # 18.6 x (9.6875 - 0.2279) / 12
      overhang.end.F: 53.905 kip
      barrier.end.strength: fail
      barrier.end.standard_strength: not_applicable

  parapet rail:
    cite: ADOT Deck Overhang Design, by arithmetic
    independent: yes
    given: {barrier.type: SD 1.04}
    expect:
      barrier.kind: parapet with rail
      barrier.M_w: 30.15 kip*ft
      barrier.interior.M_c: 12.04 kip*ft/ft
      barrier.end.M_c: 12.04 kip*ft/ft
      barrier.rail.M_p: 25.30 kip*ft
      barrier.post.M_post: 14.99 kip*ft
      barrier.parapet_curb: review

  parapet rail with a fence:
    cite: ADOT Deck Overhang Design, by arithmetic
    independent: yes
    like: parapet rail
    given: {fence.height: 6 ft}
    expect: {barrier.rail.M_p: 12.65 kip*ft}

  two tube rail:
    cite: ADOT Deck Overhang Design, by arithmetic
    independent: yes
    given: {barrier.type: SD 1.06}
    expect:
      barrier.kind: post and beam
      barrier.rail.M_p: 70.99 kip*ft
      barrier.post.M_post: 93.75 kip*ft
