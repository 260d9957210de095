format: 1
name: aashto-8
title: AASHTO LRFD Bridge Design Specifications, 8th edition
documents:
  - AASHTO LRFD Bridge Design Specifications, 8th edition, second-hand; each clause names the document that quotes it
calculations:
  interior: Deck interior
  overhang: Barrier and deck overhang
usual: [interior, overhang]
