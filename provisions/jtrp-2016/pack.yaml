format: 1
name: jtrp-2016
title: Bridge Deck Overhang Design, JTRP report 2016/34 (research)
extends: aashto-8
notice: >-
  These rules are the recommendations of a research report, not a specification. They design the
  overhang for less than AASHTO does, and need the owner's approval.
documents:
  - Frosch and Morel, Guardrails for Use on Historic Bridges, Volume 2, FHWA/IN/JTRP-2016/34
