# Our copy of Table 5.7.2-1 keeps the whole inches of each cell and loses the fractions. A slab under
# the whole inches fails for certain; one that reaches them is left to the engineer.

where:
  transverse: bar_limits.transverse_size

templates:
  thickness_by_bar_size:
    title: Slab thickness for large bars
    parameters:
      longitudinal: size of the largest longitudinal bar
    provisions:
      whole_inches:
        title: Thickness for these bars, without its fraction
        cite: WSDOT Table 5.7.2-1
        symbol: t_bars
        unit: in
        cases:
          No. 9 with No. 7:
            when: longitudinal >= 9 and transverse >= 7
            formula: 9 in
          No. 8 or larger:
            when: longitudinal >= 8
            formula: 8 in
          No. 7 with No. 6, either way:
            when: min(longitudinal, transverse) >= 6 and max(longitudinal, transverse) >= 7
            formula: 8 in
          smaller bars: 7 in

      whole_inches_limit:
        title: A bare slab reaches the whole inches that its bars need
        cite: WSDOT Table 5.7.2-1
        applies_if: whole_inches > 7 in and deck.wearing_course == 0 and deck.protection_system != "System 3"
        detailing: yes
        require: deck.cast_thickness >= whole_inches

      thickness_for_large_bars:
        title: Slab thickness for large bars
        cite: WSDOT Table 5.7.2-1
        applies_if: max(longitudinal, transverse) > 5
        review: >-
          Check the slab against Table 5.7.2-1, less its deduction for any overlay. Our copy has lost
          its fractions, so it can ask for more than is checked here.
