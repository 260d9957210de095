# How the standard report gathers topics, and what it lists for the plans.

report:
  headings:
    Loads and the design strip: [Loads and load factors, Design strip]
    Strip analysis:
      - Strip analysis
      - Strip analysis, negative moment
      - Strip analysis, positive moment
      - Strip analysis, service moments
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

  stated: [concrete.lambda, concrete.plain_unit_weight, steel.epsilon_tl, steel.gamma_3]
