provisions:
  span:
    cite: Manual 1
    input: ft
  misspelt_field:
    cite: Manual 2
    fromula: 2 * span
  misspelt_name:
    cite: Manual 3
    unit: ft
    formula: 2 * spam
  unbalanced:
    cite: Manual 4
    formula: (1 + 2
  mixed_units:
    cite: Manual 5
    unit: ft
    formula: span + 3 ksi
  uncited:
    formula: 1
  rests_on_faults:
    cite: Manual 6
    formula: uncited + misspelt_field + in_the_broken_file
