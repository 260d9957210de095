format: 1
name: aashto-10
title: AASHTO LRFD Bridge Design Specifications, 10th edition
edition: 10
extends: aashto-9
notice: >-
  Of the 10th edition, these rules hold only the new development lengths, second-hand. We found no
  official list of its changes, so other changes may exist.
documents:
  - AASHTO LRFD Bridge Design Specifications, 10th edition, second-hand; only its change to Article 5.10.8.2
