# The AASHTO rows of Tables 3.2 and 3.3, and the overhang of Appendix C, are examples of aashto-8.

examples:
  Type FC, alternative method:
    cite: JTRP Table 3.3
    given:
      barrier: {type: INDOT FC, setback: 2 in}
      deck: {thickness: 8 in, top_cover: 2.5 in, fc: 4 ksi}
      bars.top: '#5 @ 3.5 in'
      overhang.method: alternative
    expect:
      overhang.interior.M_collision: 12.5 kip*ft/ft
      overhang.interior.T: 4.5 kip/ft
      overhang.interior.A_s_collision: 0.55 in^2/ft

  Type FC, steel for INDOT's moment:
    cite: JTRP Table 3.3
    like: Type FC, alternative method
    given: {overhang.interior.M_collision: 16.1 kip*ft/ft}
    expect:
      overhang.interior.T: 4.5 kip/ft
      overhang.interior.A_s_collision: 0.72 in^2/ft

  sample barrier, alternative method:
    title: INDOT's sample barrier, with the yield line that the table states
    cite: JTRP Table 3.2
    like: Type FC, alternative method
    given: {barrier.interior.L_c: 12.7 ft}
    expect:
      overhang.interior.M_collision: 10.2 kip*ft/ft
      overhang.interior.T: 3.7 kip/ft
      overhang.interior.A_s_collision: 0.44 in^2/ft

  sample barrier, steel for INDOT's moment:
    cite: JTRP Table 3.2
    like: sample barrier, alternative method
    given: {overhang.interior.M_collision: 12.6 kip*ft/ft}
    expect: {overhang.interior.A_s_collision: 0.55 in^2/ft}

  sample barrier, with the yield line that its moments give:
    cite: JTRP Table 3.2
    like: Type FC, alternative method
    given: {barrier.interior.M_c: 19.2 kip*ft/ft, barrier.M_w: 43.6 kip*ft}
    expect:
      barrier.interior.L_c:
        printed: 12.7 ft
        computed: 9.0315 ft
        erratum: our copy repeats the length of INDOT 61-5.02(02), which its moments do not give
      barrier.interior.R_w: {printed: 134 kip, computed: 126.11 kip, erratum: follows from that length}
      overhang.interior.M_collision:
        printed: 10.2 kip*ft/ft
        computed: 12.774 kip*ft/ft
        erratum: follows from that length, so the print is on the unsafe side

  half-scale deck, usual length in tension:
    cite: JTRP 6.3.1
    like: half-scale barrier
    given: {overhang.method: alternative}
    expect: {overhang.interior.L: 8.2 ft}

  half-scale deck, length as tested:
    cite: JTRP 6.3.1
    like: half-scale barrier
    expect: {overhang.interior.L: 180 in}

  Type FC, spread force:
    cite: JTRP 6.6 and 7.4
    given: {barrier.type: INDOT FC}
    expect:
      overhang.L_eff: 35 ft
      overhang.interior.F: 110 kip
      barrier.interior.R[governs]: punching over the whole face
      barrier.interior.R[yield line]: 150 kip

  no collision in the first bay:
    title: With Design Case 1 dropped, the first bay is checked for traffic alone
    cite: JTRP 7.4, by reading
    independent: yes
    given: {overhang.method: vertical loads, bars.overhang_added: '#5 @ 6 in'}
    expect:
      first_bay.collision: not_applicable
      first_bay.cut_off: not_applicable
      overhang.first_bay: not_applicable
      overhang.added_bars_anchorage: review
