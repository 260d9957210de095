# ADOT 9.4 allows only #5 and #6 transverse bars, and 9.7.1.1 thicknesses in half inches.
design:
  vary:
    bars.top: {sizes: [5, 6], with: {bars.top_hooked: yes}}
    bars.bottom: {sizes: [5, 6]}
    bars.overhang_added: {sizes: [5, 6]}
    bars.overhang_end: {sizes: [5, 6]}
    deck.thickness: {range: 8 in to 14 in, step: 0.5 in}
