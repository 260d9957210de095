topic: The "A" dimension
order: 250
calculation: a_dimension

where:
  m: deck.cross_slope

provisions:
  girders.length:
    title: Girder length
    cite: Project data
    symbol: L_g
    input: ft
    plausible: 10 ft to 400 ft

  girders.camber:
    title: Camber before the slab is cast, "D" of the girder schedule at 120 days
    cite: Project data
    symbol: D
    input: in
    plausible: -6 in to 24 in

  girders.slab_deflection:
    title: Deflection under the slab, "C" of the girder schedule
    cite: Project data
    symbol: C
    input: in
    plausible: 0 in to 24 in

  girders.plumb:
    title: The girder stands plumb, as an I-girder does, and not square to the roadway
    cite: Project data
    symbol: plumb
    input: yes/no

  deck.cross_slope:
    title: Steepest crown or superelevation slope
    cite: Project data
    symbol: m
    input: '%'
    plausible: 0 % to 15 %

  road.simple_alignment:
    title: The span has parallel girders, one cross slope, and no grade break or end of a curve
    cite: Project data
    symbol: simple
    input: yes/no

  road.horizontal_curve:
    title: The span lies on a horizontal curve
    cite: Project data
    symbol: curved
    input: yes/no

  road.radius:
    title: Radius of the horizontal curve
    cite: Project data
    symbol: R
    input: ft
    plausible: 50 ft to 200000 ft

  road.vertical_curve:
    title: The span lies on a vertical curve
    cite: Project data
    symbol: VC
    input: yes/no

  road.entry_grade:
    title: Grade into the vertical curve, uphill positive
    cite: Project data
    symbol: g_1
    input: '%'
    plausible: -20 % to 20 %

  road.exit_grade:
    title: Grade out of the vertical curve, uphill positive
    cite: Project data
    symbol: g_2
    input: '%'
    plausible: -20 % to 20 %

  road.vertical_curve_length:
    title: Length of the vertical curve
    cite: Project data
    symbol: L
    input: ft
    plausible: 20 ft to 20000 ft

  haunch.crossed_by_drain:
    title: A Type 5 drain crosses the girder
    cite: Project data
    symbol: drain
    input: yes/no

  haunch.fillet:
    title: Fillet depth
    cite: WSDOT Appendix 5-B1
    symbol: t_fillet
    input: in
    plausible: 0 in to 6 in
    default: 0.75 in

  haunch.fillet_effect:
    title: Fillet effect
    cite: WSDOT Appendix 5-B1
    symbol: Delta_fillet
    unit: in
    formula: deck.cast_thickness + fillet

  haunch.camber_effect:
    title: Excess camber effect
    cite: WSDOT Appendix 5-B1
    symbol: Delta_camber
    unit: in
    signed: yes
    formula: girders.camber - girders.slab_deflection

  haunch.central_angle:
    title: Angle of the horizontal curve over the girder
    cite: WSDOT Appendix 5-B1
    symbol: Delta
    unit: deg
    formula: 2 * asin(girders.length / (2 * road.radius))

  haunch.curve_length:
    title: Length of the horizontal curve over the girder
    cite: WSDOT Appendix 5-B1
    symbol: S
    unit: ft
    formula: road.radius * central_angle * pi / 180 deg

  haunch.horizontal_effect:
    title: Horizontal curve effect
    cite: WSDOT Appendix 5-B1
    symbol: Delta_hc
    unit: in
    cases:
      on a curve:
        when: road.horizontal_curve
        formula: 1.5 * S^2 * m / R
      straight: 0 in
    where:
      S: haunch.curve_length as ft
      R: road.radius as ft

  haunch.grade_change:
    title: Change of grade, positive in a sag
    cite: WSDOT Appendix 5-B1
    symbol: G
    unit: '%'
    signed: yes
    valid_if:
      a girder no longer than the vertical curve: girders.length <= road.vertical_curve_length
    formula: road.exit_grade - road.entry_grade

  haunch.vertical_effect:
    title: Vertical curve effect
    cite: WSDOT Appendix 5-B1
    symbol: Delta_vc
    unit: in
    signed: yes
    cases:
      on a curve:
        when: road.vertical_curve
        formula: 1.5 * G * L_g^2 / (100 * L)
      constant grade: 0 in
    where:
      G: haunch.grade_change as %
      L_g: girders.length as ft
      L: road.vertical_curve_length as ft

  haunch.profile_effect:
    title: Profile effect
    cite: WSDOT Appendix 5-B1
    symbol: Delta_profile
    unit: in
    signed: yes
    cases:
      simple alignment:
        when: road.simple_alignment
        formula: horizontal_effect + vertical_effect
      complex alignment:
        out_of_range: work it at the tenth points, and give the worst as `haunch.profile_effect`

  haunch.orientation_effect:
    title: Girder orientation effect
    cite: WSDOT Appendix 5-B1
    symbol: Delta_orient
    unit: in
    cases:
      complex alignment:
        when: not road.simple_alignment
        out_of_range: work it at the tenth points, and give the worst as `haunch.orientation_effect`
      plumb girder:
        when: girders.plumb
        formula: m * girders.flange_width / 2
      girder square to the roadway: 0 in

  haunch.sum_of_effects:
    title: Sum of the effects
    cite: WSDOT Appendix 5-B1
    symbol: A_sum
    unit: in
    formula: fillet_effect + camber_effect + profile_effect + orientation_effect

  haunch.A:
    title: The "A" dimension, from the top of the slab to the girder at its bearing
    cite: WSDOT Appendix 5-B1
    unit: in
    result: yes
    greatest_of:
      sum of the effects: round(sum_of_effects, 0.25 in)
      minimum: fillet_effect + orientation_effect
      drain:
        when: crossed_by_drain
        formula: 9 in

  haunch.midspan_depth:
    title: From the top of the slab to the girder at midspan
    cite: WSDOT Appendix 5-B1
    symbol: A_mid
    unit: in
    result: yes
    formula: A - profile_effect - camber_effect

  haunch.stirrup_length:
    title: Stirrups and leveling bolts
    cite: WSDOT Appendix 5-B1
    applies_if: midspan_depth - A > 2 in
    review: The haunch grows by more than 2 in. along the girder. Lengthen the stirrups and any leveling bolts.

  haunch.other_girders:
    title: Other girder lines and spans
    cite: WSDOT 5.7.1 C, Appendix 5-B1
    review: >-
      This is for one girder of one span. Work each girder line and use the greatest; spans and
      piers may differ. Allow for temporary top strands. The layout sheet marks "A" as not for design.
