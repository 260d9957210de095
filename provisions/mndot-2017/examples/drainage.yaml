examples:
  drains at their limits:
    cite: MnDOT 9.1.1
    independent: yes
    given: {bridge.length: 500 ft, drains: {provided: yes, extension: 1 in, least_grade: 5 %}}
    expect:
      drains.need: not_applicable
      drains.discouraged: review
      drains.min_extension[ratio]: 1.000
      drains.max_extension[capacity]: 12 in
      drains.grade_limit[ratio]: 1.000
      drains.surface: review
      drains.outlets: review
      drains.permits: review

  poor drains on a long bridge:
    cite: MnDOT 9.1.1
    independent: yes
    like: drains at their limits
    given: {bridge.length: 501 ft, drains.extension: 12.5 in, drains.least_grade: 4.9 %}
    expect:
      drains.need: review
      drains.discouraged: not_applicable
      drains.max_extension: fail
      drains.grade_limit: fail

  no drains:
    cite: MnDOT 9.1.1
    independent: yes
    like: drains at their limits
    given: {drains.provided: no}
    expect: {drains.min_extension: not_applicable, drains.outlets: not_applicable}
