coverage:
  MnDOT Memo 2017-01, edge of deck:
    title: Thickness at the edge
    provisions: [deck.edge_thickness, overhang.edge_limit, overhang.toe.parts]
    note: Figure 1 is absent from our copy.
  MnDOT Memo 2017-01, coping:
    title: Coping height of wingwalls and retaining walls
    provisions: [wingwall.coping_height]
  MnDOT Memo 2017-01, barrier orientation:
    title: Plumb or perpendicular barriers
    not_encoded: The rule is in Memo 2016-01, which we do not have.
  MnDOT Memo 2017-01, standard overhangs:
    title: Overhangs up to 40 % of the spacing, with a Type S barrier
    provisions: [overhang.is_standard, overhang.gutter_outside, overhang.*.by_tables, overhang.*.table_bars]
    note: >-
      The end region rests on the memo, as a review item, where it accepts the bars of the tables: with
      the gutter line over the flange, under a 54 in. Type S, and under a 42 in. with hooked bars.
      So does either region that falls short under a Type S whose bars the manual does not draw.
  MnDOT Memo 2017-01, hooked bars:
    title: Top bars near joints
    provisions: [overhang.end.needs_hooks, overhang.end.hooked_steel, overhang.end.hooked_length, overhang.end.lap]
    note: The memo and Table 9.2.1.2 disagree on the bars to lap with, which is a review item.
  MnDOT Memo 2017-01, Table 1:
    title: Collision loads of the Type S barriers
    provisions: [overhang.type_S_loads, overhang.collision_source, barrier.standard_plan, barrier.L_c_implied]
    note: >-
      The memo prints no yield line lengths, so its tension is not spread to the flange. It prints no
      widths or weights either; the job gives them.
  MnDOT Memo 2017-01, Figure 2:
    title: Moving the loads to mid-depth
    provisions: [overhang.*.M_cdes]
