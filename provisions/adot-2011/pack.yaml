format: 1
name: adot-2011
title: Arizona DOT Bridge Design Guidelines, Section 9 (July 2011)
extends: aashto-8
notice: >-
  Arizona's guidelines name no edition of AASHTO, and are older than the 8th. That they stand on it
  here is our choice. Their Section 5 and their worked examples are not encoded.
documents:
  - ADOT Bridge Design Guidelines, Section 9, Decks and Deck Systems (July 2011)
calculations:
  detailing: Detailing, protection and forms
usual: [interior, overhang]
