# A new job starts from a deck on W50G girders.
form:
  groups:
    Deck:
      first: [deck.protection_system]

  typical:
    deck.thickness: 8 in
    bars: {top: '#5 @ 5 in', overhang_added: '#5 @ 10 in', bottom_longitudinal: '#4 @ 6 in'}

  goes_with:
    girders.type:
      precast I:
        girders: {flange_width: 20 in, web_width: 6 in, depth: 50 in}
