# Moments at one section of a continuous beam. A sagging moment is positive.

where:
  P: live_load.wheel
  trucks: live_load.presence
  factors: strip.strength_factors
  P_place: P_u
  per: 1 ft
  as_stated: yes

templates:
  wheel_on_strip:
    title: The factored wheel on 1 ft of the strip whose width E stands beside it
    provisions:
      P_u:
        title: Factored wheel on 1 ft, for finding the governing section
        cite: AASHTO 4.6.2.1
        via: INDOT Figure 61-2F
        unit: kip
        cases:
          the table gives one moment for all sections, so dead load decides:
            when: live_load.method == "Table A4-1"
            formula: 0 kip
          strip analysis: loads.eta * loads.gamma_LL * P * (1 + live_load.IM) * 1 ft / E

  strip_of_each_place:
    title: The strip and the wheel at each place that is searched; use it with section_moments
    parameters:
      gamma: the load factor on the wheel
    provisions:
      E_place:
        title: Strip width at each place
        cite: AASHTO Table 4.6.2.1.3-1
        via: INDOT 61-2.02(04)
        symbol: E
        unit: in
        for_each: places
        where: {S: places.S as ft}
        cases:
          positive moment: {when: sign > 0, formula: 26.0 + 6.6 * S}
          negative moment: 48.0 + 3.0 * S

      P_each:
        title: Factored wheel on 1 ft at each place
        cite: AASHTO 4.6.2.1
        via: INDOT Figure 61-2F
        symbol: P_u
        unit: kip
        for_each: places
        cases:
          the table gives one moment for all sections, so dead load decides:
            when: live_load.method == "Table A4-1"
            formula: 0 kip
          strip analysis: loads.eta * gamma * P * (1 + live_load.IM) * 1 ft / E_place

  section_moments:
    title: Dead and live load moments at the section where their factored sum is worst
    parameters:
      beam: a use of continuous_beam
      sign: 1 for positive moment, -1 for negative
      factors: the load factors on the beam's dead loads
      P_u: the factored wheel load that the beam takes
      P_place: that wheel for each of the places, if it differs among them
      as_stated: whether the next four say where to search, and not every bay or girder; yes if left out
      first: the first section to try
      step: from one section to the next
      sections: how many to try
      reach: how far to search to the right of each
      w_DC: the beam's own weight
      w_DW: weight of the future wearing surface
      P_DC: weight of one barrier, on a regular deck
      per: 1 for a whole beam; 1 ft if left out
      moment_unit: kip*ft/ft for a strip, kip*ft for a beam
    provisions:
      places:
        title: Places to search, each with the span of its strip
        cite: AASHTO 4.6.2.1
        via: INDOT 61-2.01
        note: >-
          A bay has its own span, and a girder the mean of the two beside it. An outer girder belongs
          to the overhang calculation, unless the deck has no other.
        symbol: places
        columns: {x: ft, reach: ft, S: ft}
        cases:
          every bay:
            when: sign > 0
            rows:
              bay: {for_each: beam.spans, when: after > 0, x: x, reach: after, S: after}
          both girders:
            when: girders.count == 2
            rows:
              right of girder: {for_each: beam.spans, when: after > 0, x: x + negative.offset, reach: 0, S: after}
              left of girder: {for_each: beam.spans, when: before > 0, x: x - negative.offset, reach: 0, S: before}
          every interior girder:
            rows:
              left of girder:
                for_each: beam.spans
                when: before > 0 and after > 0 and negative.offset > 0
                x: x - negative.offset
                reach: 0
                S: (before + after) / 2
              at or right of girder:
                for_each: beam.spans
                when: before > 0 and after > 0
                x: x + negative.offset
                reach: 0
                S: (before + after) / 2

      M_place:
        title: Worst factored moment at each place, for finding the governing one
        cite: AASHTO 4.6.2.1
        via: INDOT 61-2.01
        symbol: M_max
        unit: kip*ft
        signed: yes
        for_each: places
        formula: >-
          worst_moment(beam.supports, beam.length, evenly_spaced(x, 0, 1), places.reach,
          sign, beam.standing_loads, factors, P_place, beam.axle, live_load.presence, correction)

      x_place:
        title: Section of that moment, from the left edge
        cite: AASHTO 4.6.2.1
        via: INDOT 61-2.01
        symbol: x_max
        unit: ft
        for_each: places
        formula: >-
          worst_section(beam.supports, beam.length, evenly_spaced(x, 0, 1), places.reach,
          sign, beam.standing_loads, factors, P_place, beam.axle, live_load.presence, correction)

      section:
        title: Governing section, from the left edge
        cite: AASHTO 4.6.2.1
        via: INDOT 61-2.01
        symbol: x_s
        unit: ft
        cases:
          the worst of the sections tried:
            when: as_stated
            formula: >-
              worst_section(beam.supports, beam.length, evenly_spaced(first, step, sections), reach,
              sign, beam.standing_loads, factors, P_u, beam.axle, live_load.presence, correction)
          the worst of all the places: at_largest(x_place, M_place)

      line:
        title: Influence line for moment
        cite: AASHTO 4.6.2.1
        via: INDOT Figures 61-2D and 61-2E
        note: Each row is one cubic, with its ordinates at its ends and third points.
        symbol: line
        columns: {start: ft, end: ft, y_0: ft, y_1: ft, y_2: ft, y_3: ft}
        formula: moment_line(beam.supports, beam.length, section)

      A_deck:
        title: Influence area, edge to edge
        cite: Statics
        via: INDOT Figure 61-2F
        unit: ft^2
        signed: yes
        formula: area(line, 0, beam.length)

      A_roadway:
        title: Influence area, over the roadway
        cite: Statics
        via: INDOT Figure 61-2F
        symbol: A_road
        unit: ft^2
        signed: yes
        formula: area(line, beam.x_curb, beam.x_far_curb)

      y_barriers:
        title: Ordinates under the two barriers
        cite: Statics
        via: INDOT Figure 61-2F
        symbol: y_bar
        unit: ft
        signed: yes
        formula: ordinate(line, beam.x_barrier) + ordinate(line, beam.length - beam.x_barrier)

      M_deck:
        title: Moment from its own weight
        cite: Statics
        via: INDOT Figure 61-2F
        unit: moment_unit
        signed: yes
        formula: w_DC * A_deck

      M_surface:
        title: Moment from the wearing surface
        cite: Statics
        via: INDOT Figure 61-2F
        symbol: M_fws
        unit: moment_unit
        signed: yes
        formula: w_DW * A_roadway

      M_components:
        title: Moment from the railings, sidewalks and added loads
        cite: Statics
        symbol: M_parts
        unit: moment_unit
        signed: yes
        formula: sum(parts.weight * mean_ordinate(line, parts.start, parts.end)) / per
        where: {parts: beam.components}

      M_PL:
        title: Moment from the pedestrians whose weight adds to it
        cite: AASHTO 3.6.1.6
        via: two public sources
        unit: moment_unit
        formula: sum(max(sign * walks.weight * mean_ordinate(line, walks.start, walks.end), 0)) / per
        where: {walks: beam.walks}

      M_barriers:
        title: Moment from the barriers, and any other components
        cite: Statics
        via: INDOT Figure 61-2F
        symbol: M_bar
        unit: moment_unit
        signed: yes
        cases:
          regular deck: {when: deck.is_regular, formula: P_DC * y_barriers}
          any other deck: M_components

      m:
        title: Multiple presence factor of the trucks that govern
        cite: AASHTO 3.6.1.1.2
        via: INDOT 61-2.02(02)
        formula: at_largest(trucks.m, M_trucks)

      M_wheels:
        title: Moment from the governing wheels, as concentrated loads
        cite: AASHTO 4.6.2.1
        via: INDOT 61-2.02(02)
        unit: kip*ft
        signed: yes
        formula: P * sum(wheels.y)

  wheel_placing:
    title: Wheels placed for the worst on the section's own line; use it with section_moments
    parameters:
      beam: a use of continuous_beam
    provisions:
      M_OL:
        title: Moment from each count of trucks, placed for the worst
        cite: AASHTO 4.6.2.1
        via: INDOT 61-2.02(02)
        unit: kip*ft
        signed: yes
        for_each: live_load.presence
        formula: P * sum_under(line, worst_wheels(line, sign, beam.axle, trucks.axles))

      wheels:
        title: Governing wheels, from the left edge, and the ordinates under them
        cite: AASHTO 4.6.2.1
        via: INDOT 61-2.02(02)
        symbol: wheels
        columns: {x: ft, y: {gives: ft, signed: yes}}
        formula: worst_wheels(line, sign, beam.axle, at_largest(trucks.axles, M_trucks))

  point_wheels:
    title: Wheels taken as concentrated loads; use it with section_moments
    provisions:
      correction:
        title: Correction to the wheels' ordinates, for finding the governing section
        cite: AASHTO 4.6.2.1
        via: INDOT 61-2.01
        symbol: corr
        columns: {shift: ft, arm: ft}
        rows:
          none for concentrated loads: {shift: 0, arm: 0}

      M_trucks:
        title: Moment from each count of trucks, with multiple presence
        cite: AASHTO 3.6.1.1.2
        via: INDOT 61-2.02(02)
        unit: kip*ft
        for_each: live_load.presence
        formula: trucks.m * sign * M_OL

      M_axles:
        title: Design moment from the governing wheels
        cite: AASHTO 4.6.2.1
        via: INDOT 61-2.01
        unit: kip*ft
        formula: m * sign * M_wheels
