format: 1
name: mndot-2017
title: MnDOT LRFD Bridge Design Manual, Section 9
extends: aashto-8
documents:
  - MnDOT LRFD Bridge Design Manual, Section 9, Decks and Deck Systems
  - MnDOT Memo to Designers 2017-01
calculations:
  standard_deck: Standard deck, from the reinforcement tables
  piers: Longitudinal steel over piers
  placement: Deck placement sequence
  drainage: Deck drainage
  detailing: Detailing
usual: [interior, overhang]
on_request: [standard_deck]
