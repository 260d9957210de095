topic: Yield line of the barrier
order: 115
calculation: overhang

where:
  H: barrier.height

templates:
  listed_wall:
    title: The results that MnDOT prints, without their working, for its 36 in. Type S
    parameters:
      region: interior or end, as the table names it
    provisions:
      M_c_listed:
        title: Listed resistance about the horizontal axis
        cite: MnDOT 9.3 K
        symbol: M_c,std
        unit: kip*ft/ft
        lookup: barrier.type_S
        match: {region: region}
        read: M_c

      L_c_listed:
        title: Listed length of the yield line
        cite: MnDOT 9.3 K
        symbol: L_c,std
        unit: ft
        lookup: barrier.type_S
        match: {region: region}
        read: L_c

      R_w_listed:
        title: Listed transverse resistance
        cite: MnDOT 9.3 K
        symbol: R_w,std
        unit: kip
        lookup: barrier.type_S
        match: {region: region}
        read: R_w

      is_listed:
        title: The listed yield line holds
        cite: Standard barrier
        note: It was worked for that barrier's own resistance, under a force 3.5 ft long.
        symbol: listed
        gives: yes/no
        formula: barrier.is_tabulated and M_c == M_c_listed and barrier.M_b == 0 and barrier.L_t == 3.5 ft

  wall_strength:
    title: The barrier against the transverse force
    provisions:
      strength:
        title: Barrier resistance
        cite: AASHTO A13.3.1
        via: INDOT 61-5.02(02)
        applies_if: barrier.kind == "parapet"
        require: barrier.F_t <= R_w

provisions:
  barrier.type_S:
    title: Yield line of the 36 in. Type S on a wearing course
    cite: MnDOT 9.3 K
    columns: {region: [interior, end], R_w: kip, M_c: kip*ft/ft, L_c: ft}
    table: |
      region,   R_w,   M_c,  L_c
      interior, 117.4, 17.1, 10.9
      end,      71.8,  22.8, 5.0

  barrier.interior:
    title: interior region
    use: [listed_wall, wall_strength]
    with: {region: '"interior"'}

  barrier.interior.L_c:
    title: Critical length of the yield line, interior region
    cite: AASHTO Eq. A13.3.1-2
    via: JTRP Eq. 2.4, INDOT 61-5.02(02)
    unit: ft
    plausible: 1 ft to 100 ft
    cases:
      listed for the 36 in. Type S:
        when: is_listed
        cite: Standard barrier
        formula: L_c_listed
      by the yield line: L_t / 2 + sqrt((L_t / 2)^2 + 8 * H * (M_b + M_w) / M_c)

  barrier.interior.R_w:
    title: Transverse resistance, interior region
    cite: AASHTO Eq. A13.3.1-1
    via: JTRP Eq. 2.3, INDOT 61-5.02(02)
    unit: kip
    plausible: 5 kip to 2000 kip
    cases:
      listed for the 36 in. Type S:
        when: is_listed
        cite: Standard barrier
        formula: R_w_listed
      by the yield line: 2 / (2 * L_c - L_t) * (8 * M_b + 8 * M_w + M_c * L_c^2 / H)

  barrier.end:
    title: end region
    use: [listed_wall, wall_strength]
    with: {region: '"end"'}

  barrier.end.L_c:
    title: Critical length of the yield line, end region
    cite: AASHTO Eq. A13.3.1-4
    via: public implementations
    unit: ft
    plausible: 1 ft to 100 ft
    cases:
      listed for the 36 in. Type S:
        when: is_listed
        cite: Standard barrier
        formula: L_c_listed
      by the yield line: L_t / 2 + sqrt((L_t / 2)^2 + H * (M_b + M_w) / M_c)

  barrier.end.R_w:
    title: Transverse resistance, end region
    cite: AASHTO Eq. A13.3.1-3
    via: public implementations
    unit: kip
    plausible: 5 kip to 2000 kip
    cases:
      listed for the 36 in. Type S:
        when: is_listed
        cite: Standard barrier
        formula: R_w_listed
      by the yield line: 2 / (2 * L_c - L_t) * (M_b + M_w + M_c * L_c^2 / H)
