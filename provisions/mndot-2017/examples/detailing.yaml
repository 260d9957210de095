examples:
  details of a square deck:
    cite: MnDOT 9.2.1
    independent: yes
    given: {deck: {skew: 0 deg, end_projection: 12 in}, sidewalk.curb_height: 0 in}
    expect:
      detailing.acute_corners: not_applicable
      detailing.end_tie: not_applicable
      sidewalk.standard_height: not_applicable
      detailing.sidewalk_section: not_applicable
      detailing.uniform_deck: review
      detailing.straight_bars: review
      detailing.medians: review

  details at a skew of 20 degrees:
    cite: MnDOT 9.2.1
    independent: yes
    given:
      deck: {skew: 20 deg, end_projection: 12.05 in}
      sidewalk.curb_height: 6 in
      girders.spacing: 9 ft
    expect:
      bars.direction: parallel to the skew
      girders.design_span: 9.5776 ft
      detailing.acute_corners: review
      detailing.end_tie: review
      sidewalk.standard_height: pass
      detailing.sidewalk_section: review

  details at a greater skew:
    cite: MnDOT 9.2.1
    independent: yes
    given: {deck.skew: 20.1 deg, sidewalk.curb_height: 8 in, girders.spacing: 9 ft}
    expect:
      bars.direction: square to the roadway
      girders.design_span: 9 ft
      sidewalk.standard_height: fail
