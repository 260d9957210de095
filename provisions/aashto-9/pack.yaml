format: 1
name: aashto-9
title: AASHTO LRFD Bridge Design Specifications, 9th edition
edition: 9
extends: aashto-8
notice: >-
  Of the 9th edition, these rules hold only the new table of covers, second-hand. Other changes may
  exist: AASHTO lists Articles 1.3.5 and 3.4.1 as revised, and we could not find how.
documents:
  - AASHTO LRFD Bridge Design Specifications, 9th edition, second-hand; only its change to Article 5.10.1
