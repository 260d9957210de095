examples:
  deck continuous over a pier:
    cite: MnDOT 9.2.1, 9.3 I
    independent: yes
    like: deck
    given: {bridge.continuity: continuous deck, bars.pier_added: '#6 @ 9 in', deck.skew: 20 deg}
    expect:
      pier.added.A_s_required: 0.58667 in^2/ft
      pier.added_steel: pass
      pier.through_bars: review
      pier.added_layout: review
      pier.sawcut: review
      pier.polystyrene: not_applicable
      pier.negative_moment: not_applicable
      pier.top_steel: not_applicable

  added bars too far apart:
    cite: MnDOT 9.2.1, 9.3 I
    independent: yes
    like: deck continuous over a pier
    given: {bars.pier_added: '#7 @ 9.05 in', deck.skew: 20.1 deg}
    expect: {pier.added_steel: fail, pier.polystyrene: review}

  no added bars:
    cite: MnDOT 9.2.1
    independent: yes
    like: deck continuous over a pier
    given: {bars.pier_added: none}
    expect: {pier.added_steel: fail}

  joints at the piers:
    cite: MnDOT 9.2.1
    independent: yes
    like: deck
    given: {bridge.continuity: simple spans, deck.skew: 30 deg}
    expect:
      pier.through_bars: not_applicable
      pier.added_steel: not_applicable
      pier.sawcut: not_applicable
      pier.polystyrene: not_applicable

  continuous steel beams:
    cite: MnDOT Figure 9.2.1.9
    independent: yes
    given:
      bridge.continuity: continuous girders
      girders: {type: steel, count: 3, spacing: 10.5 ft}
      bars: {pier_top: '#4 @ 18 in', pier_bottom: '#4 @ 6 in'}
    expect:
      pier.standard_top_bars: '#4 @ 18 in'
      pier.standard_bottom_bars: '#4 @ 6 in'
      pier.top_steel: pass
      pier.bottom_steel: pass
      pier.negative_moment: review
      pier.steel_beam_layout: review

  the through bars alone, against 1 % of the deck:
    cite: AASHTO 6.10.1.7
    independent: yes
    like: continuous steel beams
    given: {deck.thickness: 9 in, bars.pier_added: none}
    expect: {'pier.minimum_steel[ratio]': 2.025, pier.top_share: fail}

  continuous steel beams at 10.55 ft:
    cite: MnDOT Figure 9.2.1.9
    independent: yes
    like: continuous steel beams
    given: {girders.spacing: 10.55 ft}
    expect:
      pier.standard_top_bars: '#5 @ 18 in'
      pier.standard_bottom_bars: '#4 @ 6 in'
      pier.top_steel: fail
      pier.bottom_steel: pass

  continuous steel beams at 12.5 ft:
    cite: MnDOT Figure 9.2.1.9
    independent: yes
    like: continuous steel beams
    given: {girders.spacing: 12.5 ft}
    expect:
      pier.standard_top_bars: '#5 @ 18 in'
      pier.standard_bottom_bars: '#4 @ 6 in'
      pier.top_steel: fail
      pier.bottom_steel: pass

  continuous steel beams at 12.55 ft:
    cite: MnDOT Figure 9.2.1.9
    independent: yes
    like: continuous steel beams
    given: {girders.spacing: 12.55 ft}
    expect:
      pier.standard_top_bars: '#6 @ 18 in'
      pier.standard_bottom_bars: '#5 @ 6 in'
      pier.top_steel: fail
      pier.bottom_steel: fail

  continuous steel beams at 14.5 ft:
    cite: MnDOT Figure 9.2.1.9
    independent: yes
    like: continuous steel beams
    given: {girders.spacing: 14.5 ft}
    expect:
      pier.standard_top_bars: '#6 @ 18 in'
      pier.standard_bottom_bars: '#5 @ 6 in'
      pier.top_steel: fail
      pier.bottom_steel: fail

  continuous steel beams beyond the figure:
    cite: MnDOT Figure 9.2.1.9
    independent: yes
    like: continuous steel beams
    given: {girders.spacing: 14.55 ft}
    expect: {pier.top_steel: out_of_range, pier.bottom_steel: out_of_range}

  two continuous steel beams:
    cite: MnDOT Figure 9.2.1.9
    independent: yes
    like: continuous steel beams
    given: {girders.count: 2}
    expect: {pier.top_steel: out_of_range}
