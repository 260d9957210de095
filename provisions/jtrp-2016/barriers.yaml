# The other barriers that the report works. aashto-8 borrows this file, so a job may name them under
# any pack. Their base, setback and centroid stand only in figures which our copy lacks.

provisions:
  barrier.type:
    override: amend
    cite: JTRP Appendix B
    input: [T221, BR221]

  barrier.standards:
    override: amend
    cite: JTRP Appendix B
    table: |
      type,  level, height, thickness, cover, fc, vertical,  horizontal
      T221,  TL-4,  32,     11.8,      1.75,  4,  #4 @ 6 in, 4 #4
      BR221, TL-4,  32,     9,         1.5,   4,  #4 @ 5 in, 4 #4
