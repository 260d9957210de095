topic: Screed elevations
order: 205
calculation: screeds

provisions:
  screed.spacing:
    title: Spacing of the screed lines along the span
    cite: Project data
    symbol: s_scr
    input: ft
    plausible: 1 ft to 100 ft

  screed.spacing_limit:
    title: Spacing of the screed lines
    cite: INDOT 61-4.02(01)
    detailing: yes
    require: screed.spacing <= 10 ft

  bearings.elastomer_thickness:
    title: Thickness of elastomer in a bearing pad; 0 for other bearings
    cite: Project data
    symbol: h_rt
    input: in
    plausible: 0 in to 16 in

  screed.pad_deflection:
    title: Deflection of the bearing pads
    cite: INDOT 61-4.02(01)
    symbol: Delta_pad
    unit: in
    formula: 5 % * bearings.elastomer_thickness

  screed.points:
    title: Screed points
    cite: Project data
    note: A deflection is downward, and follows the girder's continuity when the deck is placed.
    input: list
    columns:
      grade: {gives: ft, title: Finished elevation, symbol: z_fin, plausible: -300 ft to 15000 ft}
      deflection: {gives: in, title: Deflection still to come, symbol: Delta, plausible: -12 in to 36 in}

  # In feet and inches, since four digits of a decimal elevation would not show a quarter inch.
  screed.feet:
    title: Screed elevation, whole feet
    cite: INDOT 61-4.02(01)
    symbol: z_ft
    unit: ft
    result: yes
    for_each: screed.points
    formula: round_down(round(grade + deflection + screed.pad_deflection, 0.25 in), 1 ft)

  screed.inches:
    title: Screed elevation, inches above the whole feet, to the nearer quarter
    cite: INDOT 61-4.02(01)
    symbol: z_in
    unit: in
    result: yes
    for_each: screed.points
    formula: round(grade + deflection + screed.pad_deflection, 0.25 in) - screed.feet

  screed.layout:
    title: Where screed elevations are given
    cite: INDOT 61-4.02(01)
    review: >-
      Run screed lines along the skew, and include each bearing and girder splice. On each line,
      give the copings, curb lines, girder centerlines, crown, profile grade and longitudinal
      construction joints. Add points on curves and superelevation transitions, and at the middle
      of a short span, so that the contractor need not interpolate.
