topic: Design moments
order: 50

templates:
  design_moments:
    title: Strength I and Service I moments, as magnitudes, from the M_LL beside them
    provisions:
      M_DC:
        title: Moment from the weight of components
        cite: Project data
        input: kip*ft/ft

      M_DW:
        title: Moment from the future wearing surface
        cite: Project data
        input: kip*ft/ft

      M_u:
        title: Strength I moment
        cite: AASHTO Table 3.4.1-1
        via: MnDOT 9.3 E, JTRP Eq. 3.9
        unit: kip*ft/ft
        formula: loads.eta * (loads.gamma_DC * M_DC + loads.gamma_DW * M_DW + loads.gamma_LL * M_LL)

      M_service:
        title: Service I moment
        cite: AASHTO Table 3.4.1-1
        via: MnDOT 9.3 E
        symbol: M_s
        unit: kip*ft/ft
        formula: loads.eta * (M_DC + M_DW + M_LL)

provisions:
  negative:
    title: negative
    use: design_moments

  positive:
    title: positive
    use: design_moments
