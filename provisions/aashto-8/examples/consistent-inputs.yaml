# Inputs that disagree with one another, or with a default, must not ease a check.

examples:
  a width within an inch of the framing:
    cite: Project data, by reading
    independent: yes
    like: interior deck
    given: {deck.width: 624.95 in}
    expect: {deck.framed_width: 52 ft, deck.width_mismatch: not_applicable}

  a width beyond the framing:
    cite: Project data, by reading
    independent: yes
    like: interior deck
    given: {deck.width: 625.05 in}
    expect: {deck.width_mismatch: review}

  a width left over from a narrower deck:
    title: The girders take up 52 ft, with 49 ft between the barriers
    cite: AASHTO 3.6.1.1.1 and 5.10.6, by a separate calculation
    independent: yes
    like: interior deck
    given: {deck.width: 20 ft}
    expect:
      deck.width_mismatch: review
      live_load.design_lanes: 1
      strip.lanes: 4
      shrinkage.A_s_calculated: 0.096114 in^2/ft

  a width too small for girders that carry 20 ft of roadway:
    cite: AASHTO 3.6.1.1.1, by reading
    independent: yes
    like: a width left over from a narrower deck
    given: {girders: {count: 3, spacing: 8 ft}}
    expect: {strip.lanes: 2}

  a width too small for girders that carry 19.9 ft of roadway:
    cite: AASHTO 3.6.1.1.1, by reading
    independent: yes
    like: a width left over from a narrower deck
    given: {girders: {count: 3, spacing: 7.95 ft}}
    expect: {strip.lanes: 1}

  a width too small for girders that carry 35.9 ft of roadway:
    cite: AASHTO 3.6.1.1.1, by reading
    independent: yes
    like: a width left over from a narrower deck
    given: {girders: {count: 5, spacing: 7.975 ft}}
    expect: {strip.lanes: 2}

  the lightest concrete that takes the defaults:
    cite: MnDOT 9.3 A, by reading
    independent: yes
    given: {concrete.unit_weight: 0.145 kcf}
    expect: {concrete.plain_unit_weight: 0.145 kcf, concrete.lambda: 1}

  lighter concrete:
    cite: MnDOT 9.3 A, by reading
    independent: yes
    given: {concrete.unit_weight: 0.144 kcf}
    expect: {concrete.plain_unit_weight: 0.139 kcf, concrete.lambda: 1}

  a load modifier under 1:
    cite: AASHTO 1.3.3 to 1.3.5, by reading
    independent: yes
    given: {loads.eta_I: 0.99}
    expect: {loads.eta: out_of_range}

  a load modifier under 1, given outright:
    cite: AASHTO 1.3.3 to 1.3.5, by reading
    independent: yes
    given: {loads.eta: 0.95}
    expect: {loads.eta: 0.95}
