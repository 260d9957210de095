where:
  P: live_load.wheel
  trucks: live_load.presence

templates:
  patch_loading:
    title: Positive moment with the wheel spread over its patch; use it with section_moments and wheel_placing
    provisions:
      correction:
        title: Correction to the wheels' ordinates, for finding the governing section
        cite: INDOT Eq. 61-2.1
        symbol: corr
        columns: {shift: {gives: ft, signed: yes}, arm: ft}
        rows:
          patch of the wheel: {shift: -live_load.B_P / 8, arm: 0}

      M_L:
        title: Moment from each count of trucks, corrected for the patch
        cite: INDOT Eq. 61-2.1
        unit: kip*ft
        for_each: live_load.presence
        formula: M_OL - P * live_load.B_P / 8

      M_trucks:
        title: Moment from each count of trucks, with multiple presence
        cite: INDOT 61-2.02(03)
        unit: kip*ft
        for_each: live_load.presence
        formula: trucks.m * M_L

      M_axles:
        title: Design moment from the governing wheels
        cite: INDOT Eq. 61-2.1
        unit: kip*ft
        formula: m * (M_wheels - P * live_load.B_P / 8)

  support_width:
    title: Negative moment moved from the girder centerline to the design section; use it with section_moments
    parameters:
      beam: a use of continuous_beam
    provisions:
      correction:
        title: Correction to the wheels' ordinates, for finding the governing girder
        cite: INDOT Eq. 61-2.2
        symbol: corr
        columns: {shift: ft, arm: ft}
        rows:
          width of the support: {shift: 0, arm: live_load.B_N / 8}

      reaction:
        title: Influence line for the girder's reaction
        cite: INDOT Figure 61-2D
        symbol: line_R
        columns: {start: ft, end: ft, y_0: number, y_1: number, y_2: number, y_3: number}
        formula: reaction_line(beam.supports, beam.length, section)

      corrected_line:
        title: Influence line for the corrected moment, on which the wheels are placed
        cite: INDOT Eq. 61-2.2, 61-2.01
        note: >-
          The manual's example places them for the worst moment at the centerline. That can fall a
          little short of the worst corrected moment, and never exceeds it.
        symbol: line_L
        columns: {start: ft, end: ft, y_0: ft, y_1: ft, y_2: ft, y_3: ft}
        formula: line_sum(line, reaction, live_load.B_N / 8)

      M_OL:
        title: Moment at the centerline from each count of trucks, placed for the worst
        cite: INDOT 61-2.02(02)
        unit: kip*ft
        signed: yes
        for_each: live_load.presence
        formula: P * sum_under(line, worst_wheels(corrected_line, sign, beam.axle, trucks.axles))

      R:
        title: Reaction that goes with each moment
        cite: INDOT 61-2.02(02)
        unit: kip
        for_each: live_load.presence
        formula: P * sum_under(reaction, worst_wheels(corrected_line, sign, beam.axle, trucks.axles))

      M_L:
        title: Moment from each count of trucks, at the design section
        cite: INDOT Eq. 61-2.2
        unit: kip*ft
        signed: yes
        for_each: live_load.presence
        formula: M_OL + R * live_load.B_N / 8

      M_trucks:
        title: Moment from each count of trucks, with multiple presence
        cite: INDOT 61-2.02(02)
        unit: kip*ft
        for_each: live_load.presence
        formula: -trucks.m * M_L

      wheels:
        title: Governing wheels, from the left edge, and the ordinates under them
        cite: INDOT 61-2.02(02)
        symbol: wheels
        columns: {x: ft, y: {gives: ft, signed: yes}}
        formula: wheels_on(line, worst_wheels(corrected_line, sign, beam.axle, at_largest(trucks.axles, M_trucks)))

      R_wheels:
        title: Reaction from the governing wheels
        cite: INDOT 61-2.02(02)
        unit: kip
        formula: P * sum_under(reaction, wheels)

      M_axles:
        title: Design moment from the governing wheels
        cite: INDOT Eq. 61-2.2
        unit: kip*ft
        formula: -m * (M_wheels + R_wheels * live_load.B_N / 8)

provisions:
  live_load.method:
    override: replace
    cite: INDOT 61-2.01
    note: >-
      Table A4-1 may be used instead. The manual expects its moments to be larger, but beside a wide
      flange its negative moment can be the smaller.
    default: strip analysis

  deck.form_weight:
    override: replace
    cite: INDOT 61-2.02(04)
    note: The allowance is for the concrete in the ribs of metal forms.
    default: 15 psf

  live_load.B_P:
    title: Base length of a wheel's patch
    cite: INDOT 61-2.02(01)
    topic: Design strip
    unit: ft
    formula: 20 in + deck.thickness

  live_load.B_N:
    title: Length that a girder's reaction is spread over
    cite: INDOT 61-2.02(01)
    topic: Design strip
    unit: ft
    formula: 2 * negative.design_section

  negative.offset:
    override: replace
    cite: INDOT 61-2.02(02)
    note: Moments are found at the centerline. Only the live load is then moved to the design section.
    formula: 0 in

  negative:
    title: negative
    topic: Strip analysis, negative moment
    override: replace
    use: support_width
    with: {beam: strip}

  positive:
    title: positive
    topic: Strip analysis, positive moment
    override: replace
    use: patch_loading

  negative.service:
    title: negative, for Service I
    topic: Strip analysis, service moments
    override: replace
    use: support_width
    with: {beam: strip}

  positive.service:
    title: positive, for Service I
    topic: Strip analysis, service moments
    override: replace
    use: patch_loading
