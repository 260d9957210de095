# The wearing surface is no part of the structural section, so the tension face lies below it. Only so
# do the top bars of Figure 309-3 meet crack control, and they then meet it closely.

provisions:
  negative.h: {override: replace, cite: Ohio BDM 309.1, formula: deck.thickness - deck.wear}

  negative.d_c: {override: replace, cite: Ohio BDM 309.1, formula: inherited - deck.wear}

  first_bay.d_c: {override: replace, cite: Ohio BDM 309.1, formula: inherited - deck.wear}
