topic: Railing design forces
order: 105
calculation: overhang

where:
  is_MASH: barrier.crash_standard == "MASH"

provisions:
  barrier.crash_standard:
    title: Crash tests that the railing's forces stand for
    cite: Project data
    note: AASHTO's table is for NCHRP 350. The forces for MASH are research, which each agency adopts or not.
    symbol: standard
    input: [NCHRP 350, MASH]
    default: NCHRP 350

  barrier.forces:
    title: Design forces and heights for traffic railings
    cite: AASHTO Table A13.2-1
    via: JTRP Table 2.1
    note: These come from the NCHRP Report 350 tests. The table still holds them in the 10th edition.
    columns:
      level: [TL-1, TL-2, TL-3, TL-4, TL-5, TL-6]
      F_t: kip
      F_L: kip
      F_v: kip
      L_t: ft
      L_v: ft
      H_e: in
      H_min: in
    table: |
      level, F_t,   F_L,  F_v,  L_t, L_v,  H_e,  H_min
      TL-1,  13.5,  4.5,  4.5,  4.0, 18.0, 18.0, 27.0
      TL-2,  27.0,  9.0,  4.5,  4.0, 18.0, 20.0, 27.0
      TL-3,  54.0,  18.0, 4.5,  4.0, 18.0, 24.0, 27.0
      TL-4,  54.0,  18.0, 18.0, 3.5, 18.0, 32.0, 32.0
      TL-5,  124.0, 41.0, 80.0, 8.0, 40.0, 42.0, 42.0
      TL-6,  175.0, 58.0, 80.0, 8.0, 40.0, 56.0, 90.0

  barrier.F_t:
    title: Transverse force
    cite: AASHTO Table A13.2-1
    via: JTRP Table 2.1
    unit: kip
    plausible: 1 kip to 500 kip
    cases:
      MASH: {when: is_MASH, cite: MASH design forces, formula: mash.F_t}
      NCHRP 350: {lookup: barrier.forces, match: {level: test_level}, read: F_t}

  barrier.F_L:
    title: Longitudinal force
    cite: AASHTO Table A13.2-1
    via: JTRP Table 2.1
    unit: kip
    plausible: 1 kip to 500 kip
    note: Stated for the record. The sources give no check of a concrete parapet against it.
    result: yes
    cases:
      MASH: {when: is_MASH, cite: MASH design forces, formula: mash.F_L}
      NCHRP 350: {lookup: barrier.forces, match: {level: test_level}, read: F_L}

  barrier.F_v:
    title: Vertical force
    cite: AASHTO Table A13.2-1
    via: JTRP Table 2.1
    unit: kip
    plausible: 1 kip to 500 kip
    cases:
      MASH: {when: is_MASH, cite: MASH design forces, formula: mash.F_v}
      NCHRP 350: {lookup: barrier.forces, match: {level: test_level}, read: F_v}

  barrier.L_t:
    title: Length that the transverse force acts on
    cite: AASHTO Table A13.2-1
    via: JTRP Table 2.1
    unit: ft
    plausible: 1 ft to 20 ft
    cases:
      MASH: {when: is_MASH, cite: MASH design forces, formula: mash.L_t}
      NCHRP 350: {lookup: barrier.forces, match: {level: test_level}, read: L_t}

  barrier.L_v:
    title: Length that the vertical force acts on
    cite: AASHTO Table A13.2-1
    via: JTRP Table 2.1
    unit: ft
    plausible: 5 ft to 100 ft
    cases:
      MASH: {when: is_MASH, cite: MASH design forces, formula: mash.L_v}
      NCHRP 350: {lookup: barrier.forces, match: {level: test_level}, read: L_v}

  barrier.H_e:
    title: Height of the transverse force above the roadway
    cite: AASHTO Table A13.2-1
    via: JTRP Table 2.1
    unit: in
    plausible: 12 in to 120 in
    cases:
      MASH: {when: is_MASH, cite: MASH design forces, formula: mash.H_e}
      NCHRP 350: {lookup: barrier.forces, match: {level: test_level}, read: H_e}

  barrier.H_min:
    title: Least height of the railing
    cite: AASHTO Table A13.2-1
    via: JTRP Table 2.1
    unit: in
    plausible: 12 in to 120 in
    cases:
      MASH: {when: is_MASH, cite: MASH design forces, formula: mash.H_min}
      NCHRP 350: {lookup: barrier.forces, match: {level: test_level}, read: H_min}

  barrier.exposed_height:
    title: Barrier height above the roadway
    cite: Geometry
    via: MnDOT 9.3 K
    symbol: H_r
    unit: in
    formula: overall_height - buried

  barrier.height_limit:
    title: Barrier height
    cite: AASHTO Table A13.2-1
    via: JTRP Table 2.1
    detailing: yes
    waivable: no
    require:
      least height: exposed_height >= H_min
      height of the force: exposed_height >= H_e
