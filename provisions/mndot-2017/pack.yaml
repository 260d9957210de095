format: 1
name: mndot-2017
title: MnDOT LRFD Bridge Design Manual, Section 9
extends: aashto-8
documents:
  - MnDOT LRFD Bridge Design Manual, Section 9, Decks and Deck Systems
  - MnDOT Memo to Designers 2017-01
