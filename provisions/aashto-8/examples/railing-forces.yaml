examples:
  forces of TL-1:
    cite: JTRP Table 2.1
    given: {barrier.test_level: TL-1}
    expect:
      barrier.F_t: 13.5 kip
      barrier.F_L: 4.5 kip
      barrier.F_v: 4.5 kip
      barrier.L_t: 4.0 ft
      barrier.L_v: 18.0 ft
      barrier.H_e: 18.0 in
      barrier.H_min: 27.0 in

  forces of TL-2:
    cite: JTRP Table 2.1
    given: {barrier.test_level: TL-2}
    expect:
      barrier.F_t: 27.0 kip
      barrier.F_L: 9.0 kip
      barrier.F_v: 4.5 kip
      barrier.L_t: 4.0 ft
      barrier.L_v: 18.0 ft
      barrier.H_e: 20.0 in
      barrier.H_min: 27.0 in

  forces of TL-3:
    cite: JTRP Table 2.1
    given: {barrier.test_level: TL-3}
    expect:
      barrier.F_t: 54.0 kip
      barrier.F_L: 18.0 kip
      barrier.F_v: 4.5 kip
      barrier.L_t: 4.0 ft
      barrier.L_v: 18.0 ft
      barrier.H_e: 24.0 in
      barrier.H_min: 27.0 in

  forces of TL-4:
    cite: JTRP Table 2.1
    given: {barrier.test_level: TL-4}
    expect:
      barrier.F_t: 54.0 kip
      barrier.F_L: 18.0 kip
      barrier.F_v: 18.0 kip
      barrier.L_t: 3.5 ft
      barrier.L_v: 18.0 ft
      barrier.H_e: 32.0 in
      barrier.H_min: 32.0 in

  forces of TL-5:
    cite: JTRP Table 2.1
    given: {barrier.test_level: TL-5}
    expect:
      barrier.F_t: 124.0 kip
      barrier.F_L: 41.0 kip
      barrier.F_v: 80.0 kip
      barrier.L_t: 8.0 ft
      barrier.L_v: 40.0 ft
      barrier.H_e: 42.0 in
      barrier.H_min: 42.0 in

  forces of TL-6:
    cite: JTRP Table 2.1
    given: {barrier.test_level: TL-6}
    expect:
      barrier.F_t: 175.0 kip
      barrier.F_L: 58.0 kip
      barrier.F_v: 80.0 kip
      barrier.L_t: 8.0 ft
      barrier.L_v: 40.0 ft
      barrier.H_e: 56.0 in
      barrier.H_min: 90.0 in
