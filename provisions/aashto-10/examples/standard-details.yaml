examples:
  a standard plan that is older than these lengths:
    cite: AASHTO A13.1
    independent: yes
    given: {barrier.type: 36 in. Type S, deck.wearing_course: 2 in}
    expect: {barrier.anchorage: review}

  the owner keeps it in force:
    cite: AASHTO A13.1
    independent: yes
    like: a standard plan that is older than these lengths
    given: {bars.standard_details_hold: yes}
    expect: {barrier.anchorage: not_applicable}
