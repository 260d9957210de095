format: 1
name: aashto-3
title: AASHTO LRFD Bridge Design Specifications, older clauses as INDOT and WSDOT quote them
edition: 3
extends: aashto-8
documents:
  - AASHTO LRFD Bridge Design Specifications, the older edition that INDOT and WSDOT quote, second-hand; a step that cites Article 5.6 keeps the 8th edition's number
