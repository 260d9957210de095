# MnDOT's standard barriers. aashto-8 borrows this file, so a job may name them under any pack.
# A Type S is named by its height above the roadway. A blank stands only in a figure which our copy lacks.

provisions:
  barrier.type:
    override: amend
    cite: MnDOT Memo 2017-01
    input: [36 in. Type S, 42 in. Type S, 54 in. Type S]

  barrier.standards:
    override: amend
    cite: MnDOT 9.3 K, 9.3 M, Memo 2017-01
    table: |
      type,          level, height, base,  setback, vertical
      36 in. Type S, TL-4,  36,     16.38, 2,       #5 @ 12 in
      42 in. Type S, TL-4,  42,     -,     -,       -
      54 in. Type S, TL-4,  54,     -,     -,       -
