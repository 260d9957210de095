# INDOT's standard barrier. aashto-8 borrows this file, so a job may name it under any pack.
# Its setback and centroid stand only in a figure which our copy lacks.

provisions:
  barrier.type:
    override: amend
    cite: INDOT 61-5.02(02)
    input: [INDOT FC]

  barrier.standards:
    override: amend
    cite: JTRP Appendix B and 5.4
    table: |
      type,     level, height, thickness, base, cover, fc, vertical,  horizontal
      INDOT FC, TL-4,  33,     12.1,      16,   2,     4,  #5 @ 8 in, 4 #5
