# The depth added near a joint, and how far it runs: for `--also`, and as remedies.
design:
  vary:
    overhang.end.thickening:
      range: 0 in to 6 in
      step: 0.5 in

    overhang.end.thickening_reach:
      range: 0 in to 72 in
      step: 6 in
