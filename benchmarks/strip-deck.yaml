# What the benchmark's decks by strip analysis share. Each row gives its own girders, slab and bars.
rules: indot-2008
calculations: [interior]
deck: {overhang: 3'-6"}
barrier: {type: INDOT FC, weight: 0.383 klf, setback: 1.5 in, centroid: 10 in}
bars: {top_longitudinal: '#4 @ 12 in', bottom_longitudinal: '#5 @ 8 in'}
