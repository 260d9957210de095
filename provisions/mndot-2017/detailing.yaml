topic: Detailing
order: 240
calculation: detailing

provisions:
  bars.direction:
    title: Direction of the transverse bars
    cite: MnDOT 9.2.1
    note: Bars that follow the skew have their spacing dimensioned along the edge of the deck.
    symbol: direction
    gives: [parallel to the skew, square to the roadway]
    result: yes
    cases:
      skew of 20 degrees or less:
        when: deck.skew <= 20 deg
        value: parallel to the skew
      greater skew: square to the roadway

  detailing.uniform_deck:
    title: One deck through all spans
    cite: MnDOT 9.2.1
    review: >-
      Where the beam spacing varies, the widest sets the thickness of the deck and of its edge in
      every span, and the distribution steel between expansion joints. On a skew, carry the bars of
      the wider spacing on until they are wholly clear of its span.

  detailing.straight_bars:
    title: Shape of the transverse bars
    cite: MnDOT 9.2.1
    review: Use straight bars in both mats, but for the hooks that the overhang needs near joints.

  detailing.acute_corners:
    title: Acute corners
    cite: MnDOT 9.2.1, Figure 9.2.1.1
    note: The manual does not say how much skew is high, so this is raised for any skew.
    applies_if: deck.skew > 0
    review: >-
      If the skew is high, give each acute corner two more #5 top bars, 10 ft long and 5 in. apart,
      beside the two #5 along the joint; a fan of shortening transverse bars; and a bent bar that
      ties the outer longitudinal bar to the end bar.

  deck.end_projection:
    title: Reach of the deck beyond the end diaphragm
    cite: Project data
    symbol: L_end
    input: in
    plausible: 0 in to 120 in

  detailing.end_tie:
    title: Tie at the end of the deck
    cite: MnDOT 9.2.1
    applies_if: deck.end_projection > 1 ft
    review: Show a longitudinal tie in the part of the deck beyond the diaphragm.

  sidewalk.curb_height:
    override: replace
    cite: MnDOT 9.2.1
    default:
      cases:
        the standard height: {when: sidewalk.in_front, formula: 6 in}
        level with the roadway: 0 in

  sidewalk.standard_height:
    title: Sidewalk of the standard height
    cite: MnDOT 9.2.1
    applies_if: curb_height > 0
    note: The manual gives a standard height, not a limit, so this is advice.
    severity: should
    detailing: yes
    require: curb_height == 6 in

  detailing.sidewalk_section:
    title: Deck beneath a sidewalk or path
    cite: MnDOT Figures 9.2.1.4 and 9.2.1.5
    applies_if: sidewalk.curb_height > 0
    review: >-
      The walk's top edge stands 1 in. outside the gutter line. On a crowned deck, run the soffit at
      the roadway's slope out to the fascia beam. With the walk on the high side of a superelevated
      deck, set that beam so that the slab is nowhere more than 2 in. thinner than the deck.

  detailing.medians:
    title: Medians, and shoulders that slope to a barrier
    cite: MnDOT 9.2.1, Figures 9.2.1.6 and 9.2.1.7
    review: >-
      A median takes the shape and height of the one on the approach, with a split cap if the
      Regional Bridge Construction Engineer asks for one. Where both shoulders slope to a median
      barrier, see that the beams beside it keep a positive stool.

  deck.cross_slope:
    title: Steepest crown or superelevation slope
    cite: Project data
    symbol: s_x
    input: '%'
    plausible: 0 % to 15 %

  overhang.soffit_rise:
    title: Rise of the soffit from the flange to the edge, where the deck falls toward that edge
    cite: MnDOT 9.2.1, Memo 2017-01
    note: The top of the edge is level with the gutter line.
    symbol: h_rise
    unit: in
    formula: deck.thickness + taper - deck.cross_slope * max(clear_width - barrier.gutter, 0 in) - deck.edge_thickness

  overhang.soffit_slope:
    title: The soffit is higher at the edge than beside the flange
    cite: MnDOT 9.2.1
    detailing: yes
    require: soffit_rise > 0
