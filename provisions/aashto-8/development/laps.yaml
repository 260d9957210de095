topic: Cut-off of the added bars
calculation: overhang

provisions:
  overhang.end.lap_length:
    title: Lap of the bars near joints with the top bars
    cite: AASHTO 5.10.8.4.3a
    via: one public source
    note: It is a Class B lap, since every bar is lapped at one section, of the bar that needs more.
    symbol: l_lap
    applies_if: not keeps_bars
    unit: in
    result: yes
    formula: round_up(max(1.3 * max(overhang.interior.top.l_d, joint.l_d), 12 in), 1 in)
