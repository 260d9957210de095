# The three barriers of JTRP Appendix B are examples of jtrp-2016.

examples:
  Type S barrier:
    cite: MnDOT 9.3 K and Table 9.3.1
    given: {barrier.type: 36 in. Type S, deck.wearing_course: 2 in}
    expect:
      barrier.height: 38 in
      barrier.toe: 18.38 in
      barrier.part_area[enclosing block]: 698.44 in^2
      barrier.part_area[traffic face]: -140.22 in^2
      barrier.part_area[back face]: -50.00 in^2
      barrier.part_area[base]: -16.38 in^2
      barrier.area: 491.84 in^2
      barrier.centroid: 10.22 in
      barrier.weight: 0.513 klf
      barrier.interior.R_w: 117.4 kip
      barrier.interior.M_c: 17.1 kip*ft/ft
      barrier.interior.L_c: 10.9 ft
      barrier.end.R_w: 71.8 kip
      barrier.end.M_c: 22.8 kip*ft/ft
      barrier.end.L_c: 5.0 ft

  Type S barrier, unrounded:
    cite: MnDOT Table 9.3.1
    independent: yes
    like: Type S barrier
    expect:
      barrier.centroid: 10.218 in
      barrier.height_limit[ratio]: 0.8889
      barrier.interior.strength[ratio]: 0.4600
      barrier.end.strength[ratio]: 0.7521
      barrier.anchorage: not_applicable

  Type S barrier on a deck with no wearing course:
    title: MnDOT prints no yield line for it, so the job must describe the wall
    cite: MnDOT 9.3 K
    independent: yes
    given: {barrier.type: 36 in. Type S, deck.wearing_course: 0 in}
    expect: {barrier.height: 36 in, barrier.interior.R_w: missing, barrier.weight: missing}

  Type S barrier under a longer force:
    title: The listed yield line no longer holds
    cite: MnDOT 9.3 K
    independent: yes
    like: Type S barrier
    given: {barrier.L_t: 4 ft}
    expect: {barrier.interior.R_w: missing, barrier.end.L_c: missing}

  Type S barrier with other bars:
    cite: MnDOT 9.3 K
    independent: yes
    like: Type S barrier
    given: {barrier.vertical_bars: '#5 @ 6 in'}
    expect: {barrier.interior.M_c: missing, barrier.end.R_w: missing}

  Type S barrier with its base rounded otherwise, on Grade 75 deck bars:
    cite: MnDOT 9.3 K
    independent: yes
    like: Type S barrier
    given: {barrier.base_width: 16.3705 in, deck.fy: 75 ksi}
    expect: {barrier.interior.R_w: 117.4 kip}

  Type S barrier with a narrower base:
    cite: MnDOT 9.3 K
    independent: yes
    like: Type S barrier
    given: {barrier.base_width: 14 in}
    expect: {barrier.interior.R_w: missing}

  Type S barrier with Grade 40 bars:
    cite: MnDOT 9.3 K
    independent: yes
    like: Type S barrier
    given: {barrier.fy: 40 ksi}
    expect: {barrier.interior.R_w: missing}

  barrier in segments:
    cite: INDOT 61-5.02(02), items 3 and 4
    given:
      barrier:
        test_level: TL-4
        height: 33 in
        base_width: 15.75 in
        cover: 2 in
        fc: 4 ksi
        vertical_bars: '#5 @ 8 in'
        section: segments
        vertical_segments:
          - {name: upper, height: 23 in, thickness: 9.88 in}
          - {name: lower, height: 10 in, thickness: 13.25 in}
        horizontal_segments:
          - {name: upper, height: 23 in, bars: '3 #5', d_positive: 6.9 in, d_negative: 6.9 in}
          - {name: lower, height: 7 in, bars: '1 #5', d_positive: 9.7 in, d_negative: 8.1 in}
    expect:
      barrier.segment_a[upper]: 0.71 in
      barrier.segment_a[lower]: 0.78 in
      barrier.segment_M_w[upper]: 365 kip*in
      barrier.segment_M_w[lower]: 158 kip*in
      barrier.M_w: 43.6 kip*ft
      barrier.segment_d[upper]: 7.6 in
      barrier.segment_d[lower]: 10.9 in
      barrier.vertical_a: 0.68 in
      barrier.segment_M_c[upper]: 16.9 kip*ft/ft
      barrier.segment_M_c[lower]: 24.6 kip*ft/ft
      barrier.interior.M_c: 19.2 kip*ft/ft

  barrier in segments, unrounded:
    cite: INDOT 61-5.02(02)
    independent: yes
    like: barrier in segments
    expect:
      barrier.M_w: 43.615 kip*ft
      barrier.interior.M_c: 19.174 kip*ft/ft
      barrier.yield_depth_ratio: 0.50306
      barrier.anchorage: review
      barrier.solid_parapet: review

  segments that miss the barrier's height by a rounding:
    cite: INDOT 61-5.02(02)
    independent: yes
    like: barrier in segments
    given:
      barrier.vertical_segments: [{height: 33.1 in, thickness: 9.88 in}]
      barrier.horizontal_segments: [{height: 33.1 in, bars: '1 #5', d_positive: 9 in, d_negative: 9 in}]
    expect: {barrier.interior.M_c: 16.850 kip*ft/ft, barrier.M_w: 13.822 kip*ft}

  segments that are taller than the barrier:
    cite: INDOT 61-5.02(02)
    independent: yes
    like: segments that miss the barrier's height by a rounding
    given: {barrier.height: 32.9 in}
    expect: {barrier.interior.M_c: out_of_range, barrier.M_w: out_of_range}

  segments whose bars do not yield:
    cite: WSDOT 5.2.9
    independent: yes
    like: barrier in segments
    given:
      barrier.vertical_segments: [{height: 33 in, thickness: 3.6 in}]
      barrier.horizontal_segments: [{height: 4 in, bars: '3 #5', d_positive: 9 in, d_negative: 8 in}]
    expect: {barrier.interior.M_c: out_of_range, barrier.M_w: out_of_range}

  barrier from its parts:
    title: A 9 in. wall with a 6 in. batter on the traffic face
    cite: MnDOT Table 9.3.1
    independent: yes
    given:
      barrier.parts:
        - {shape: rectangle, width: 9 in, height: 32 in, arm: 10.5 in}
        - {shape: triangle, width: 6 in, height: 32 in, arm: 4 in}
    expect: {barrier.area: 384.0 in^2, barrier.weight: 0.4000 klf, barrier.centroid: 8.875 in}

  barrier with a top beam, in stronger concrete:
    cite: AASHTO A13.3.1
    independent: yes
    given: {barrier: {type: INDOT FC, M_b: 40 kip*ft, fc: 6 ksi}, deck.fc: 4 ksi}
    expect:
      barrier.beta_1: 0.750
      barrier.interior.L_c: 11.626 ft
      barrier.interior.R_w: 187.92 kip
      barrier.end.L_c: 5.6063 ft
      barrier.end.R_w: 90.622 kip
      barrier.interface.shear[demand]: 10.973 kip/ft
      barrier.end.V_ct: 10.845 kip/ft
      barrier.interface.V_n: 31.140 kip/ft
      barrier.interface.minimum_steel[demand]: 0.1600 in^2/ft

  barrier in 4.2 ksi concrete:
    cite: AASHTO 5.6.3
    independent: yes
    given: {barrier.fc: 4.2 ksi}
    expect: {barrier.beta_1: 0.840}

  barrier in 9 ksi concrete:
    cite: AASHTO 5.6.3
    independent: yes
    given: {barrier.fc: 9 ksi}
    expect: {barrier.beta_1: 0.650}

  barrier too low over a wearing course:
    cite: AASHTO Table A13.2-1
    independent: yes
    given: {barrier.type: INDOT FC, deck.wearing_course: 2 in}
    expect: {barrier.exposed_height: 31 in, barrier.height_limit: fail}

  barrier under forces of the job's own:
    cite: AASHTO A13.2
    independent: yes
    given: {barrier: {type: INDOT FC, F_t: 80 kip, H_e: 34 in}, deck.wearing_course: 0 in}
    expect: {barrier.interior.strength: pass, barrier.end.strength: fail, barrier.height_limit: fail}

  joint under the barrier:
    cite: INDOT 61-5.02(02), item 7
    like: barrier in segments
    given:
      deck.fc: 4 ksi
      barrier.interior: {L_c: 12.7 ft, R_w: 134.7 kip}
      barrier.interface.A_vf: 0.4 in^2/ft
    expect:
      barrier.interior.V_ct: 7.4 kip/ft
      barrier.interface.V_n: 2.4 kip/in
      barrier.interface.V_n[upper limit]: 12.6 kip/in
      barrier.interface.V_n[concrete strength]:
        printed: 22.0 kip/in
        computed: 12.60 kip/in
        erratum: our copy works it with 7 ksi concrete in place of 4 ksi

  joint limited by weak concrete:
    cite: AASHTO 5.7.4
    independent: yes
    given: {barrier: {base_width: 6 in, fc: 5 ksi, dowel_bars: '#8 @ 4 in'}, deck.fc: 3 ksi}
    expect: {barrier.interface.V_n: 43.20 kip/ft, 'barrier.interface.V_n[governs]': concrete strength}

  joint at its upper limit:
    cite: AASHTO 5.7.4
    independent: yes
    like: joint limited by weak concrete
    given: {deck.fc: 5 ksi}
    expect: {barrier.interface.V_n: 57.60 kip/ft, 'barrier.interface.V_n[governs]': upper limit}

  A barrier whose row lists its weight and centroid:
    title: No shipped row has them, so the example gives what such a row would
    cite: Project data
    independent: yes
    given:
      barrier:
        {type: INDOT FC, lists_weight: yes, listed_weight: 450 plf, lists_centroid: yes, listed_centroid: 9 in}
    expect: {barrier.weight: 0.45 klf, barrier.centroid: 9 in}

  A barrier made taller than its row:
    title: The listed weight and centroid no longer hold
    cite: Project data
    independent: yes
    like: A barrier whose row lists its weight and centroid
    given: {barrier.height: 48 in, concrete.unit_weight: 150 pcf}
    expect: {barrier.weight: 0.605 klf, barrier.centroid: missing}

  A barrier whose row lists neither:
    cite: JTRP Appendix B
    independent: yes
    given: {barrier.type: T221}
    expect: {barrier.lists_weight: no, barrier.lists_centroid: no, barrier.is_as_listed: yes}
