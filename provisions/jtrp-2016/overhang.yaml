topic: Overhang sections and dead load
calculation: overhang

provisions:
  overhang.method:
    title: How the overhang is designed for a collision
    cite: JTRP 7.4 and 3.5.2
    note: >-
      The report recommends "vertical loads", which drops Design Case 1, and offers "spread force"
      to those who keep it. "alternative" is the practice that it describes in Eq. 3.12.
    symbol: method
    input: [spread force, vertical loads, alternative]
    default: spread force

  overhang.as_tested:
    title: The railing is a solid parapet on the overhang, as in the tests
    cite: JTRP 4.2
    note: The report's methods are for no other. Posts, rails and a barrier over a bay keep AASHTO's collision.
    symbol: tested
    gives: yes/no
    formula: barrier.kind == "parapet" and not barrier.inboard

  overhang.collides:
    title: The deck is checked for Design Case 1
    cite: JTRP 7.4
    symbol: Case_1
    gives: yes/no
    formula: method != "vertical loads" or not as_tested

  overhang.L_eff:
    title: Length of deck that a collision spreads over
    cite: JTRP 7.4
    unit: ft
    formula: 10 * barrier.L_t

  overhang.length_limit:
    title: The deck is long enough to spread the collision
    cite: JTRP 6.6
    note: The report sets no such limit, but both of its recommendations count on this length of deck.
    detailing: yes
    waivable: no
    applies_if: as_tested and overhang.method != "alternative"
    require: deck.length >= L_eff

  overhang.spread_angle:
    override: replace
    cite: JTRP 7.4 and 3.2.1
    note: The tests found their length for the whole overhang, so it gains no more toward the girder.
    default:
      cases:
        over the length that the tests found:
          when: as_tested and overhang.method == "spread force"
          formula: 0 deg
        as the PCI manual spreads it: 30 deg

  overhang.interior.A_s_collision:
    override: replace
    cite: JTRP Table 3.3 and Appendix C
    applies_if: overhang.collides

templates:
  collision:
    override: amend
    provisions:
      F:
        override: replace
        cite: JTRP 7.4
        applies_if: overhang.collides
        cases:
          unlike the tests: {when: not overhang.as_tested, formula: inherited}
          what the barrier can take:
            when: overhang.method == "spread force"
            formula: wall.R
          a quarter over the design force:
            cite: JTRP Eq. 3.11
            formula: 1.25 * barrier.F_t

      L:
        override: replace
        cite: JTRP 7.4
        note: >-
          The tests struck the middle of a deck. At a joint the force can spread one way only, so
          half the length is taken there; the report gives no length for it.
        applies_if: overhang.collides
        cases:
          unlike the tests: {when: not overhang.as_tested, formula: inherited}
          as the tests spread it:
            when: overhang.method == "spread force"
            formula: sides * overhang.L_eff / 2
          from the yield line:
            cite: JTRP Eq. 3.11
            formula: inherited

      T:
        override: replace
        cite: JTRP 7.4 and Eq. 3.11

      M_collision:
        override: replace
        cite: JTRP Eq. 3.12
        note: >-
          The force acts at the top of the barrier, and its moment spreads as the force does. JTRP 7.4
          gives only a force and a length, so these rules use the same equation for them.
        cases:
          unlike the tests: {when: not overhang.as_tested, formula: inherited}
          as the force spreads: F * H / L

      L_M:
        override: replace
        cite: JTRP Eq. 3.12
        cases:
          unlike the tests: {when: not overhang.as_tested, formula: inherited}
          that of the tension: L

  flexure_with_tension:
    override: amend
    provisions:
      flexure:
        override: replace
        cite: JTRP 7.4
        applies_if: overhang.collides
