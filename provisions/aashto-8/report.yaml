# How the standard report gathers topics, and what it lists for the plans.

report:
  headings:
    Loads and the design strip: [Loads and load factors, Design strip, Loads at the edge of the deck]
    Strip analysis, the model: [Strip analysis]
    Strip analysis, negative moment: ["Strip analysis, negative moment"]
    Strip analysis, positive moment: ["Strip analysis, positive moment"]
    Design moments: [Live load moments, Dead load moment, Design moments]
    Transverse steel: ["Top steel, for negative moment", "Bottom steel, for positive moment"]
    Longitudinal steel, and bar spacing:
      - Bottom longitudinal steel
      - Top longitudinal steel
      - Spacing of the bars
    Barrier:
      - Barrier
      - Railing design forces
      - Flexural resistance of the barrier
      - Yield line of the barrier
      - Shear between the barrier and the deck
      - Bars that tie the barrier to the deck
    Overhang, its sections and loads:
      - Overhang width and edge
      - Width and edge of the overhang
      - Overhang sections and dead load
      - Live load on the overhang
    Collision on the overhang:
      - Collision force for the overhang
      - Collision in the interior region
      - Collision in the end region
    Vertical loads on the overhang: [Vertical loads on the overhang, A wheel beside a joint]
    First bay:
      - First bay, dead and live load
      - First bay, strength and cracking
      - First bay, collision
    Added bars, and what governs the overhang:
      - Cut-off of the added bars
      - Overhang bars near joints
      - Overhangs that the memo accepts
      - What governs the overhang
      - What the overhang checks leave to the engineer

  unnamed: [negative.sign, positive.sign]

  stated:
    - concrete.lambda
    - concrete.plain_unit_weight
    - steel.epsilon_tl
    - steel.gamma_3
    - overhang.governing_case

  shown: [strip.supports, strip.axle, strip.standing_loads, strip.strength_factors]

  plans:
    Slab:
      - '{deck.thickness} thick'
      - '{deck.wearing_course} of it wearing course'
      - '{overhang.thickening} more under the whole overhang'
      - 'overhang tapered by {overhang.taper}'
      - 'concrete {deck.fc}'
      - 'bars {deck.fy}, {bars.coating}'
    Clear cover:
      - '{deck.top_cover} top'
      - '{deck.bottom_cover} bottom'
      - '{deck.edge_cover} to the ends of the top bars'
    Top mat:
      - '{bars.top} transverse'
      - '{bars.top_hooked} hooked at the edge'
      - '{bars.top_longitudinal} longitudinal'
      - '{bars.longitudinal_on_top} the longitudinal bars uppermost'
    Bottom mat:
      - '{bars.bottom} transverse'
      - '{bars.bottom_longitudinal} longitudinal'
    Added in the overhang:
      - '{bars.overhang_added} between the top bars'
      - '{bars.overhang_added_hooked} hooked at the edge'
      - '{not bars.overhang_added_hooked} straight'
      - 'cut off {bars.overhang_added_reach} past the girder centerline'
      - >-
        {not bars.overhang_added_reach} cut off {at least overhang.interior.cut_off.length} past
        the girder centerline
      - >-
        {not bars.overhang_end} near joints, {bars.overhang_end_reach} past it
      - >-
        {not bars.overhang_end} {not bars.overhang_end_reach} near joints,
        {at least overhang.end.cut_off.length} past it
    Near joints:
      - '{bars.overhang_end}'
      - '{bars.overhang_end_hooked} hooked at the edge'
      - '{not bars.overhang_end_hooked} straight'
      - '{not bars.overhang_end_replaces} added to the other top bars'
      - 'cut off {bars.overhang_end_reach} past the girder centerline'
      - >-
        {not bars.overhang_end_reach} cut off {at least overhang.end.cut_off.length} past the
        girder centerline
      - >-
        {bars.overhang_end_replaces} in place of the top bars, and lapped with them
        {at least overhang.end.lap_length}
      - >-
        {bars.overhang_end_replaces} {not overhang.end.lap_length} in place of the top bars; their
        lap is not designed here
