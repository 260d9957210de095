# Beside a wider bay, or on two girders, the loads beyond the first bay can hog all of it. Hogging lies
# below any chord within a bay, so a line drawn through its moment at midspan is on the safe side.

topic: A first bay that is hogged from both sides
order: 169
calculation: overhang

where:
  S: girders.outer_bay
  L: deck.framed_width

provisions:
  first_bay.is_narrow:
    title: The first bay is not the widest, or is the only one
    cite: Geometry
    symbol: narrow
    gives: yes/no
    formula: girders.count == 2 or S < girders.spacing

  first_bay.middle:
    title: midspan of the first bay
    use: bay_section
    with: {x: deck.overhang + girders.outer_bay / 2, sign: negative.sign}

  first_bay.middle.E:
    override: replace
    title: Strip that carries the wheels at midspan
    cite: AASHTO 4.6.2.1.3
    via: INDOT 61-2.02(04)
    note: The mean of the strips at the bay's two ends is these rules' reading.
    cases:
      a wheel on the overhang: {when: first_bay.X > 0, formula: (first_bay.E + inherited) / 2}
      none there: inherited

  first_bay.middle.M_u:
    title: Strength I moment at midspan, hogging
    cite: AASHTO Table 3.4.1-1
    via: JTRP Eq. 3.9
    unit: kip*ft/ft
    formula: >-
      overhang.eta * (loads.gamma_DC * M_DC + loads.gamma_DW * M_DW
      + loads.gamma_LL * (M_traffic + (1 - carry_over) * edge.M_railing / 2))

  first_bay.middle.x_0:
    title: Theoretical cut-off, by the moment at midspan
    cite: Statics
    unit: ft
    where:
      share: first_bay.top_bars.share
      x_neg: negative.design_section
    cases:
      short of midspan:
        when: M_u < share * first_bay.M_u
        formula: x_neg + (S / 2 - x_neg) * (1 - share) / (1 - M_u / first_bay.M_u)
      at the next girder's design section, where the top bars are checked alone: S - x_neg

  first_bay.M_beyond:
    title: Hogging at the next girder from the dead load beyond it, in an extreme event
    cite: Statics
    note: It is what the moment at midspan needs, over and above the overhang's own.
    symbol: M_far
    unit: kip*ft/ft
    where:
      M_support: overhang.gamma_DC * overhang.support.M_DC + overhang.gamma_DW * overhang.support.M_DW
    formula: overhang.eta * max(2 * middle.M_dead - (1 - carry_over) * M_support, 0)

  first_bay.next_reaction:
    title: Influence line for the reaction of the second girder
    cite: Statics
    symbol: line_R
    columns: {start: ft, end: ft, y_0: number, y_1: number, y_2: number, y_3: number}
    formula: reaction_line(supports, L, deck.overhang + S)

  first_bay.R_next:
    title: Reaction of the second girder, from the slab and its components
    cite: Statics
    symbol: R_2
    unit: klf
    signed: yes
    formula: >-
      dead_load.w_slab * area(next_reaction, 0, L)
      + sum(weights.weight * mean_ordinate(next_reaction, weights.start, weights.end))

  first_bay.uplift:
    title: An overhang that lifts the second girder
    cite: Statics
    applies_if: (deck.overhang > S / 2 or not deck.has_plain_loads) and R_next < 0
    until_given: Confirm that the overhang does not lift the slab off the second girder.
    review: >-
      Under dead load alone, the overhang pulls the slab up off the second girder. Every moment here
      takes it as held down. Design that tie, the first bay for shear, and the girder's bearings for uplift.
