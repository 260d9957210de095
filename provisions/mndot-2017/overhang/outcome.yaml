where:
  worked: not overhang.end.by_tables

provisions:
  overhang.interior.toe.flexure:
    override: replace
    title: Case 1, collision
    cite: MnDOT 9.3 K

  overhang.interior.flange.flexure:
    override: replace
    title: Case 2, collision
    cite: MnDOT 9.3 L

  overhang.end.toe.flexure:
    override: replace
    title: Case 1, collision
    cite: MnDOT 9.3 K
    applies_if: worked

  overhang.end.flange.flexure:
    override: replace
    title: Case 2, collision
    cite: MnDOT 9.3 L
    applies_if: worked

  overhang.governing_case:
    override: replace
    title: Greatest demand over capacity among Cases 1 to 4
    cite: MnDOT 9.3 J
    greatest_of:
      Case 1, interior region: interior.toe.M_u / interior.toe.phi_M_n
      Case 2, interior region: interior.flange.M_u / interior.flange.phi_M_n
      Case 1, end region: {when: worked, formula: end.toe.M_u / end.toe.phi_M_n}
      Case 2, end region: {when: worked, formula: end.flange.M_u / end.flange.phi_M_n}
      Case 3, dead and live load: strength.M_u / strength.phi_M_n
      Case 4, vertical collision force: vertical.M_u / vertical.phi_M_n

  # It serves to compare methods, and is no step of this one.
  overhang.interior.A_s_compared:
    override: replace
    cite: JTRP Table 3.3
    result: no
