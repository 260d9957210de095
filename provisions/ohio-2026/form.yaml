# A new job starts from a deck on steel beams, with bars like those of Figure 309-3. The source gives
# the barrier's level, height, base and area; its other values here are only typical.
form:
  groups:
    Girders:
      first: [girders.haunch]

  typical:
    girders: {type: steel, haunch: 2 in}
    deck.thickness: 8.75 in
    barrier.type: SBR-3-20
    bars:
      top: '#5 @ 5.75 in'
      bottom: '#5 @ 5.75 in'
      top_longitudinal: '#4 @ 11 in'
      bottom_longitudinal: '#5 @ 9.25 in'
      overhang_added: '#4 @ 5.75 in'

  goes_with:
    barrier.type:
      SBR-3-20:
        barrier:
          setback: 2 in
          centroid: 10.5 in
          fc: 4.5 ksi
          cover: 2 in
          vertical_bars: '#5 @ 12 in'
          horizontal_bars: '4 #5'
