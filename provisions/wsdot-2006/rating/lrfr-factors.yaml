topic: Impact and lane reduction for LRFR
order: 410
calculation: rating_factors

provisions:
  rating.approach_condition:
    title: Condition code of the approach roadway
    cite: Project data
    symbol: code_approach
    input: whole number
    plausible: 0 to 9

  rating.scaling:
    title: Share of the deck that has scaled
    cite: Project data
    symbol: p_scaled
    input: '%'
    plausible: 0 % to 100 %

  rating.lanes:
    title: Loaded lanes
    cite: Project data
    symbol: N_lanes
    input: whole number
    plausible: 1 to 20

  rating.lrfr.approach_impact:
    title: Impact for the approach roadway
    cite: WSDOT 13.1.1 E
    symbol: I_approach
    cases:
      code 6 or more: {when: rating.approach_condition >= 6, formula: 0.10}
      code under 6: 0.20

  rating.lrfr.deck_impact:
    title: Impact for the deck
    cite: WSDOT 13.1.1 E
    note: Where the code and the scaling disagree, the worse is taken.
    symbol: I_deck
    cases:
      code 6 or more, and scaling up to 4 %:
        when: rating.deck_condition >= 6 and rating.scaling <= 4 %
        formula: 0.10
      code 5, or scaling up to 15 %:
        when: rating.deck_condition >= 5 and rating.scaling <= 15 %
        formula: 0.20
      a worse deck:
        out_of_range: our copy breaks off before this value; give it as `rating.lrfr.deck_impact`

  rating.lrfr.impact:
    title: Impact
    cite: WSDOT 13.1.1 E
    symbol: I
    result: yes
    cases:
      new bridge: {when: not rating.existing, formula: 0.10}
      existing bridge: max(approach_impact, deck_impact)

  rating.lrfr.lane_factor:
    title: Live load reduction factor
    cite: WSDOT 13.1.1 F
    symbol: m
    result: yes
    cases:
      one or two lanes: {when: rating.lanes <= 2, formula: 1.0}
      three lanes: {when: rating.lanes == 3, formula: 0.8}
      four or more lanes: 0.7

  rating.lrfr.live_loads:
    title: Live loads
    cite: WSDOT 13.1.1 G
    review: >-
      Rate for HS-20, the three legal trucks and the two overload trucks, in the lanes as striped,
      and for the legal lane load on spans over 200 ft. An overload truck takes one lane, with a
      legal truck in each other. The legal loads set the posting limits.
