# Where the memo accepts the bars of the tables without a calculation. That is a review item, never a pass.

topic: Overhangs that the memo accepts
order: 172
calculation: overhang

provisions:
  overhang.has_table_bars:
    title: A standard overhang, with the slab and the bars of the tables
    cite: MnDOT Memo 2017-01
    symbol: tables
    gives: yes/no
    cases:
      special design:
        when: not (edge.parapet_alone and is_standard and standard_collision and standard_deck.fits)
        value: no
      longer development lengths than the memo knew: {when: not bars.standard_details_hold, value: no}
      as thick as the tables ask, with as much steel:
        when: >-
          deck.thickness >= standard_deck.thickness
          and top_bars.A_s >= standard_deck.top.A_s and bottom_bars.A_s >= standard_deck.bottom.A_s
        value: yes
      less than the tables ask: no

  overhang.legs_unknown:
    title: A shortfall may come from the legs of the barrier's bars, which the manual does not draw
    cite: MnDOT 9.2.1, 9.3 K
    note: >-
      It draws them for one barrier only, so under any other Type S the calculation errs on the safe
      side. That does not excuse a soffit with less than the manual's 1 in. of drop.
    symbol: undrawn
    gives: yes/no
    formula: barrier.is_type_S and not barrier.is_tabulated and taper >= 1 in

  overhang.interior.by_tables:
    title: The memo accepts bars that fall short in the interior region
    cite: MnDOT 9.2.1, Memo 2017-01
    symbol: exempt
    gives: yes/no
    formula: >-
      legs_unknown and (toe.M_u > toe.phi_M_n or flange.M_u > flange.phi_M_n) and has_table_bars

  overhang.interior.table_bars:
    title: The interior region rests on the memo, not on a calculation
    cite: MnDOT 9.2.1, Memo 2017-01
    applies_if: by_tables
    review: >-
      The memo accepts the bars of the tables for this overhang, but they fall short in Case 1 or 2.
      The legs of the barrier's bars may make that up: take `barrier.leg_bars`, `barrier.leg_depth`
      and `barrier.leg_reach` from the standard plan. To judge the cases, give
      `overhang.interior.by_tables` as no.

  overhang.end.by_tables:
    title: The memo accepts these bars near joints
    cite: MnDOT Memo 2017-01
    symbol: exempt
    gives: yes/no
    where:
      adds_no_steel: >-
        not gutter_outside or barrier.type == "54 in. Type S" or (barrier.type == "42 in. Type S" and needs_hooks)
    formula: >-
      (adds_no_steel or (legs_unknown and (toe.M_u > toe.phi_M_n or flange.M_u > flange.phi_M_n)))
      and has_table_bars and has_details

  overhang.end.has_details:
    title: The bars near joints are as the memo asks
    cite: MnDOT Memo 2017-01
    symbol: detailed
    gives: yes/no
    cases:
      hooked bars: {when: needs_hooks, formula: hooked_steel}
      the top bars run on to the edge: keeps_bars

  overhang.end.table_bars:
    title: The end region rests on the memo, not on a calculation
    cite: MnDOT Memo 2017-01
    applies_if: by_tables
    review: >-
      The memo accepts these bars near joints, for this barrier and overhang. Cases 1 and 2 are not
      judged there, and such bars can fall well short in them. To judge them, give
      `overhang.end.by_tables` as no.
