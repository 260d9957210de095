format: 1
name: indot-2008
title: Indiana Design Manual, Chapter 61
extends: aashto-3
documents:
  - Indiana Design Manual, Chapter 61, Bridge Decks (about 2008)
