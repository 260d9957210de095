templates:
  crack_control:
    override: amend
    provisions:
      counted_cover:
        title: Cover counted for crack control
        cite: MnDOT 9.2.1
        symbol: c_c
        unit: in
        least_of:
          clear cover: cover
          cap: 2 in

      d_c:
        override: replace
        cite: MnDOT 9.2.1
        formula: counted_cover + d_b / 2

provisions:
  negative.h:
    override: replace
    cite: MnDOT 9.3 F
    formula: deck.thickness - deck.wear
