templates:
  cut_off:
    override: amend
    provisions:
      M_ext: {override: replace, cite: INDOT 61-5.02(02)}

      M_int:
        override: replace
        cite: INDOT 61-5.02(02)
        formula: M_ext / 2

      x_0: {override: replace, cite: INDOT 61-5.02(02)}
      length: {override: replace, cite: INDOT 61-5.02(02)}
