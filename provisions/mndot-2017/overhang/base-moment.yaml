provisions:
  # The manual has its own collision moment for a solid parapet, scaled from the M_c of the yield line.
  overhang.base_moment:
    override: replace
    cite: MnDOT 9.3 K
    applies_if: barrier.kind == "parapet with rail" and barrier.section != "outline"
