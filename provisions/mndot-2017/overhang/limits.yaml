topic: Overhang width and edge
order: 125
calculation: overhang

provisions:
  overhang.max_width:
    title: Widest overhang in general use
    cite: MnDOT Figure 9.2.1
    symbol: L_oh,lim
    unit: in
    least_of:
      beam depth: girders.depth
      share of the spacing: 40 % * girders.outer_bay
      no wheel beyond the flange: barrier.toe + 1 ft + girders.flange_width / 2

  overhang.width_limit:
    title: Overhang width
    cite: MnDOT Figure 9.2.1
    note: >-
      The figure says "generally", so this is advice. Past 40 % of the spacing, the tables and the memo
      no longer serve the overhang: it is a special design, which must pass Cases 1 to 4.
    severity: should
    detailing: yes
    unit: in
    require: deck.overhang <= max_width

  deck.min_edge_thickness:
    title: Least thickness at the edge of the deck
    cite: MnDOT Memo 2017-01
    symbol: t_edge,min
    unit: in
    greatest_of:
      deck thickness: deck.thickness
      lower limit: 9 in

  deck.edge_thickness:
    title: Thickness at the edge of the deck, the same in all spans
    cite: MnDOT Memo 2017-01
    note: With a wearing course, the slab rises beneath the barrier to the level of the gutter line.
    symbol: t_edge
    input: in
    plausible: 3 in to 36 in
    result: yes
    default: min_edge_thickness

  wingwall.coping_height:
    title: Coping height of a wingwall along the roadway
    cite: MnDOT Memo 2017-01
    note: A retaining wall that the wingwall joins takes it too. Tell the roadway designer.
    symbol: h_coping
    unit: in
    result: yes
    formula: deck.edge_thickness

  overhang.edge_limit:
    override: replace
    cite: MnDOT Memo 2017-01
    note: >-
      This is more than the 8 in. of AASHTO 13.7.3.1.2. Unless the job gives `deck.edge_thickness`,
      the plans are taken to show the memo's edge.
    until_given: Confirm that the edge of the deck is as thick as the deck, and at least 9 in.
    require: deck.edge_thickness >= deck.min_edge_thickness
