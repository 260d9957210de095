# A new job starts from a deck like the manual's example: 8 in., on Type IV beams. That deck passes
# only if it is deeper near the joints. On other girders, Design says what is needed.
form:
  groups:
    Deck:
      first: [overhang.taper, overhang.end.thickening]
    Edge beam:
      more: [edge_beam.*]

  typical:
    deck.thickness: 8 in
    bars.bottom: '#5 @ 6 in'
    bars.bottom_longitudinal: '#5 @ 8 in'

  goes_with:
    girders.type:
      precast I:
        overhang.end: {thickening: 2 in, thickening_reach: 24 in}
      steel: {girders.web_depth: 52 in}
