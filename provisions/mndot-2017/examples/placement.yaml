examples:
  no sequence needed:
    cite: MnDOT 9.2.1
    independent: yes
    given:
      bridge: {continuity: continuous girders, spans: [120 ft, 150 ft, 120 ft]}
      deck: {width: 32 ft, thickness: 9 in, wearing_course: 2 in}
      placement: {extra_area: 2.3 ft^2, interval: 72 hr}
    expect:
      placement.longest_span: 150 ft
      placement.area: 20.967 ft^2
      placement.advance: 90.143 ft
      placement.sequence_needed: no
      placement.joints: not_applicable
      placement.interval_limit: not_applicable
      placement.end_rotation: review
      placement.split_pours: review

  a slow pour:
    cite: MnDOT 9.2.1
    independent: yes
    like: no sequence needed
    given: {placement.extra_area: 2.4 ft^2}
    expect:
      placement.advance: 89.715 ft
      placement.sequence_needed: yes
      placement.sequence_needed[governs]: under 60 % of a span placed in an hour
      placement.joints: at 0.6 of each span but the last
      placement.interval_limit: pass
      placement.practice: review

  a slow pour on shorter spans:
    cite: MnDOT 9.2.1
    independent: yes
    like: no sequence needed
    given:
      bridge.spans: [149.5 ft, 149.5 ft]
      placement.pour_rate: 50 yd^3/hr
      placement.interval: 71.9 hr
    expect:
      placement.joints: by judgement
      placement.judgement: review
      placement.interval_limit: fail

  a deck 90 ft wide:
    cite: MnDOT 9.2.1
    independent: yes
    like: no sequence needed
    given:
      deck.width: 90 ft
      placement.pour_rate: 210 yd^3/hr
      bridge.continuity: simple spans
      bridge.spans: [160 ft]
    expect: {placement.sequence_needed: no}

  a deck over 90 ft wide:
    cite: MnDOT 9.2.1
    independent: yes
    like: a deck 90 ft wide
    given: {deck.width: 90.2 ft}
    expect: {placement.sequence_needed: yes, placement.joints: at the ends of spans}

  a continuous span over 150 ft:
    cite: MnDOT 9.2.1
    independent: yes
    like: no sequence needed
    given: {bridge.spans: [120 ft, 150.5 ft, 120 ft], placement.pour_rate: 140 yd^3/hr}
    expect:
      placement.sequence_needed: yes
      placement.six_tenths_points[1]: 72 ft
      placement.six_tenths_points[2]: 90.3 ft

  a continuous span of 200 ft:
    cite: MnDOT 9.2.1
    independent: yes
    like: no sequence needed
    given: {bridge.spans: [160 ft, 200 ft]}
    expect: {placement.joints: at 0.6 of each span but the last, placement.analysis: not_applicable}

  a continuous span over 200 ft:
    cite: MnDOT 9.2.1
    independent: yes
    like: no sequence needed
    given: {bridge.spans: [160 ft, 200.5 ft]}
    expect:
      placement.joints: by analysis
      placement.analysis: review
      placement.six_tenths_points: not_applicable
