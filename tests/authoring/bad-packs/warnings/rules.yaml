provisions:
  span: {cite: Manual 1, input: ft}
  idle: {cite: Manual 2, formula: 3}
  factor:
    cite: Manual 3
    cases:
      long: {when: span > 10 ft, formula: 1.2}
      very long: {when: span > 240 in, formula: 1.5}
      otherwise: 1
  limit: {cite: Manual 4, require: factor * span <= 30 ft}

examples:
  long:
    cite: Manual Example 1
    given: {span: 25 ft}
    expect: {factor: 1.5, limit: pass}
