topic: Design moments
order: 50

where:
  moment_unit: kip*ft/ft

templates:
  design_moments:
    title: Strength I and Service I moments, as magnitudes, from the M_LL beside them
    parameters:
      moment_unit: kip*ft/ft for a strip, kip*ft for a beam
    provisions:
      M_DC:
        title: Moment from the components whose weight adds to it
        cite: AASHTO 3.4.1
        via: INDOT Figure 61-2F
        unit: moment_unit
        formula: max(sign * M_deck, 0) + max(sign * M_barriers, 0)

      M_relief:
        title: Moment from the components whose weight relieves it
        cite: AASHTO 3.4.1
        via: INDOT Figure 61-2F
        symbol: M_DC,rel
        unit: moment_unit
        formula: max(-sign * M_deck, 0) + max(-sign * M_barriers, 0)

      M_DW:
        title: Moment from the future wearing surface
        cite: AASHTO 3.4.1
        via: INDOT Figure 61-2F
        note: It may never be placed, so no relief is taken from it.
        unit: moment_unit
        formula: max(sign * M_surface, 0)

      M_u:
        title: Strength I moment
        cite: AASHTO Table 3.4.1-1
        via: MnDOT 9.3 E, JTRP Eq. 3.9, INDOT Figure 61-2F
        unit: moment_unit
        formula: >-
          loads.eta * (loads.gamma_DC * M_DC + loads.gamma_DW * M_DW + loads.gamma_LL * M_LL)
          - loads.gamma_DC_min * M_relief

      M_service:
        title: Service I moment
        cite: AASHTO Table 3.4.1-1
        via: MnDOT 9.3 E, INDOT 61-2.02(05)
        symbol: M_s
        unit: moment_unit
        formula: loads.eta * (M_DC + M_DW + M_LL) - M_relief

provisions:
  negative:
    title: negative
    use: design_moments

  positive:
    title: positive
    use: design_moments
