examples:
  WF74G girder:
    cite: WSDOT Appendix 5-B1, Example
    given:
      deck.thickness: 7.5 in
      deck.cross_slope: 4 %
      girders.flange_width: 49 in
      girders.length: 144.4 ft
      girders.camber: 7.55 in
      girders.slab_deflection: 2.57 in
      girders.plumb: yes
      road.simple_alignment: yes
      road.horizontal_curve: yes
      road.radius: 9500 ft
      road.vertical_curve: yes
      road.entry_grade: 2.4 %
      road.exit_grade: -3.2 %
      road.vertical_curve_length: 800 ft
      haunch.crossed_by_drain: no
    expect:
      haunch.fillet: 0.75 in
      haunch.fillet_effect: 8.25 in
      haunch.camber_effect: 4.98 in
      haunch.central_angle: 0.87 deg
      haunch.curve_length: 144.4 ft
      haunch.horizontal_effect: 0.13 in
      haunch.grade_change: -5.6 %
      haunch.vertical_effect: -2.19 in
      haunch.profile_effect: -2.06 in
      haunch.orientation_effect: 0.98 in
      haunch.sum_of_effects: 12.15 in
      haunch.A: 12.25 in
      haunch.A[minimum]: 9.23 in

  sag on a tight curve:
    cite: WSDOT Appendix 5-B1
    independent: yes
    like: WF74G girder
    given: {road.radius: 900 ft, road.entry_grade: -2.4 %, road.exit_grade: 3.2 %}
    expect:
      haunch.horizontal_effect: 1.3931 in
      haunch.vertical_effect: 2.1894 in
      haunch.A: 17.750 in
      haunch.midspan_depth: 9.1875 in

  high crest:
    cite: WSDOT Appendix 5-B1
    independent: yes
    like: WF74G girder
    given: {road.horizontal_curve: no, girders.camber: 2.67 in}
    expect: {haunch.A: 9.230 in, haunch.stirrup_length: review}

  lower crest:
    cite: WSDOT Appendix 5-B1
    independent: yes
    like: WF74G girder
    given: {road.horizontal_curve: no, girders.camber: 2.8 in}
    expect: {haunch.A: 9.230 in, haunch.stirrup_length: not_applicable}

  straight tub under a drain:
    cite: WSDOT Appendix 5-B1
    independent: yes
    like: WF74G girder
    given:
      road.horizontal_curve: no
      road.vertical_curve: no
      girders.plumb: no
      girders.camber: 2.8 in
      haunch.crossed_by_drain: yes
    expect: {'haunch.A[sum of the effects]': 8.500 in, haunch.A: 9.000 in}

  complex alignment:
    cite: WSDOT Appendix 5-B1
    independent: yes
    like: WF74G girder
    given: {road.simple_alignment: no}
    expect: {haunch.profile_effect: out_of_range, haunch.orientation_effect: out_of_range}

  girder longer than the vertical curve:
    cite: WSDOT Appendix 5-B1
    independent: yes
    like: WF74G girder
    given: {road.vertical_curve_length: 100 ft}
    expect: {haunch.A: out_of_range}
