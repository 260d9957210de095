# How a pack of the first release added a barrier: both provisions whole, with the columns of that time.
provisions:
  barrier.type:
    override: replace
    cite: County Manual 7.1
    input: [36 in. Type S, 42 in. Type S, 54 in. Type S, INDOT FC, T221, BR221, Type C, custom]

  barrier.standards:
    override: replace
    cite: County Manual Table 7
    columns:
      type: [36 in. Type S, INDOT FC, Type C]
      level: [TL-1, TL-2, TL-3, TL-4, TL-5, TL-6]
      height: in
      thickness: in
      base: in
      setback: in
      cover: in
      fc: ksi
      vertical: bars
      horizontal: bar count
    table: |
      type,          level, height, thickness, base,  setback, cover, fc, vertical,   horizontal
      36 in. Type S, TL-4,  36,     -,         16.38, 2,       -,     -,  #5 @ 12 in, -
      INDOT FC,      TL-4,  33,     12.1,      16,    -,       2,     4,  #5 @ 8 in,  4 #5
      Type C,        TL-4,  42,     12,        12,    2,       2,     4,  #5 @ 8 in,  5 #5
