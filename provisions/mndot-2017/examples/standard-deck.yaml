examples:
  standard deck:
    title: The design example takes its bars from the table
    cite: MnDOT 9.3 F to I, Table 9.2.1.1
    like: deck
    expect:
      standard_deck.thickness: 9 in
      standard_deck.top_bars: '#4 @ 6 in'
      standard_deck.bottom_bars: '#5 @ 7 in'
      standard_deck.bottom_longitudinal_bars: '#5 @ 10 in'
      standard_deck.top_longitudinal_bars: '#4 @ 18 in'
      standard_deck.thickness_limit: pass
      standard_deck.top_steel: pass
      standard_deck.bottom_steel: pass
      standard_deck.bottom_longitudinal_steel: pass
      standard_deck.top_longitudinal_steel: pass
      standard_deck.short_in_flexure: not_applicable
      standard_deck.overhang: review

  standard bars in a much thicker deck:
    title: Shrinkage asks for 0.148 in^2/ft, and the bars give 0.133
    cite: MnDOT Table 9.2.1.1, note 3
    independent: yes
    like: deck
    given: {deck.thickness: 14 in}
    expect: {standard_deck.top_longitudinal_steel: fail}

  standard I-beam section:
    cite: MnDOT Table 9.2.1.1
    independent: yes
    like: deck
    given: {girders.flange_width: 30 in}
    expect: {standard_deck.design_section: 10 in, standard_deck.span: 9 ft}

  standard deck on rectangular beams:
    title: A spacing between two rows takes the wider
    cite: MnDOT Table 9.2.1.1
    independent: yes
    like: deck
    given:
      deck: {thickness: 10 in, wearing_course: 0 in}
      girders: {type: precast rectangular, spacing: 13.6 ft, flange_width: 26 in}
    expect:
      standard_deck.design_section: 8.7 in
      standard_deck.thickness: 10 in
      standard_deck.top_bars: '#6 @ 6 in'
      standard_deck.bottom_bars: '#5 @ 6.5 in'
      standard_deck.bottom_longitudinal_bars: '#5 @ 8 in'
      standard_deck.top_steel: fail
      standard_deck.bottom_steel: fail
      standard_deck.bottom_longitudinal_steel: fail

  standard deck on steel beams:
    title: 10.5 ft at a skew of 15 degrees is 10.87 ft along the bars
    cite: MnDOT Table 9.2.1.2
    independent: yes
    like: deck
    given:
      deck.skew: 15 deg
      girders: {type: steel, spacing: 10.5 ft, flange_width: 12 in, web_width: 0.5 in}
      bars.top_longitudinal: '#5 @ 20 in'
    expect:
      standard_deck.design_section: 3 in
      standard_deck.span: 10.870 ft
      standard_deck.thickness: 9.25 in
      standard_deck.top_bars: '#5 @ 5.5 in'
      standard_deck.bottom_bars: '#5 @ 6 in'
      standard_deck.bottom_longitudinal_bars: '#4 @ 5 in'
      standard_deck.top_longitudinal_bars: '#4 @ 18 in'
      standard_deck.thickness_limit: fail
      standard_deck.top_longitudinal_steel: fail

  bare standard deck on steel beams:
    cite: MnDOT Table 9.2.1.2
    like: standard deck on steel beams
    given: {deck.wearing_course: 0 in}
    expect: {standard_deck.bottom_bars: '#4 @ 5 in'}

  # Each deck from here on breaks one assumption of the tables, or just keeps it.

  no standard for box girders:
    cite: MnDOT 9.2.1, assumptions of the tables
    independent: yes
    like: deck
    given: {girders.type: concrete box}
    expect: {standard_deck.design_section: out_of_range, standard_deck.top_bars: out_of_range}

  no standard beyond 15 ft:
    cite: MnDOT 9.2.1, assumptions of the tables
    independent: yes
    like: deck
    given: {girders.spacing: 15.05 ft}
    expect: {standard_deck.top_bars: out_of_range, standard_deck.fits: no}

  no standard for unequal bays:
    title: The tables rest on Table A4-1, which can be too low beside a narrow bay
    cite: MnDOT 9.2.1, assumptions of the tables
    independent: yes
    like: deck
    given: {girders.spacings: [9 ft, 6 ft, 9 ft, 9 ft, 9 ft]}
    expect: {standard_deck.top_bars: out_of_range, standard_deck.fits: no}

  no standard for a footbridge:
    cite: MnDOT 9.2.1, assumptions of the tables
    independent: yes
    like: deck
    given: {bridge.use: pedestrian, deck.top_cover: 3 in}
    expect: {standard_deck.top_bars: out_of_range, standard_deck.fits: no}

  standard in metric materials:
    cite: MnDOT 9.2.1, assumptions of the tables
    independent: yes
    like: deck
    given: {deck.fc: 27.9 MPa, deck.fy: 420 MPa}
    expect: {standard_deck.span: 9 ft, standard_deck.fits: yes}

  standard at 59 ksi:
    cite: MnDOT 9.2.1, assumptions of the tables
    independent: yes
    like: deck
    given: {deck.fy: 59 ksi}
    expect: {standard_deck.span: 9 ft, standard_deck.fits: yes}

  no standard at 4.1 ksi:
    cite: MnDOT 9.2.1, assumptions of the tables
    independent: yes
    like: deck
    given: {deck.fc: 4.1 ksi}
    expect: {standard_deck.top_bars: out_of_range, standard_deck.fits: no}

  no standard at 58.9 ksi:
    cite: MnDOT 9.2.1, assumptions of the tables
    independent: yes
    like: deck
    given: {deck.fy: 58.9 ksi}
    expect: {standard_deck.top_bars: out_of_range, standard_deck.fits: no}

  no standard at 61.1 ksi:
    cite: MnDOT 9.2.1, assumptions of the tables
    independent: yes
    like: deck
    given: {deck.fy: 61.1 ksi}
    expect: {standard_deck.top_bars: out_of_range, standard_deck.fits: no}

  no standard for stainless bars:
    cite: MnDOT 9.2.1, assumptions of the tables
    independent: yes
    like: deck
    given: {bars.material: stainless steel}
    expect: {standard_deck.top_bars: out_of_range, standard_deck.fits: no}

  no standard for more top cover:
    cite: MnDOT 9.2.1, assumptions of the tables
    independent: yes
    like: deck
    given: {deck.top_cover: 3.25 in}
    expect: {standard_deck.top_bars: out_of_range, standard_deck.fits: no}

  no standard for more bottom cover:
    cite: MnDOT 9.2.1, assumptions of the tables
    independent: yes
    like: deck
    given: {deck.bottom_cover: 1.25 in}
    expect: {standard_deck.top_bars: out_of_range, standard_deck.fits: no}

  no standard for a thicker wearing course:
    cite: MnDOT 9.2.1, assumptions of the tables
    independent: yes
    like: deck
    given: {deck.wearing_course: 2.5 in}
    expect: {standard_deck.top_bars: out_of_range, standard_deck.fits: no}

  no standard for heavier concrete:
    cite: MnDOT 9.2.1, assumptions of the tables
    independent: yes
    like: deck
    given: {concrete.unit_weight: 0.151 kcf}
    expect: {standard_deck.top_bars: out_of_range, standard_deck.fits: no}

  no standard for a heavier future surface:
    cite: MnDOT 9.2.1, assumptions of the tables
    independent: yes
    like: deck
    given: {deck.future_wearing_surface: 20.1 psf}
    expect: {standard_deck.top_bars: out_of_range, standard_deck.fits: no}

  no standard for a load modifier:
    cite: MnDOT 9.2.1, assumptions of the tables
    independent: yes
    like: deck
    given: {loads.eta_I: 1.005}
    expect: {standard_deck.top_bars: out_of_range, standard_deck.fits: no}

  no standard for a narrow flange:
    cite: MnDOT 9.2.1, assumptions of the tables
    independent: yes
    like: deck
    given: {girders.flange_width: 29.7 in}
    expect: {standard_deck.top_bars: out_of_range, standard_deck.fits: no}

  no standard for two beams:
    cite: MnDOT 9.2.1, assumptions of the tables
    independent: yes
    like: deck
    given: {girders.count: 2, girders.spacing: 14 ft}
    expect: {standard_deck.top_bars: out_of_range, standard_deck.fits: no}

  standard at 4 ft:
    cite: MnDOT 9.2.1, assumptions of the tables
    independent: yes
    like: deck
    given: {girders.spacing: 4 ft, deck.overhang: 1.75 ft}
    expect: {standard_deck.fits: yes}

  no standard under 4 ft:
    cite: MnDOT 9.2.1, assumptions of the tables
    independent: yes
    like: deck
    given: {girders.spacing: 3.99 ft, deck.overhang: 2 ft}
    expect: {standard_deck.top_bars: out_of_range, standard_deck.fits: no}

  standard on three beams:
    cite: MnDOT 9.2.1, assumptions of the tables
    independent: yes
    like: deck
    given: {girders.count: 3, girders.spacing: 7 ft}
    expect: {standard_deck.span: 7 ft, standard_deck.fits: yes}

  no standard for a narrow bridge:
    cite: MnDOT 9.2.1, assumptions of the tables
    independent: yes
    like: deck
    given: {girders.count: 3, girders.spacing: 6.98 ft}
    expect: {standard_deck.top_bars: out_of_range, standard_deck.fits: no}

  no standard for a short overhang:
    cite: MnDOT 9.2.1, assumptions of the tables
    independent: yes
    like: deck
    given: {deck.overhang: 1.745 ft}
    expect: {standard_deck.top_bars: out_of_range, standard_deck.fits: no}

  standard with a flange at its limit:
    title: A third of 29.9 in. is 10.0 in., to a tenth
    cite: MnDOT Table 9.2.1.1
    independent: yes
    like: deck
    given: {girders.flange_width: 29.9 in}
    expect: {standard_deck.fits: yes}

  metal forms under a standard deck:
    cite: MnDOT 9.2.1
    independent: yes
    given: {deck.forms: metal}
    expect: {standard_deck.no_metal_forms: fail}
