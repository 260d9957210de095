# A test's coefficient is its load over the strength with K = 1, which is the ratio of the check.

examples:
  specimen 1L:
    cite: JTRP Table 6.5
    like: half-scale barrier
    given:
      barrier: {fc: 3770 psi, F_t: 29.2 kip}
      punching: {loaded_depth: 6 in, top.K: 1, joint.K: 4}
    expect:
      punching.d: 3.625 in
      punching.top.b_o: 30 in
      punching.strength[ratio]: 4.37

  specimen 2L:
    cite: JTRP Table 6.5
    like: half-scale barrier
    given:
      barrier: {fc: 3770 psi, F_t: 23.7 kip}
      punching.face.K: 1
    expect:
      punching.face.b_o: 50 in
      punching.strength[ratio]: 2.13

  specimen 1L, with the barrier's own concrete:
    cite: JTRP Tables 6.5 and 4.5
    like: specimen 1L
    given: {barrier.fc: 3950 psi}
    expect:
      punching.strength[ratio]:
        printed: 4.37
        computed: 4.272
        erratum: our copy works it with 3770 psi, which Table 4.5 gives for the slab; the barrier had 3950

  specimen 2L, with the barrier's own concrete:
    cite: JTRP Tables 6.5 and 4.5
    like: specimen 2L
    given: {barrier.fc: 4210 psi}
    expect:
      punching.strength[ratio]:
        printed: 2.13
        computed: 2.015
        erratum: the slab's 3770 psi again; the barrier had 4210, and still bears out the coefficient of 2

  Type FC, punching:
    cite: JTRP Table 6.7 and 6.5
    given: {barrier.type: INDOT FC}
    expect:
      punching.d: 8 in
      punching.top.b_o: 56 in
      punching.top.V_c: 113 kip
      punching.face.b_o: 108 in
      punching.face.V_c: 109 kip
      punching.joint.b_o: 49 in
      punching.joint.V_c: 100 kip
      punching.strength: pass
      punching.strength[demand]: 54 kip
