# What `deckrules design` may try. These are customary choices, not clauses: every limit that a
# manual sets is a check. A pack above restates only the fields that it changes.
design:
  weights: steel.bar_sizes
  vary:
    bars.top:
      sizes: [4, 5, 6]
      spacing: 5 in to 18 in
      step: 0.5 in

    bars.bottom:
      sizes: [4, 5, 6]
      spacing: 5 in to 18 in
      step: 0.5 in

    bars.top_longitudinal:
      sizes: [4, 5, 6]
      spacing: 5 in to 18 in
      step: 1 in

    bars.bottom_longitudinal:
      sizes: [4, 5, 6]
      spacing: 5 in to 18 in
      step: 1 in

    # The two shares only rank one design against another; they are no estimate of quantities.
    bars.overhang_added:
      sizes: [4, 5, 6]
      beside: bars.top           # one with each top bar, or with every other
      every: [1, 2]
      share: 25 %                # of the deck's area
      with: {bars.overhang_added_hooked: yes}

    bars.overhang_end:
      sizes: [4, 5, 6]
      beside: bars.top
      every: [1, 2]
      alone_if: bars.overhang_end_replaces   # then at a spacing of their own
      spacing: 5 in to 12 in
      step: 0.5 in
      share: 5 %
      with: {bars.overhang_end_hooked: yes}

    # The rest vary with `--also`, and as remedies when no bars pass. `diff --design` varies the first.
    deck.thickness:
      range: 7 in to 14 in
      step: 0.25 in

    overhang.taper:
      range: 0 in to 6 in
      step: 0.25 in

    overhang.thickening:
      range: 0 in to 6 in
      step: 0.25 in

    deck.overhang:
      range: 1'-6" to 8'-0"
      step: 1 in
      safer: less

    deck.fc:
      range: 4 ksi to 6 ksi
      step: 0.5 ksi

    deck.top_cover:
      range: 1 in to 3.5 in
      step: 0.25 in

    deck.bottom_cover:
      range: 1 in to 2 in
      step: 0.25 in

    bars.overhang_added_reach: &reach
      range: 0 in to 120 in
      step: 3 in
    bars.overhang_end_reach: *reach

    live_load.method:
      choices: [Table A4-1, strip analysis]
