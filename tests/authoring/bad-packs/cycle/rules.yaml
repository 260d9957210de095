provisions:
  A_s:
    cite: Manual 1
    formula: 2 * a
  a:
    cite: Manual 2
    formula: A_s / 3
