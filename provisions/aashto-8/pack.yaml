format: 1
name: aashto-8
title: AASHTO LRFD Bridge Design Specifications, 8th edition
edition: 8
documents:
  - AASHTO LRFD Bridge Design Specifications, 8th edition, second-hand; each clause names the document that quotes it
calculations:
  interior: Deck interior
  overhang: Barrier and deck overhang
usual: [interior, overhang]
# Each agency keeps its own barriers. Jobs could name these under any pack from the first release.
borrows: [mndot-2017/barriers.yaml, indot-2008/barriers.yaml, jtrp-2016/barriers.yaml]
