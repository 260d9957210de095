format: 1
name: ohio-2026
title: Ohio DOT Bridge Design Manual, Article 309 (January 2026)
extends: aashto-10
notice: >-
  Ohio's manual is second-hand here, from one transcription of Article 309, so read the manual before
  you seal. That it stands on AASHTO's 10th edition is our choice.
documents:
  - Ohio DOT Bridge Design Manual, 2020 edition, January 2026 revision, as the CivilPy library transcribes it
calculations:
  standard_deck: Standard deck, from Figure 309-3
usual: [interior, overhang]
on_request: [standard_deck]
