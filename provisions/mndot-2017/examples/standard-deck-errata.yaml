# Of the 147 transverse entries in the two tables, these nine fall short in flexure. Each is worked
# on its table's own assumptions. tests/packs/test_mndot_tables.py works all the rest.

examples:
  Table 9.2.1.1 at 5 ft, bottom bars without a wearing course:
    cite: MnDOT Table 9.2.1.1
    independent: yes
    like: deck
    given:
      deck: {thickness: 9 in, wearing_course: 0 in, overhang: 2 ft}
      girders: {type: precast I, flange_width: 30 in, spacing: 5 ft}
      bars.bottom: '#4 @ 9 in'
      bars.top: '#4 @ 8 in'
    expect:
      standard_deck.short_in_flexure: review
      standard_deck.bottom_bars: '#4 @ 9 in'
      positive.flexure[ratio]: 1.0103
      positive.flexure:
        printed: pass
        computed: fail
        erratum: 'our copy prints #4 @ 9 in., where the moment is 1.0 % over the resistance; probably rounding'

  Table 9.2.1.1 at 10 ft, bottom bars without a wearing course:
    cite: MnDOT Table 9.2.1.1
    independent: yes
    like: deck
    given:
      deck: {thickness: 9 in, wearing_course: 0 in, overhang: 2 ft}
      girders: {type: precast I, flange_width: 30 in, spacing: 10 ft}
      bars.bottom: '#4 @ 5.5 in'
    expect:
      standard_deck.bottom_bars: '#4 @ 5.5 in'
      positive.flexure[ratio]: 1.0079
      positive.flexure:
        printed: pass
        computed: fail
        erratum: 'our copy prints #4 @ 5.5 in., where the moment is 0.8 % over the resistance; probably rounding'

  Table 9.2.1.1 at 12 ft, top bars on rectangular beams:
    cite: MnDOT Table 9.2.1.1
    independent: yes
    like: deck
    given:
      deck: {thickness: 9 in, wearing_course: 2 in, overhang: 2 ft}
      girders: {type: precast rectangular, flange_width: 26.1 in, spacing: 12 ft}
      bars.top: '#5 @ 5.5 in'
      bars.bottom: '#5 @ 5 in'
    expect:
      standard_deck.short_in_flexure: review
      standard_deck.top_bars: '#5 @ 5.5 in'
      negative.flexure[ratio]: 1.0060
      negative.flexure:
        printed: pass
        computed: fail
        erratum: 'our copy prints #5 @ 5.5 in., where the moment is 0.6 % over the resistance; probably rounding'

  Table 9.2.1.1 at 13.5 ft, bottom bars with a wearing course:
    cite: MnDOT Table 9.2.1.1
    independent: yes
    like: deck
    given:
      deck: {thickness: 9.75 in, wearing_course: 2 in, overhang: 2 ft}
      girders: {type: precast I, flange_width: 30 in, spacing: 13.5 ft}
      bars.bottom: '#6 @ 7.5 in'
    expect:
      standard_deck.bottom_bars: '#6 @ 7.5 in'
      positive.flexure[ratio]: 1.0022
      positive.flexure:
        printed: pass
        computed: fail
        erratum: 'our copy prints #6 @ 7.5 in., where the moment is 0.2 % over the resistance; probably rounding'

  Table 9.2.1.2 at 5 ft, bottom bars without a wearing course:
    cite: MnDOT Table 9.2.1.2
    independent: yes
    like: deck
    given:
      deck: {thickness: 9 in, wearing_course: 0 in, overhang: 2 ft}
      girders: {type: steel, flange_width: 12 in, spacing: 5 ft}
      bars.bottom: '#4 @ 9 in'
      bars.top: '#4 @ 8 in'
    expect:
      standard_deck.short_in_flexure: review
      standard_deck.bottom_bars: '#4 @ 9 in'
      positive.flexure[ratio]: 1.0103
      positive.flexure:
        printed: pass
        computed: fail
        erratum: 'our copy prints #4 @ 9 in., where the moment is 1.0 % over the resistance; probably rounding'

  Table 9.2.1.2 at 10 ft, bottom bars without a wearing course:
    cite: MnDOT Table 9.2.1.2
    independent: yes
    like: deck
    given:
      deck: {thickness: 9 in, wearing_course: 0 in, overhang: 2 ft}
      girders: {type: steel, flange_width: 12 in, spacing: 10 ft}
      bars.bottom: '#4 @ 5.5 in'
    expect:
      standard_deck.bottom_bars: '#4 @ 5.5 in'
      positive.flexure[ratio]: 1.0079
      positive.flexure:
        printed: pass
        computed: fail
        erratum: 'our copy prints #4 @ 5.5 in., where the moment is 0.8 % over the resistance; probably rounding'

  Table 9.2.1.2 at 13 ft, bottom bars without a wearing course:
    cite: MnDOT Table 9.2.1.2
    independent: yes
    like: deck
    given:
      deck: {thickness: 10.25 in, wearing_course: 0 in, overhang: 2 ft}
      girders: {type: steel, flange_width: 12 in, spacing: 13 ft}
      bars.bottom: '#5 @ 7.5 in'
    expect:
      standard_deck.bottom_bars: '#5 @ 7.5 in'
      positive.flexure[ratio]: 1.0031
      positive.flexure:
        printed: pass
        computed: fail
        erratum: 'our copy prints #5 @ 7.5 in., where the moment is 0.3 % over the resistance; probably rounding'

  Table 9.2.1.2 at 13.5 ft, bottom bars with a wearing course:
    cite: MnDOT Table 9.2.1.2
    independent: yes
    like: deck
    given:
      deck: {thickness: 10.5 in, wearing_course: 2 in, overhang: 2 ft}
      girders: {type: steel, flange_width: 12 in, spacing: 13.5 ft}
      bars.bottom: '#5 @ 6 in'
    expect:
      standard_deck.bottom_bars: '#5 @ 6 in'
      positive.flexure[ratio]: 1.0016
      positive.flexure:
        printed: pass
        computed: fail
        erratum: 'our copy prints #5 @ 6 in., where the moment is 0.2 % over the resistance; probably rounding'

  Table 9.2.1.2 at 14 ft, bottom bars with a wearing course:
    cite: MnDOT Table 9.2.1.2
    independent: yes
    like: deck
    given:
      deck: {thickness: 10.75 in, wearing_course: 2 in, overhang: 2 ft}
      girders: {type: steel, flange_width: 12 in, spacing: 14 ft}
      bars.bottom: '#5 @ 6 in'
    expect:
      standard_deck.bottom_bars: '#5 @ 6 in'
      positive.flexure[ratio]: 1.0045
      positive.flexure:
        printed: pass
        computed: fail
        erratum: 'our copy prints #5 @ 6 in., where the moment is 0.4 % over the resistance; probably rounding'
