topic: Geometry and materials

provisions:
  bars.standard_details_hold:
    title: The agency's standard plans and overhang bars hold for this edition's development lengths
    cite: Project data
    note: If not, the bars that they would excuse are checked like any others.
    symbol: current
    input: yes/no
    default: yes

templates:
  anchorage:
    title: A bar that ends straight or hooked; use it with straight_development and hook_development
    parameters:
      hooked: whether the bar ends in a standard hook
    provisions:
      l_full:
        title: Length that develops the bar in full
        cite: AASHTO 5.10.8.2
        via: MnDOT 9.3 K
        unit: in
        cases:
          hooked:
            when: hooked
            formula: l_dh
          straight: l_d

      l_least:
        title: Shortest embedment that counts
        cite: AASHTO 5.10.8.2
        via: INDOT 61-5.02(02), JTRP Appendix C
        unit: in
        cases:
          hooked:
            when: hooked
            formula: l_dh_min
          straight: l_d_min
