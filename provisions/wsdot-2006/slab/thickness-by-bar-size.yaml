# Our copy of Table 5.7.2-1 keeps the whole inches of each cell and loses the fractions. A slab under
# the whole inches fails for certain; one within an inch over them is left to the engineer.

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

      least_slab:
        title: The same, less the deduction for an overlay
        cite: WSDOT Table 5.7.2-1
        symbol: t_least
        unit: in
        formula: max(whole_inches - deck.overlay_deduction, 7 in)

      whole_inches_limit:
        title: The slab reaches the whole inches that its bars need, less any deduction
        cite: WSDOT Table 5.7.2-1
        applies_if: whole_inches > 7 in
        detailing: yes
        require: deck.cast_thickness >= least_slab

      thickness_for_large_bars:
        title: Slab thickness for large bars
        cite: WSDOT Table 5.7.2-1
        applies_if: >-
          max(longitudinal, transverse) > 5
          and (deck.cast_thickness < whole_inches + 1 in - deck.overlay_deduction or longitudinal > 9 or transverse > 7)
        review: >-
          Check the slab against Table 5.7.2-1, less its deduction for any overlay. Our copy has lost
          its fractions, so it can ask for more than is checked here. It has no entry for the largest bars.

provisions:
  deck.overlay_deduction:
    title: Deduction from the table for an overlay
    cite: WSDOT Table 5.7.2-1
    topic: Limits on the bars
    note: >-
      Our copy garbles the fraction for asphalt. It is read as the half inch by which the cover under
      asphalt is less than that of a bare deck.
    symbol: t_ded
    unit: in
    cases:
      concrete overlay: {when: deck.wearing_course > 0, formula: 1 in}
      asphalt: {when: deck.asphalt_thickness > 0, formula: 0.5 in}
      no overlay: 0 in
