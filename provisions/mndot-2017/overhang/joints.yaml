topic: Overhang bars near joints
order: 170
calculation: overhang

where:
  lapped: >-
    barrier.type == "36 in. Type S" and girders.is_steel and girders.spacing > 12 ft
    and deck.wearing_course > 0

provisions:
  overhang.is_standard:
    title: "The memo's standard details hold: a Type S, on an overhang up to 40 % of the spacing"
    cite: MnDOT Memo 2017-01
    note: Any other overhang is a special design, which Cases 1 to 4 alone decide.
    symbol: typical
    gives: yes/no
    formula: barrier.is_type_S and deck.overhang <= 40 % * girders.outer_bay

  overhang.gutter_outside:
    title: The gutter line lies outside the edge of the flange
    cite: MnDOT Memo 2017-01
    note: The memo is silent on a gutter line exactly at the edge, which is taken as outside.
    symbol: outside
    gives: yes/no
    formula: barrier.gutter <= overhang.clear_width

  overhang.end.needs_hooks:
    title: The memo asks for hooked top bars near joints
    cite: MnDOT Memo 2017-01
    symbol: hooks
    gives: yes/no
    cases:
      special design, or gutter line over the flange:
        when: not (is_standard and gutter_outside)
        value: no
      36 in. Type S:
        when: barrier.type == "36 in. Type S"
        value: yes
      42 in. Type S on a deck of 9 in. or less:
        when: barrier.type == "42 in. Type S" and deck.thickness <= 9 in
        value: yes
      54 in. Type S, or 42 in. on a thicker deck: no

  overhang.end.A_s_hooked_required:
    title: Hooked top steel required near joints
    cite: MnDOT Memo 2017-01
    symbol: A_s,hook,req
    applies_if: needs_hooks
    unit: in^2/ft
    cases:
      "42 in. Type S: the top transverse bars":
        when: barrier.type == "42 in. Type S"
        formula: top_bars.A_s
      "wearing course, steel beams over 12 ft apart: #5 at 6 in.":
        when: lapped
        formula: 0.31 in^2 / 6 in
      "any other 36 in. Type S: #5 at 5 in.": 0.74 in^2/ft

  overhang.end.hooked_bars:
    title: Hooked top bars near joints
    cite: Project data
    columns: {A_s: in^2/ft}
    rows:
      top bars:
        when: keeps_bars and bars.top_hooked
        A_s: top_bars.A_s
      added bars:
        when: keeps_bars and bars.overhang_added != none and bars.overhang_added_hooked
        A_s: added_bars.A_s
      bars near joints:
        when: bars.overhang_end != none and bars.overhang_end_hooked
        A_s: end_bars.A_s

  overhang.end.hooked_steel:
    title: Hooked top steel near joints
    cite: MnDOT Memo 2017-01
    note: Each bar ends in a standard 180 degree hook at the edge of the deck.
    applies_if: needs_hooks
    detailing: yes
    waivable: no
    require: sum(hooked_bars.A_s) >= A_s_hooked_required

  overhang.end.hooked_length:
    title: Distance from each joint over which the bars are hooked
    cite: MnDOT Memo 2017-01
    symbol: L_hook
    applies_if: needs_hooks
    unit: ft
    result: yes
    cases:
      36 in. Type S:
        when: barrier.type == "36 in. Type S"
        formula: 8 ft
      42 in. Type S: 9 ft

  overhang.end.lap:
    title: Bars that the hooked bars lap with
    cite: MnDOT Memo 2017-01, Table 9.2.1.2
    applies_if: needs_hooks and lapped
    review: >-
      The memo laps the hooked bars with #6 at 6 in., and says that Table 9.2.1.2 calls for them. Our
      copy of that table has #5 at 5 in. up to 12.5 ft, and #6 at 6.5 in. beyond. Settle the top bars
      near joints, so that the two sets can be lapped.
