topic: Dead load moment
order: 40

provisions:
  girders.design_span:
    override: replace
    cite: MnDOT 9.2.1
    cases:
      bars parallel to the skew:
        when: deck.skew <= 20 deg or bars.along_skew
        formula: girders.spacing / cos(deck.skew)
      bars square to the roadway: girders.spacing

  dead_load.w_DC:
    title: Dead load on the strip
    cite: MnDOT 9.2.1
    note: The future wearing course counts with the slab, so its load factor is 1.25 too.
    unit: ksf
    formula: w_deck + w_surface

  dead_load.M_DC:
    title: Dead load moment, positive and negative alike
    cite: MnDOT 9.3 D
    unit: kip*ft/ft
    formula: w_DC * girders.design_span^2 / 10

templates:
  design_moments:
    override: amend
    provisions:
      M_DC:
        override: replace
        title: Dead load moment
        cite: MnDOT 9.3 D
        unit: kip*ft/ft
        note: The manual's moment is for the slab alone, so any other component adds its own, by statics.
        cases:
          slab and barriers: {when: deck.has_plain_loads, formula: dead_load.M_DC}
          with sidewalks or added loads: dead_load.M_DC + max(sign * M_barriers, 0)

      M_DW:
        override: withdraw
        cite: MnDOT 9.2.1

      M_u:
        override: replace
        cite: MnDOT 9.3 E
        formula: loads.eta * (loads.gamma_DC * M_DC + loads.gamma_LL * M_LL)

      M_service:
        override: replace
        cite: MnDOT 9.3 E
        formula: loads.eta * (M_DC + M_LL)
