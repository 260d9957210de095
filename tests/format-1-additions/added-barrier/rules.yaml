provisions:
  barrier.type:
    override: amend
    cite: County Manual 7.1
    input: [Type C]
  barrier.standards:
    override: amend
    cite: County Manual Table 7
    table: |
      type,   level, height, thickness, base, setback, cover, fc, vertical,  horizontal, weight, centroid
      Type C, TL-4,  42,     12,        12,   2,       2,     4,  #5 @ 8 in, 5 #5,       0.525,  6
