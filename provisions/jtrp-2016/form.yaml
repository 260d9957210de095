form:
  groups:
    Deck:
      first: [deck.length]

  typical:
    deck.length: 120 ft
