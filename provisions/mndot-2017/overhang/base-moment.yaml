provisions:
  # The manual has its own collision moment, scaled from the M_c of the yield line.
  overhang.base_moment:
    override: withdraw
    cite: MnDOT 9.3 K
