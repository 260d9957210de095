coverage:
  AASHTO 5.8.4:
    title: Shear friction, between the barrier and the deck
    provisions: [barrier.interface.*]
    note: INDOT does not print the minimum steel, which is that of the 8th edition.
