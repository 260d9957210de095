topic: Deck placement sequence
order: 220
calculation: placement

where:
  continuous: bridge.continuity != "simple spans"

provisions:
  bridge.spans:
    title: Spans, from the end at which placing starts
    cite: Project data
    input: list
    columns:
      length: {gives: ft, symbol: L, plausible: 10 ft to 1000 ft}

  placement.longest_span:
    title: Longest span
    cite: MnDOT 9.2.1
    symbol: L_max
    unit: ft
    formula: largest(bridge.spans.length)

  placement.pour_rate:
    title: Concrete placed in an hour; one pump truck unless given
    cite: MnDOT 9.2.1
    symbol: Q
    input: yd^3/hr
    plausible: 5 yd^3/hr to 1000 yd^3/hr
    default: 70 yd^3/hr

  placement.extra_area:
    title: Cross-section of the stools and of the thickening of the overhangs
    cite: Project data
    symbol: A_extra
    input: ft^2
    plausible: 0 ft^2 to 200 ft^2

  placement.area:
    title: Cross-section of the pour
    cite: MnDOT 9.2.1
    note: A wearing course is placed later, so it is left out.
    symbol: A_pour
    unit: ft^2
    formula: deck.width * (deck.thickness - deck.wearing_course) + extra_area

  placement.advance:
    title: Length of deck placed in an hour
    cite: MnDOT 9.2.1
    symbol: v
    unit: ft
    formula: pour_rate * 1 hr / area

  placement.sequence_needed:
    title: The plans need a placement sequence
    cite: MnDOT 9.2.1
    note: A deck that is continuous over simple girders counts as continuous here.
    symbol: sequence
    gives: yes/no
    result: yes
    cases:
      deck over 90 ft wide:
        when: deck.width > 90 ft
        value: yes
      continuous, with a span over 150 ft:
        when: continuous and longest_span > 150 ft
        value: yes
      under 60 % of a span placed in an hour:
        when: advance < 60 % * longest_span
        value: yes
      none of these: no

  placement.joints:
    title: Where the transverse construction joints go
    cite: MnDOT 9.2.1
    symbol: joints
    applies_if: sequence_needed
    gives: [at the ends of spans, at 0.6 of each span but the last, by analysis, by judgement]
    result: yes
    cases:
      simply supported spans:
        when: bridge.continuity != "continuous girders"
        value: at the ends of spans
      continuous, with a span over 200 ft:
        when: longest_span > 200 ft
        value: by analysis
      continuous, with a span of 150 to 200 ft:
        when: longest_span >= 150 ft
        value: at 0.6 of each span but the last
      continuous, with shorter spans: by judgement

  placement.six_tenths_points:
    title: The 0.6 point of each span, from its start; the last span has no joint
    cite: MnDOT 9.2.1, Figure 9.2.1.2
    note: >-
      The first pour ends at the joint of the first span. Each later one starts at the joint of the
      next span and runs back to the pour before. The last runs back from the end of the bridge.
    symbol: x_joint
    applies_if: sequence_needed and joints == "at 0.6 of each span but the last"
    unit: ft
    result: yes
    for_each: bridge.spans
    formula: 0.6 * length

  placement.analysis:
    title: Analysis of the sequence
    cite: MnDOT 9.2.1, Figure 9.2.1.3
    applies_if: sequence_needed and joints == "by analysis"
    review: >-
      Start with joints where the dead load moment changes sign. Pour positive moment lengths before
      negative ones, and long ones before short neighbors. Sum the deck stresses pour by pour, and
      move the joints until the tension is least.

  placement.judgement:
    title: Joints in continuous spans under 150 ft
    cite: MnDOT 9.2.1
    applies_if: sequence_needed and joints == "by judgement"
    review: >-
      The manual places no joints for these spans. Choose them so that the finished deck has the
      least tension from its own weight.

  placement.interval:
    title: Time between adjacent pours
    cite: Project data
    symbol: t_pour
    input: hr
    plausible: 1 hr to 2000 hr

  placement.interval_limit:
    title: Time between adjacent pours
    cite: MnDOT 9.2.1
    applies_if: sequence_needed
    detailing: yes
    require: interval >= 72 hr

  placement.practice:
    title: Direction of the pours, and unusual spans
    cite: MnDOT 9.2.1
    applies_if: sequence_needed
    review: >-
      Pour uphill where that can be done. Take an unusual arrangement of spans to the Regional
      Bridge Construction Engineer.

  placement.end_rotation:
    title: Rotation of the beam ends
    cite: MnDOT 9.2.1
    review: >-
      Where a pour starts at an abutment with a strip seal joint, see what the turning of the beam
      ends does to the joint and the forms. If it is too much, change the sequence, or place the end
      block after the deck.

  placement.split_pours:
    title: Time between pours, where no sequence is needed
    cite: MnDOT 9.2.1
    applies_if: not sequence_needed
    review: If the deck is placed in more than one pour all the same, keep adjacent pours 72 hours apart.
