# Cases 1 and 2: the collision at the toe of the barrier, and at the edge of the beam flange.
# The manual cuts down the force of a solid parapet. Posts and rails keep AASHTO's.

topic: Collision force for the overhang
order: 138

where:
  has_rail: barrier.kind != "parapet"
  by_table: overhang.collision_source == "Table 1"

provisions:
  overhang.standard_collision:
    title: A Type S of the standard height and bars, under the TL-4 force
    cite: MnDOT Memo 2017-01
    symbol: standard
    gives: yes/no
    formula: >-
      barrier.is_type_S and not has_rail and barrier.exposed_height == barrier.listed_height
      and barrier.F_t == 54 kip and barrier.H_e == 32 in and barrier.L_t == 3.5 ft
      and (barrier.type != "36 in. Type S" or (size(barrier.vertical_bars) == 5 and spacing(barrier.vertical_bars) == 12 in))

  overhang.collision_source:
    title: Where the collision loads come from
    cite: MnDOT Memo 2017-01
    note: The manual prints the yield line of one Type S. For the others, the memo gives the loads.
    symbol: source
    input: [yield line, Table 1]
    default:
      cases:
        a Type S whose yield line is not printed:
          when: standard_collision and not barrier.is_tabulated
          value: Table 1
        any other barrier: yield line

  overhang.type_S_loads:
    title: Collision loads of the Type S barriers, at the top of the slab
    cite: MnDOT Memo 2017-01, Table 1
    valid_if:
      a Type S of the standard height and bars, under the TL-4 force: standard_collision
    columns:
      type: [36 in. Type S, 42 in. Type S, 54 in. Type S]
      region: [interior, end]
      M_cadj: kip*ft/ft
      F_cadj: kip/ft
    table: |
      type,          region,   M_cadj, F_cadj
      36 in. Type S, end,      20.5,   7.9
      36 in. Type S, interior, 9.4,    3.7
      42 in. Type S, end,      18.8,   6.1
      42 in. Type S, interior, 7.8,    2.7
      54 in. Type S, end,      17.4,   4.1
      54 in. Type S, interior, 6.7,    1.8

  overhang.F_tadj:
    title: Transverse force, moved to the top of the barrier
    cite: MnDOT 9.3 K
    note: The yield line equations put the force there.
    symbol: F_t,adj
    unit: kip
    formula: barrier.F_t * ((barrier.H_e + max(barrier.buried, 0 in)) / barrier.height)

  overhang.interior.region:
    title: Region of the overhang
    cite: MnDOT Memo 2017-01
    topic: Collision in the interior region
    gives: [interior, end]
    value: interior

  overhang.end.region:
    title: Region of the overhang, which the memo calls exterior
    cite: MnDOT Memo 2017-01
    topic: Collision in the end region
    gives: [interior, end]
    value: end

templates:
  collision:
    override: amend
    provisions:
      F:
        override: replace
        cite: MnDOT 9.2.1, 9.3 K
        least_of:
          barrier resistance: {when: not has_rail, formula: wall.R_w}
          a third over the force: {when: not has_rail, formula: 4 / 3 * overhang.F_tadj}
          all that posts or rails resist: {when: has_rail, formula: inherited}

      T:
        override: replace
        cite: MnDOT 9.3 K
        symbol: F_cadj
        cases:
          listed in the memo:
            when: by_table
            cite: MnDOT Memo 2017-01, Table 1
            lookup: overhang.type_S_loads
            match: {type: barrier.type, region: region}
            read: F_cadj
          from the yield line: F / L

      M_collision:
        override: replace
        cite: MnDOT 9.3 K
        symbol: M_cadj
        cases:
          listed in the memo:
            when: by_table
            cite: MnDOT Memo 2017-01, Table 1
            lookup: overhang.type_S_loads
            match: {type: barrier.type, region: region}
            read: M_cadj
          posts or rails: {when: has_rail, formula: inherited}
          from the yield line: F / wall.R_w * wall.M_c

      L_M:
        override: withdraw
        cite: MnDOT Table 9.3.3

  collision_at_toe:
    override: amend
    provisions:
      T:
        override: replace
        cite: MnDOT 9.3 K
        symbol: F_cdes

      e:
        title: Height of the tension above the slab
        cite: MnDOT 9.3 K, Memo 2017-01
        unit: ft
        formula: region.M_deck / T

      M_cdes:
        title: Collision moment about mid-depth
        cite: MnDOT 9.3 K, Memo 2017-01
        unit: kip*ft/ft
        formula: T * (e + 0.5 * section.h)

      M_u:
        override: replace
        cite: MnDOT 9.3 K
        where: {bay: overhang.inboard.toe}
        cases:
          over a bay:
            when: barrier.inboard
            formula: overhang.eta * (bay.share * M_cdes + bay.M_dead + overhang.gamma_LL * bay.M_traffic)
          with pedestrians behind the barrier:
            when: sidewalk.behind
            formula: overhang.eta * (overhang.gamma_DC * section.M_DC + overhang.gamma_LL * section.M_PL + M_cdes)
          at the edge: overhang.eta * (overhang.gamma_DC * section.M_DC + M_cdes)

  sagging_in_collision:
    override: amend
    provisions:
      M_u:
        override: replace
        cite: MnDOT 9.3 J
        note: The manual takes the collision about mid-depth, and adds live load to it.
        where: {bay: overhang.inboard.heel}
        formula: overhang.eta * (bay.share * region.toe.M_cdes + bay.M_dead + overhang.gamma_LL * bay.M_traffic)

  collision_at_girder:
    override: amend
    provisions:
      T:
        override: replace
        cite: MnDOT Table 9.3.3
        symbol: F_cdes
        cases:
          Table 1 gives no length to spread from:
            when: by_table
            formula: region.T
          spread to the flange: region.T * region.L / (region.L + spread)

      M_collision:
        override: replace
        cite: MnDOT Table 9.3.3
        note: From a wall, only the tension is spread.
        symbol: M_cadj
        cases:
          from a post: {when: barrier.kind == "post and beam", formula: region.M_deck * region.L / (region.L + spread)}
          from a wall: region.M_deck

      e:
        title: Height of the tension above the slab
        cite: MnDOT Table 9.3.3
        unit: ft
        formula: M_collision / T

      M_cdes:
        title: Collision moment about mid-depth
        cite: MnDOT Table 9.3.3
        unit: kip*ft/ft
        formula: T * (e + 0.5 * section.h)

      M_u:
        override: replace
        cite: MnDOT 9.3 J, 9.3 L
        formula: overhang.eta * (overhang.flange.M_vertical + M_cdes)
