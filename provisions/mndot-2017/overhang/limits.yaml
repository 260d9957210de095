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
      share of the spacing: 40 % * girders.spacing
      no wheel beyond the flange: barrier.toe + 1 ft + girders.flange_width / 2

  overhang.width_limit:
    title: Overhang width
    cite: MnDOT Figure 9.2.1
    severity: should
    detailing: yes
    unit: in
    require: deck.overhang <= max_width

  deck.edge_thickness:
    title: Thickness at the edge of the deck, the same in all spans
    cite: MnDOT Memo 2017-01
    note: With a wearing course, the slab rises beneath the barrier to the level of the gutter line.
    symbol: t_edge
    unit: in
    result: yes
    greatest_of:
      deck thickness: deck.thickness
      lower limit: 9 in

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
    cite: AASHTO 13.7.3.1.2
    via: one public source, TCVN 11823
    note: The slab rises beneath the barrier, so its edge is as thick as the whole deck.
    until_given: Confirm that the edge of the deck is thick enough to carry a parapet.
    require: deck.edge_thickness >= 8 in
