# Figure 309-3 spaces its bars by the quarter inch. The top longitudinal bars are #4 (309.3.4.1).
design:
  vary:
    bars.top: {spacing: 5 in to 12 in, step: 0.25 in}
    bars.bottom: {spacing: 5 in to 12 in, step: 0.25 in}
    bars.top_longitudinal: {sizes: [4], spacing: 3 in to 18 in, step: 0.25 in, with: {bars.upper_depth: 0.5 in}}
    bars.bottom_longitudinal: {step: 0.25 in}
    deck.thickness: {range: 8.5 in to 14 in}
