topic: Longitudinal steel over piers
order: 210
calculation: piers

where:
  precast: girders.type in ("precast I", "precast rectangular")
  deck_alone: bridge.continuity == "continuous deck"
  continuous_steel: bridge.continuity == "continuous girders" and girders.is_steel

provisions:
  pier.through_bars:
    title: Longitudinal bars run on over the piers
    cite: MnDOT 9.2.1
    applies_if: bridge.continuity != "simple spans"
    review: Detail the temperature and distribution bars with no break at a pier.

  # The deck alone is continuous.

  pier.added.A_s_required:
    title: "Added steel required: two #6 between each pair of top bars, which stand 18 in. apart"
    cite: MnDOT 9.3 I
    symbol: A_s,req
    unit: in^2/ft
    formula: 2 * 0.44 in^2 / 18 in

  pier.added_steel:
    title: Steel added over a pier
    cite: MnDOT 9.2.1, 9.3 I
    applies_if: deck_alone
    require:
      bars are added: bars.pier_added != none
      area: added.A_s >= added.A_s_required
      two in each 18 in.: added.s <= 9 in

  pier.added_layout:
    title: Layout of the added bars
    cite: MnDOT Figure 9.2.1.8
    applies_if: deck_alone
    review: >-
      Set the added bars so that the top mat has a bar every 6 in. Take their lengths from the
      figure, which is not encoded.

  pier.sawcut:
    title: Sawcut over the pier
    cite: MnDOT 9.2.1, Figure 9.2.1.10
    applies_if: deck_alone and precast
    review: Show a sawcut through part of the deck's depth at each pier, filled with sealant.

  pier.polystyrene:
    title: Polystyrene at the beam corners
    cite: MnDOT 9.2.1, Figure 9.2.1.10
    applies_if: bridge.continuity != "simple spans" and precast and deck.skew > 20 deg
    review: Show polystyrene on the corners of the beams, to keep the crack over the pier straight.

  # The girders are continuous too.

  pier.negative_moment:
    title: Negative moment over the pier
    cite: MnDOT 9.2.1
    applies_if: bridge.continuity == "continuous girders"
    review: >-
      The longitudinal bars must carry the factored negative moment of the composite girder.
      That is part of the girder design, and is not checked here.

  pier.through_table:
    title: Through bars over the piers of continuous steel beams
    cite: MnDOT Figure 9.2.1.9
    valid_if:
      three or more beams: girders.count >= 3
      a spacing up to 14.5 ft, beyond which the design is special: girders.spacing <= 14.5 ft
    columns: {spacing: ft, bottom: bars, top: bars}
    table: |
      spacing, bottom,    top
      10.5,    #4 @ 6 in, #4 @ 18 in
      12.5,    #4 @ 6 in, #5 @ 18 in
      14.5,    #5 @ 6 in, #6 @ 18 in

  pier.standard_top_bars:
    title: Top through bars in the figure
    cite: MnDOT Figure 9.2.1.9
    symbol: bars_top,std
    gives: bars
    lookup: through_table
    next_higher: {spacing: girders.spacing}
    read: top

  pier.standard_top:
    title: top through bars in the figure
    use: [bar_size, bar_layer]
    with: {bars: pier.standard_top_bars}

  pier.top_steel:
    title: Top through steel
    cite: MnDOT Figure 9.2.1.9
    applies_if: continuous_steel
    require:
      area: top.A_s >= standard_top.A_s
      spacing: top.s <= standard_top.s

  pier.standard_bottom_bars:
    title: Bottom through bars in the figure
    cite: MnDOT Figure 9.2.1.9
    symbol: bars_bot,std
    gives: bars
    lookup: through_table
    next_higher: {spacing: girders.spacing}
    read: bottom

  pier.standard_bottom:
    title: bottom through bars in the figure
    use: [bar_size, bar_layer]
    with: {bars: pier.standard_bottom_bars}

  pier.bottom_steel:
    title: Bottom through steel
    cite: MnDOT Figure 9.2.1.9
    note: The distribution steel runs through too, and may be the heavier.
    applies_if: continuous_steel
    require:
      area: bottom.A_s >= standard_bottom.A_s
      spacing: bottom.s <= standard_bottom.s

  pier.minimum_steel:
    override: replace
    cite: AASHTO 6.10.1.7
    via: MnDOT 9.2.1, which demands it; two public sources for the area and size, and one for the rest
    calculation: [interior, piers]

  pier.top_share:
    override: replace
    cite: AASHTO 6.10.1.7
    via: two public sources
    note: The article only prefers this share, so it is advice.
    calculation: [interior, piers]

  pier.steel_beam_layout:
    title: Added bars and splices over continuous steel beams
    cite: MnDOT 9.2.1, Figure 9.2.1.9
    applies_if: continuous_steel
    review: >-
      Take the layout and the lengths of the added top bars from the figure, which is not encoded.
      Keep splices away from the pier, on alternate sides of it.
