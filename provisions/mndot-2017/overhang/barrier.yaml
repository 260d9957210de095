# The loads of Table 1 come with no yield line, so the barrier itself is left to its standard plan.

topic: Collision force for the overhang
calculation: overhang

where:
  has_wall: barrier.kind != "post and beam"
  by_table: overhang.collision_source == "Table 1"

provisions:
  barrier.interior.strength:
    override: replace
    cite: AASHTO A13.3.1
    via: INDOT 61-5.02(02)
    applies_if: barrier.kind == "parapet" and not by_table

  barrier.end.strength:
    override: replace
    cite: AASHTO A13.3.1
    via: INDOT 61-5.02(02)
    applies_if: barrier.kind == "parapet" and not by_table

  barrier.interface.shear:
    override: replace
    cite: AASHTO 5.7.4
    via: INDOT 61-5.02(02)
    applies_if: has_wall and not by_table

  barrier.interface.minimum_steel:
    override: replace
    cite: AASHTO 5.7.4
    via: public implementations
    applies_if: has_wall and not by_table

  barrier.standard_plan:
    title: The barrier follows its standard plan
    cite: MnDOT 9.2.1, Memo 2017-01
    applies_if: by_table
    review: >-
      The loads are those of Table 1. The barrier and its joint with the deck are not checked, so
      confirm that both follow MnDOT's standard plan for this Type S. If they do not, give
      `overhang.collision_source` as yield line, and describe the barrier.

  barrier.dowel_strength:
    override: replace
    cite: AASHTO A13.3.1
    via: MnDOT 9.3 K
    note: Of the Type S barriers, the manual gives the bars of the 36 in. alone.
    applies_if: has_wall and (not by_table or barrier.type == "36 in. Type S")
    until_given: Confirm that the bars across the joint give the wall's base its resistance M_c.
    require:
      as on the standard plan:
        when: by_table or barrier.is_tabulated
        require: barrier.dowels.A_s >= barrier.vertical.A_s
      by its moment:
        when: not (by_table or barrier.is_tabulated)
        require: barrier.interior.M_c <= M_c_base
      with its resistance cut in step with lighter dowels:
        when: not by_table and barrier.dowels.A_s < barrier.vertical.A_s
        require: F_t <= min(barrier.interior.R_w, barrier.end.R_w) * barrier.dowels.A_s / barrier.vertical.A_s

  barrier.anchorage:
    override: replace
    cite: AASHTO A13.1
    via: TCVN 11823
    applies_if: has_wall and not ((by_table or barrier.is_tabulated) and bars.standard_details_hold)

  barrier.L_c_implied:
    title: Length of the yield line behind Table 1, interior region
    cite: MnDOT Memo 2017-01
    note: >-
      The memo does not print it, so it is worked back from the tension. For the 36 in. Type S that
      gives 11.1 ft, where the manual has 10.9 ft.
    symbol: L_c
    unit: ft
    formula: 4 / 3 * overhang.F_tadj / overhang.interior.T - 2 * barrier.height

  barrier.yield_line_pattern:
    override: replace
    cite: AASHTO A13.3.1
    via: MnDOT Memo 2017-01
    until_given: Confirm that the wall is at least L_c long between joints that cut its horizontal bars.
    require:
      behind Table 1:
        when: by_table
        require: barrier.length >= L_c_implied
      by the yield line:
        when: not by_table
        require: barrier.length >= max(barrier.interior.L_c, barrier.end.L_c)
