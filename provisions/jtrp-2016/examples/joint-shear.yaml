# A test's coefficient is its load over the strength with K = 1, which is the ratio of the check.
# The report also divides by d in place of c; those examples give d as c.

examples:
  strip specimen 1:
    cite: JTRP Table 6.1
    given:
      deck: {thickness: 8 in, top_cover: 2.5 in, fc: 4650 psi, length: 3 ft}
      bars.top: '#5 @ 3.5 in'
      barrier.interior.R: 14.3 kip
      joint_shear.K: 1
    expect:
      joint_shear.d: 5.19 in
      joint_shear.A_s: 1.06 in^2/ft
      joint_shear.rho: 0.017
      joint_shear.c: 2.04 in
      joint_shear.ruled_out[ratio]: 2.86

  strip specimen 1, coefficient on d:
    cite: JTRP Table 6.1
    like: strip specimen 1
    given: {joint_shear.c: 5.19 in}
    expect: {'joint_shear.ruled_out[ratio]': 1.12}

  strip specimen 1, strength by 1.1 d:
    cite: JTRP Table 6.2, specimens 1, 3 and 4
    like: strip specimen 1, coefficient on d
    given: {joint_shear.K: 1.1}
    expect: {joint_shear.V_c: 14.0 kip}

  strip specimen 1, strength by 2.8 c:
    cite: JTRP Table 6.2, specimens 1, 3 and 4
    like: strip specimen 1
    given: {joint_shear.K: 2.8}
    expect: {joint_shear.V_c: 14.0 kip}

  strip specimen 2:
    cite: JTRP Table 6.1
    given:
      deck: {thickness: 8 in, top_cover: 2.5 in, fc: 4650 psi, length: 3 ft}
      bars.top: '#6 @ 4.75 in'
      barrier.interior.R: 14.3 kip
      joint_shear.K: 1
    expect:
      joint_shear.d: 5.13 in
      joint_shear.A_s: 1.11 in^2/ft
      joint_shear.rho: 0.018
      joint_shear.c: 2.05 in
      joint_shear.ruled_out[ratio]: 2.83

  strip specimen 2, coefficient on d:
    cite: JTRP Table 6.1
    like: strip specimen 2
    given: {joint_shear.c: 5.13 in}
    expect: {'joint_shear.ruled_out[ratio]': 1.14}

  strip specimen 2, strength by 1.1 d:
    cite: JTRP Table 6.2, specimens 2 and 5
    like: strip specimen 2, coefficient on d
    given: {joint_shear.K: 1.1}
    expect: {joint_shear.V_c: 13.8 kip}

  strip specimen 2, strength by 2.8 c:
    cite: JTRP Table 6.2, specimens 2 and 5
    like: strip specimen 2
    given: {joint_shear.K: 2.8}
    expect: {joint_shear.V_c: 14.1 kip}

  strip specimen 3:
    cite: JTRP Table 6.1
    given:
      deck: {thickness: 8 in, top_cover: 2.5 in, fc: 4650 psi, length: 3 ft}
      bars.top: '#5 @ 3.5 in'
      barrier.interior.R: 15.5 kip
      joint_shear.K: 1
    expect:
      joint_shear.d: 5.19 in
      joint_shear.A_s: 1.06 in^2/ft
      joint_shear.rho: 0.017
      joint_shear.c: 2.04 in
      joint_shear.ruled_out[ratio]: 3.10

  strip specimen 3, coefficient on d:
    cite: JTRP Table 6.1
    like: strip specimen 3
    given: {joint_shear.c: 5.19 in}
    expect: {'joint_shear.ruled_out[ratio]': 1.22}

  strip specimen 4:
    cite: JTRP Table 6.1
    given:
      deck: {thickness: 8 in, top_cover: 2.5 in, fc: 4650 psi, length: 3 ft}
      bars.top: '#5 @ 3.5 in'
      barrier.interior.R: 14.9 kip
      joint_shear.K: 1
    expect:
      joint_shear.d: 5.19 in
      joint_shear.A_s: 1.06 in^2/ft
      joint_shear.rho: 0.017
      joint_shear.c: 2.04 in
      joint_shear.ruled_out[ratio]: 2.98

  strip specimen 4, coefficient on d:
    cite: JTRP Table 6.1
    like: strip specimen 4
    given: {joint_shear.c: 5.19 in}
    expect: {'joint_shear.ruled_out[ratio]': 1.17}

  strip specimen 5:
    cite: JTRP Table 6.1
    given:
      deck: {thickness: 8 in, top_cover: 2.5 in, fc: 4650 psi, length: 3 ft}
      bars.top: '#6 @ 4.75 in'
      barrier.interior.R: 14.3 kip
      joint_shear.K: 1
    expect:
      joint_shear.d: 5.13 in
      joint_shear.A_s: 1.11 in^2/ft
      joint_shear.rho: 0.018
      joint_shear.c: 2.05 in
      joint_shear.ruled_out[ratio]: 2.83

  strip specimen 5, coefficient on d:
    cite: JTRP Table 6.1
    like: strip specimen 5
    given: {joint_shear.c: 5.13 in}
    expect: {'joint_shear.ruled_out[ratio]': 1.14}

  strip specimen 6:
    cite: JTRP Table 6.1
    given:
      deck: {thickness: 4 in, top_cover: 0.75 in, fc: 4650 psi, length: 3 ft}
      bars.top: '#3 @ 4.5 in'
      barrier.interior.R: 8.2 kip
      joint_shear.K: 1
    expect:
      joint_shear.d: 3.06 in
      joint_shear.A_s: 0.29 in^2/ft
      joint_shear.rho: 0.008
      joint_shear.c: 0.89 in
      joint_shear.ruled_out[ratio]: 3.75

  strip specimen 6, coefficient on d:
    cite: JTRP Table 6.1
    like: strip specimen 6
    given: {joint_shear.c: 3.06 in}
    expect: {'joint_shear.ruled_out[ratio]': 1.09}

  strip specimen 6, strength by 1.1 d:
    cite: JTRP Table 6.2, specimens 6 and 7
    like: strip specimen 6, coefficient on d
    given: {joint_shear.K: 1.1}
    expect: {joint_shear.V_c: 8.3 kip}

  strip specimen 6, strength by 2.8 c:
    cite: JTRP Table 6.2, specimens 6 and 7
    like: strip specimen 6
    given: {joint_shear.K: 2.8}
    expect: {joint_shear.V_c: 6.1 kip}

  strip specimen 7:
    cite: JTRP Table 6.1
    given:
      deck: {thickness: 4 in, top_cover: 0.75 in, fc: 4650 psi, length: 3 ft}
      bars.top: '#3 @ 4.5 in'
      barrier.interior.R: 6.2 kip
      joint_shear.K: 1
    expect:
      joint_shear.d: 3.06 in
      joint_shear.A_s: 0.29 in^2/ft
      joint_shear.rho: 0.008
      joint_shear.c: 0.89 in
      joint_shear.ruled_out[ratio]: 2.83

  strip specimen 7, coefficient on d:
    cite: JTRP Table 6.1
    like: strip specimen 7
    given: {joint_shear.c: 3.06 in}
    expect: {'joint_shear.ruled_out[ratio]': 0.82}

  specimen 1:
    cite: JTRP Table 6.3
    given:
      deck: {thickness: 4 in, top_cover: 0.75 in, fc: 4500 psi, length: 15 ft}
      bars.top: '#3 @ 4.5 in'
      barrier.interior.R: 26.8 kip
      joint_shear.K: 1
    expect:
      joint_shear.d: 3.06 in
      joint_shear.A_s: 0.293 in^2/ft
      joint_shear.rho: 0.008
      joint_shear.c: 0.90 in
      joint_shear.ruled_out[ratio]: 2.47

  specimen 1, coefficient on d:
    cite: JTRP Table 6.3
    like: specimen 1
    given: {joint_shear.c: 3.06 in}
    expect: {'joint_shear.ruled_out[ratio]': 0.72}

  specimen 1, strength by 2.5 c:
    cite: JTRP Table 6.4
    like: specimen 1
    given: {joint_shear.K: 2.5}
    expect: {joint_shear.V_c: 27.1 kip}

  specimen 1, strength by 2.8 c:
    cite: JTRP Table 6.4
    like: specimen 1
    given: {joint_shear.K: 2.8}
    expect: {joint_shear.V_c: 30.3 kip}

  specimen 2:
    cite: JTRP Table 6.3
    given:
      deck: {thickness: 4 in, top_cover: 0.75 in, fc: 4500 psi, length: 15 ft}
      bars.top: '#3 @ 9 in'
      barrier.interior.R: 21.5 kip
      joint_shear.K: 1
    expect:
      joint_shear.d: 3.06 in
      joint_shear.A_s: 0.147 in^2/ft
      joint_shear.rho: 0.004
      joint_shear.c: 0.67 in
      joint_shear.ruled_out[ratio]: 2.67

  specimen 2, coefficient on d:
    cite: JTRP Table 6.3
    like: specimen 2
    given: {joint_shear.c: 3.06 in}
    expect: {'joint_shear.ruled_out[ratio]': 0.58}

  specimen 2, strength by 2.5 c:
    cite: JTRP Table 6.4
    like: specimen 2
    given: {joint_shear.K: 2.5}
    expect: {joint_shear.V_c: 20.1 kip}

  specimen 2, strength by 2.8 c:
    cite: JTRP Table 6.4
    like: specimen 2
    given: {joint_shear.K: 2.8}
    expect: {joint_shear.V_c: 22.6 kip}

  half-scale deck that rules out joint shear:
    title: The tested punching load, over the tested 26.8 kip in 15 ft
    cite: JTRP 6.3.3
    given: {barrier.interior.R: 29.2 kip, joint_shear.v_c: 1.787 kip/ft}
    expect: {joint_shear.L_min: [16'-4", 16.5 ft]}

  full-scale joint:
    cite: JTRP Table 6.6 and 6.4.4
    given:
      barrier.type: INDOT FC
      deck: {thickness: 8 in, top_cover: 2.5 in, fc: 4000 psi, length: 100 ft}
      bars.top: '#5 @ 3.5 in'
    expect:
      joint_shear.d: 5.19 in
      joint_shear.A_s: 1.06 in^2/ft
      joint_shear.rho: 0.017
      joint_shear.c: 2.10 in
      joint_shear.v_c: 4.0 kip/ft
      joint_shear.L_min: 27.5 ft
      overhang.failure_load[governs]: punching over the whole face
