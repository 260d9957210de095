where:
  at_girder: not barrier.inboard
  interior_worked: not overhang.interior.by_tables
  end_worked: not overhang.end.by_tables

provisions:
  overhang.interior.toe.flexure:
    override: replace
    title: Case 1, collision
    cite: MnDOT 9.3 K
    applies_if: interior_worked

  overhang.interior.flange.flexure:
    override: replace
    title: Case 2, collision
    cite: MnDOT 9.3 L
    applies_if: at_girder and interior_worked

  overhang.end.toe.flexure:
    override: replace
    title: Case 1, collision
    cite: MnDOT 9.3 K
    applies_if: end_worked

  overhang.end.flange.flexure:
    override: replace
    title: Case 2, collision
    cite: MnDOT 9.3 L
    applies_if: at_girder and end_worked

  overhang.governing_case:
    override: replace
    title: Greatest demand over capacity among Cases 1 to 4
    cite: MnDOT 9.3 J
    greatest_of:
      Case 1, interior region: {when: interior_worked, formula: interior.toe.M_u / interior.toe.phi_M_n}
      Case 2, interior region: {when: at_girder and interior_worked, formula: interior.flange.M_u / interior.flange.phi_M_n}
      Case 1, end region: {when: end_worked, formula: end.toe.M_u / end.toe.phi_M_n}
      Case 2, end region: {when: at_girder and end_worked, formula: end.flange.M_u / end.flange.phi_M_n}
      behind a barrier over a bay: {when: barrier.inboard, formula: inboard.ratio}
      punching under a post: {when: barrier.kind == "post and beam", formula: post.V_u / (overhang.phi * post.V_n)}
      Case 3, dead and live load: strength.M_u / strength.phi_M_n
      Case 4, vertical collision force: vertical.M_u / vertical.phi_M_n

  # It serves to compare methods, and is no step of this one.
  overhang.interior.A_s_compared:
    override: replace
    cite: Statics
    via: JTRP Table 3.3
    result: no
