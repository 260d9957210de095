# Moments of one sign at any section between the outer girders. Every x runs from this edge.

topic: First bay, dead and live load
calculation: overhang

where:
  L: deck.framed_width
  trucks: live_load.presence
  walk: edge.walk_parts

templates:
  bay_section:
    title: Dead and live load at a section of a bay
    parameters:
      x: edge of the deck to the section
      sign: 1 where sagging is checked, and -1 where hogging is
    provisions:
      line:
        title: Influence line for moment
        cite: Statics
        symbol: line
        columns: {start: ft, end: ft, y_0: ft, y_1: ft, y_2: ft, y_3: ft}
        formula: moment_line(first_bay.supports, L, x)

      M_component:
        title: Moment from each component
        cite: Statics
        note: No relief is taken from a weight that bends the section the other way.
        symbol: M_i
        unit: kip*ft/ft
        for_each: first_bay.weights
        formula: weight * max(sign * mean_ordinate(line, first_bay.weights.start, first_bay.weights.end), 0)

      M_DC:
        title: Moment from the weight of components
        cite: Statics
        note: Depth added under the overhang counts where it adds to the moment.
        unit: kip*ft/ft
        formula: >-
          dead_load.w_deck * max(sign * area(line, 0, L), 0) + sum(M_component)
          + concrete.unit_weight * (overhang.thickening + overhang.taper) * max(sign * area(line, 0, deck.overhang), 0)

      M_DW:
        title: Moment from wearing surfaces
        cite: Statics
        unit: kip*ft/ft
        formula: dead_load.w_surface * max(sign * area(line, edge.roadway, first_bay.x_far_roadway), 0)

      M_dead:
        title: Factored dead load, in an extreme event
        cite: AASHTO A13.4.1
        via: JTRP Eq. 3.5
        symbol: M_D
        unit: kip*ft/ft
        formula: overhang.gamma_DC * M_DC + overhang.gamma_DW * M_DW

      E:
        title: Strip that carries the wheels, as in the narrowest bay
        cite: AASHTO Table 4.6.2.1.3-1
        via: INDOT 61-2.02(04)
        unit: in
        where: {S: girders.least_spacing as ft}
        cases:
          positive moment: {when: sign > 0, formula: 26.0 + 6.6 * S}
          negative moment: 48.0 + 3.0 * S

      M_trucks:
        title: Moment from each count of trucks, with multiple presence
        cite: AASHTO 3.6.1.1.2
        via: INDOT 61-2.02(02)
        unit: kip*ft
        for_each: live_load.presence
        formula: trucks.m * live_load.wheel * max(sign * sum_under(line, worst_wheels(line, sign, first_bay.axle, trucks.axles)), 0)

      M_traffic:
        title: Moment from trucks, and from the pedestrians at this edge who add to it
        cite: AASHTO 4.6.2.1
        via: INDOT Figure 61-2F
        symbol: M_LL+IM
        unit: kip*ft/ft
        formula: >-
          largest(M_trucks) * (1 + live_load.IM) / E
          + edge.w_pedestrian * sum(max(sign * area(line, walk.start, walk.end), 0))

provisions:
  first_bay.axle:
    title: Spacing of the wheels, least gap between trucks, and where a wheel may stand, from this edge
    cite: AASHTO 3.6.1.3
    via: INDOT 61-2.01, 61-2.02(02)
    symbol: axle
    columns: {gauge: ft, gap: ft, start: ft, end: ft}
    rows:
      design truck: {gauge: live_load.gauge, gap: live_load.gap, start: edge.wheel_limit + 1 ft, end: L - opposite.edge.wheel_limit - 1 ft}
