provisions:
  concrete.E_c:
    override: replace
    cite: AASHTO 5.4.2.4
    via: INDOT 61-2.02(05), which prints its result; the formula is from public implementations
    formula: 33000 * K_1 * w^1.5 * sqrt(fc)
