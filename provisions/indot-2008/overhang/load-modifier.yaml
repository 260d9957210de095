topic: Overhang sections and dead load

provisions:
  overhang.eta_R:
    title: Load modifier for redundancy, which a cantilever lacks
    cite: INDOT 61-5.02(02)
    formula: max(1.05, loads.eta_R)

  overhang.eta_I:
    title: Load modifier for importance, in the overhang
    cite: INDOT 61-5.02(02)
    input: number
    plausible: 0.95 to 1.25
    default: max(1.05, loads.eta_I)

  overhang.eta:
    override: replace
    cite: INDOT 61-5.02(02)
    formula: loads.eta_D * eta_R * eta_I
