provisions:
  county.covers:
    cite: County Manual Table 1
    columns: {span: ft, plain: in, salted: in}
    table: |                   # or the name of a .csv file of this pack; - is a blank
      span, plain, salted
      6,    2.0,   2.5
      12,   2.5,   3.0

  county.cover:
    cite: County Manual Table 1
    unit: in
    lookup: county.covers
    interpolate: {span: girders.spacing}   # or match, next_higher, next_lower; several may combine
    read: salted                           # two ways: {at: x, across: {column: station, ...}}

  county.side:
    cite: County Manual 5.1
    unit: in
    solve: side^2 + side * 2 in = 24 in^2  # the unknown is the provision's own name
    between: [0 in, 12 in]                 # must hold one change of sign

  county.parts:
    cite: County Manual 5.2
    columns:
      width: in
      height: {gives: in, symbol: h}
    rows:                      # or `input: list`; a row may have a `when`
      stem: {width: 6 in, height: 2 * county.side}
      base: {width: 12 in, height: 4 in}

  county.part_area:
    cite: County Manual 5.2
    unit: in^2
    for_each: county.parts     # one value for each row, by any definition
    formula: width * height

  county.mean_width:
    cite: County Manual 5.2
    unit: in
    formula: sum(part_area) / sum(parts.height)
