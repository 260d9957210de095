coverage:
  INDOT 61-1.01:
    title: Deck and superstructure types
    not_encoded: Sets the scope. Only concrete decks on girders are encoded; give each web of an open box as a girder.
  INDOT 61-1.02:
    title: Causes of cracking
    not_encoded: Background, with no requirement.
  INDOT 61-1.03:
    title: Delamination control
    provisions: [detailing.waterproofing]
    note: The other methods are described, and not required.
