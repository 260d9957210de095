examples:
  between two rows:
    cite: Ohio BDM Figure 309-3, by arithmetic
    independent: yes
    like: span of 9 ft
    given: {girders.spacing: 122 in}
    expect:
      standard_deck.span: 9.6458 ft
      standard_deck.cut_off: 48.0 in
      standard_deck.thickness_limit: fail
      standard_deck.top.steel[ratio]: 1.0952   # 5.75 / 5.25

  just past the last row with an added bar:
    cite: Ohio BDM Figure 309-3, by arithmetic
    independent: yes
    like: span of 9 ft
    given: {deck.effective_span: 12.01 ft}
    expect: {standard_deck.extra_bar: not_applicable}

  just short of the last row with an added bar:
    cite: Ohio BDM Figure 309-3, by arithmetic
    independent: yes
    like: span of 9 ft
    given: {deck.effective_span: 11.8 ft}
    expect: {standard_deck.extra_size: 4}

  shorter than the first row:
    cite: Ohio BDM Figure 309-3, by arithmetic
    independent: yes
    like: span of 9 ft
    given: {deck.effective_span: 5.2 ft}
    expect: {standard_deck.extra_size: 5, standard_deck.thickness: 8.50 in}

  at every limit:
    cite: Ohio BDM Figure 309-3, by arithmetic
    independent: yes
    like: span of 9 ft
    given:
      girders.spacing: 15 ft
      deck.effective_span: 14 ft
      concrete.unit_weight: 0.145 kcf
    expect: {standard_deck.span: 14.00 ft}

  three beams:
    cite: Ohio BDM Figure 309-3, by arithmetic
    independent: yes
    like: span of 9 ft
    given: {girders.count: 3}
    expect: {standard_deck.span: out_of_range}

  beams too far apart:
    cite: Ohio BDM Figure 309-3, by arithmetic
    independent: yes
    like: span of 9 ft
    given: {girders.spacing: 15.25 ft, deck.effective_span: 13 ft}
    expect: {standard_deck.span: out_of_range}

  too long a span:
    cite: Ohio BDM Figure 309-3, by arithmetic
    independent: yes
    like: span of 9 ft
    given: {deck.effective_span: 14.25 ft}
    expect: {standard_deck.span: out_of_range}

  too wide an overhang:
    cite: Ohio BDM Figure 309-3, by arithmetic
    independent: yes
    like: span of 9 ft
    given: {right.deck.overhang: 4.25 ft}
    expect: {standard_deck.span: out_of_range}

  another railing:
    cite: Ohio BDM Figure 309-3, by arithmetic
    independent: yes
    like: span of 9 ft
    given: {barrier.type: custom}
    expect: {standard_deck.span: out_of_range}

  a taller railing:
    cite: Ohio BDM Figure 309-3, by arithmetic
    independent: yes
    like: span of 9 ft
    given: {barrier.height: 54 in}
    expect: {standard_deck.span: out_of_range}

  a TL-4 railing on a TL-5 bridge:
    cite: Ohio BDM Figure 309-3, by arithmetic
    independent: yes
    like: span of 9 ft
    given: {barrier: {type: SBR-3-20, test_level: TL-5}}
    expect: {standard_deck.span: out_of_range}

  a heavier railing:
    cite: Ohio BDM Figure 309-3, by arithmetic
    independent: yes
    like: span of 9 ft
    given: {barrier: {type: SBR-3-20, weight: 0.56 klf}}
    expect: {standard_deck.span: out_of_range}

  the weight of the railing, rounded up:
    cite: Ohio BDM Figure 309-3, by arithmetic
    independent: yes
    like: span of 9 ft
    given: {barrier: {type: SBR-3-20, weight: 0.55 klf}}
    expect: {standard_deck.has_railing: yes, standard_deck.railing_bars: review}

  a railing with its drawing's bars:
    cite: Ohio BDM Figure 309-3, by arithmetic
    independent: yes
    like: span of 9 ft
    given: {barrier.type: SBR-1-20}
    expect: {standard_deck.has_railing: yes, 'standard_deck.railing_bars[ratio]': 1.000}

  a railing with closer bars:
    cite: Ohio BDM Figure 309-3, by arithmetic
    independent: yes
    like: span of 9 ft
    given: {barrier.vertical_bars: '#5 @ 6 in'}
    expect: {'standard_deck.railing_bars[ratio]': 2.000}

  a railing with larger bars:
    cite: Ohio BDM Figure 309-3, by arithmetic
    independent: yes
    like: span of 9 ft
    given: {barrier: {type: SBR-1-20, vertical_bars: '#7 @ 12 in'}}
    expect: {standard_deck.railing_bars: fail}

  other bars in place of the top bars near joints:
    cite: Ohio BDM Figure 309-3, by arithmetic
    independent: yes
    like: span of 9 ft
    given: {bars: {overhang_end: '#4 @ 12 in', overhang_end_replaces: yes}}
    expect: {standard_deck.span: out_of_range}

  larger longitudinal bars:
    cite: Ohio BDM Figure 309-3, by arithmetic
    independent: yes
    like: span of 9 ft
    given: {bars.upper_depth: 0.625 in}
    expect: {standard_deck.span: out_of_range}

  a sidewalk:
    cite: Ohio BDM Figure 309-3, by arithmetic
    independent: yes
    like: span of 9 ft
    given: {sidewalk.width: 5 ft}
    expect: {standard_deck.span: out_of_range}

  a median barrier:
    cite: Ohio BDM Figure 309-3, by arithmetic
    independent: yes
    like: span of 9 ft
    given: {deck.line_loads: [{name: median, x: 18 ft, weight: 0.6 klf}]}
    expect: {standard_deck.span: out_of_range}

  asphalt:
    cite: Ohio BDM Figure 309-3, by arithmetic
    independent: yes
    like: span of 9 ft
    given: {deck.asphalt_thickness: 3 in}
    expect: {standard_deck.span: out_of_range}

  metal forms:
    cite: Ohio BDM Figure 309-3, by arithmetic
    independent: yes
    like: span of 9 ft
    given: {deck.forms: metal}
    expect: {standard_deck.span: out_of_range}

  the added bar:
    cite: Ohio BDM Figure 309-3, by arithmetic
    independent: yes
    like: span of 9 ft
    given: {bars: {overhang_added: '#4 @ 5.75 in', overhang_added_reach: 54 in}}
    expect: {standard_deck.extra_bar: pass, standard_deck.thickness_limit: pass, standard_deck.left_to_the_engineer: review}

  the added bar, cut short:
    cite: Ohio BDM Figure 309-3, by arithmetic
    independent: yes
    like: the added bar
    given: {bars.overhang_added_reach: 48 in}
    expect: {'standard_deck.extra_bar[ratio]': 1.125}

  no added bar:
    cite: Ohio BDM Figure 309-3, by arithmetic
    independent: yes
    like: span of 9 ft
    expect: {standard_deck.extra_bar: fail}

  a TST-1-99:
    cite: Ohio BDM Figure 309-3, by arithmetic
    independent: yes
    like: span of 9 ft
    given: {barrier.type: TST-1-99}
    expect:
      standard_deck.overhang_thickness: 18.0 in
      standard_deck.thickness_limit: fail
      barrier.kind: post and beam

  a TST-2-21:
    cite: Ohio BDM Figure 309-3, by arithmetic
    independent: yes
    like: span of 9 ft
    given: {barrier.type: TST-2-21, overhang.thickening: 11.25 in}
    expect: {standard_deck.overhang_thickness: 20.0 in, standard_deck.thickness_limit: pass}
