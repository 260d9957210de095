examples:
  the lightest bars of the tables under a 42 in. Type S:
    title: "#4 at 10 in. and the bottom bars fall short with no legs"
    cite: MnDOT Memo 2017-01, Table 9.2.1.1
    independent: yes
    like: 42 in. Type S
    given:
      deck: {wearing_course: 0 in, overhang: 21 in}
      girders: {spacing: 5 ft, flange_width: 30 in, stool: 0 in}
      barrier: {weight: 0.58 klf, centroid: 10 in}
      bars: {top: '#4 @ 10 in', bottom: '#4 @ 9 in', overhang_end: none}
    expect:
      standard_deck.top_bars: '#4 @ 10 in'
      overhang.interior.table_bars: review
      overhang.interior.toe.flexure: not_applicable
      overhang.end.table_bars: review

  the same bars, where development lengths have grown since the memo:
    cite: MnDOT Memo 2017-01
    independent: yes
    like: the lightest bars of the tables under a 42 in. Type S
    given: {bars.standard_details_hold: no}
    expect: {overhang.interior.toe.flexure: fail, overhang.end.table_bars: not_applicable, barrier.anchorage: review}

  the same bars with a flat soffit:
    cite: MnDOT 9.2.1
    independent: yes
    like: the lightest bars of the tables under a 42 in. Type S
    given: {overhang.taper: 0.95 in}
    expect: {overhang.interior.toe.flexure: fail}

  lighter bars than the lightest:
    cite: MnDOT Memo 2017-01
    independent: yes
    like: the lightest bars of the tables under a 42 in. Type S
    given: {bars.top: '#4 @ 10.5 in'}
    expect: {overhang.interior.toe.flexure: fail, overhang.interior.table_bars: not_applicable}

  an overhang narrower than the tables assume:
    cite: MnDOT 9.2.1
    independent: yes
    like: the lightest bars of the tables under a 42 in. Type S
    given: {deck.overhang: 20.5 in}
    expect: {overhang.has_table_bars: no}

  beams closer than the tables go:
    cite: MnDOT 9.2.1
    independent: yes
    like: the lightest bars of the tables under a 42 in. Type S
    given: {girders.spacing: 3.95 ft, overhang.is_standard: yes}
    expect: {overhang.has_table_bars: no}

  beams farther apart than the tables go:
    cite: MnDOT 9.2.1
    independent: yes
    like: the lightest bars of the tables under a 42 in. Type S
    given: {girders.spacing: 15.05 ft, deck.thickness: 11 in}
    expect: {overhang.has_table_bars: no}

  a 42 in. Type S on a thicker deck of the tables:
    title: The memo asks for no hooks
    cite: MnDOT Memo 2017-01, Table 9.2.1.2
    independent: yes
    like: 42 in. Type S
    given:
      deck: {thickness: 9.25 in, overhang: 4 ft}
      girders: {type: steel, spacing: 11 ft, flange_width: 12 in, flange_thickness: 1 in}
      barrier: {weight: 0.58 klf, centroid: 10 in}
      bars: {top: '#5 @ 5.5 in', bottom: '#5 @ 6 in', overhang_end: none}
    expect: {overhang.end.table_bars: review, overhang.interior.toe.flexure: pass}
