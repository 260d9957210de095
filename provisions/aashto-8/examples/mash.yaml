examples:
  MASH TL-3, 42 in. high:
    cite: NCHRP Web-Only Document 326
    independent: yes
    given:
      barrier: {crash_standard: MASH, test_level: TL-3, height: 42 in}
      deck.wearing_course: 0 in
    expect:
      barrier.F_t: 70 kip
      barrier.H_e: 24 in
      barrier.H_min: 32 in
      barrier.height_limit: pass
      barrier.L_t: missing

  MASH TL-4, 36 in. high:
    cite: NCHRP Web-Only Document 326
    independent: yes
    given:
      barrier: {crash_standard: MASH, test_level: TL-4, height: 36 in}
      deck.wearing_course: 0 in
    expect:
      barrier.F_t: 70 kip
      barrier.H_e: 25 in
      barrier.H_min: 36 in
      barrier.height_limit: pass
      barrier.L_t: missing

  MASH TL-4, 36.5 in. high:
    cite: NCHRP Web-Only Document 326
    independent: yes
    given:
      barrier: {crash_standard: MASH, test_level: TL-4, height: 36.5 in}
      deck.wearing_course: 0 in
    expect:
      barrier.F_t: 80 kip
      barrier.H_e: 30 in
      barrier.H_min: 36 in
      barrier.height_limit: pass
      barrier.L_t: missing

  MASH TL-5, 42 in. high:
    cite: NCHRP Web-Only Document 326
    independent: yes
    given:
      barrier: {crash_standard: MASH, test_level: TL-5, height: 42 in}
      deck.wearing_course: 0 in
    expect:
      barrier.F_t: 160 kip
      barrier.H_e: 34 in
      barrier.H_min: 42 in
      barrier.height_limit: pass
      barrier.L_t: missing

  MASH TL-5, 54 in. high:
    cite: NCHRP Web-Only Document 326
    independent: yes
    given:
      barrier: {crash_standard: MASH, test_level: TL-5, height: 54 in}
      deck.wearing_course: 0 in
    expect:
      barrier.F_t: 260 kip
      barrier.H_e: 43 in
      barrier.H_min: 42 in
      barrier.height_limit: pass
      barrier.L_t: missing

  MASH, a Type S that stands 36 in. above its wearing course:
    cite: NCHRP Web-Only Document 326
    independent: yes
    given:
      barrier: {crash_standard: MASH, type: 36 in. Type S}
      deck.wearing_course: 2 in
    expect:
      barrier.F_t: 70 kip
      barrier.mash.adoption: review

  MASH, a barrier that was high enough for NCHRP 350:
    cite: NCHRP Web-Only Document 326
    independent: yes
    given:
      barrier: {crash_standard: MASH, type: INDOT FC}
      deck.wearing_course: 0 in
    expect:
      barrier.height_limit: fail

  MASH TL-2, with nothing given:
    cite: NCHRP Web-Only Document 326
    independent: yes
    given:
      barrier: {crash_standard: MASH, test_level: TL-2, height: 32 in}
    expect:
      barrier.F_t: missing
      barrier.F_L: missing
      barrier.F_v: missing
      barrier.L_t: missing
      barrier.L_v: missing
      barrier.H_e: missing
      barrier.H_min: missing

  MASH TL-2, with made-up values given:
    cite: NCHRP Web-Only Document 326
    independent: yes
    given:
      barrier: {crash_standard: MASH, test_level: TL-2}
      barrier.mash.owner_F_t: 31 kip
      barrier.mash.owner_H_e: 21 in
      barrier.mash.owner_H_min: 28 in
      barrier.mash.F_L: 11 kip
      barrier.mash.F_v: 5 kip
      barrier.mash.L_t: 4.5 ft
      barrier.mash.L_v: 17 ft
    expect:
      barrier.F_t: 31 kip
      barrier.H_e: 21 in
      barrier.H_min: 28 in
      barrier.F_L: 11 kip
      barrier.F_v: 5 kip
      barrier.L_t: 4.5 ft
      barrier.L_v: 17 ft

  MASH TL-4, 36 in. above a raised sidewalk:
    cite: NCHRP Web-Only Document 326
    independent: yes
    like: MASH TL-4, 36 in. high
    given: {barrier.height: 42 in, sidewalk: {width: 6 ft, curb_height: 6 in}}
    expect: {barrier.exposed_height: 36 in, barrier.F_t: 80 kip, barrier.H_e: 30 in}

  MASH TL-5, 42 in. high on top of a sidewalk:
    cite: NCHRP Web-Only Document 326
    independent: yes
    like: MASH TL-5, 42 in. high
    given: {sidewalk: {width: 6 ft, curb_height: 6 in}, barrier.on_sidewalk: yes}
    expect: {barrier.F_t: 260 kip, barrier.height_limit: fail}

  the Type S under a force 4 ft long:
    cite: AASHTO A13.3.1, by a separate calculation
    independent: yes
    like: MASH, a Type S that stands 36 in. above its wearing course
    given: {barrier.mash.L_t: 4 ft}
    expect:
      barrier.M_w: 53.35 kip*ft   # from L_c = 4.986 ft; the interior region's listed values give 54.08
      barrier.interior.L_c: 11.112 ft
      barrier.interior.R_w: 120.01 kip
      barrier.end.R_w: 77.44 kip
      barrier.end.strength: pass
