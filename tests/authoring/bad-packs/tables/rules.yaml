provisions:
  outside:
    cite: Manual 1
    columns: {span: ft}
    table: ../cycle/rules.csv
  ragged:
    cite: Manual 2
    columns: {span: ft, cover: in}
    table: |
      span, cover
      6,    2
      8,    2, 5
      10,   two
