format: 1
name: indot-2008
title: Indiana Design Manual, Chapter 61
extends: aashto-3
documents:
  - Indiana Design Manual, Chapter 61, Bridge Decks (about 2008)
calculations:
  slab_bridge: Strip width of a slab bridge
  detailing: Bars, forms and plan notes
  screeds: Screed elevations
  fillets: Fillets
  placement: Deck joints and pours
  expansion_joint: Expansion joint
  drainage: Deck drains
  edge_beam: Transverse edge beam
  railing: Railing selection
  appurtenances: Curbs, medians, lighting and utilities
usual: [interior, overhang]
on_request: [slab_bridge]
