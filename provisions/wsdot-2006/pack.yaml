format: 1
name: wsdot-2006
title: WSDOT Bridge Design Manual M 23-50 (2006)
extends: aashto-3
documents:
  - WSDOT Bridge Design Manual M 23-50 (2006), excerpts of Chapters 2, 5, 7 and 13 and Appendix 5-B1
sources:
  WSDOT's PGSuper program: one source
calculations:
  detailing: Detailing of the deck bars
  piers: Longitudinal steel over piers
  panels: Stay-in-place deck panels
  protection: Deck protection system
  overlay: Overlay of an existing deck
  a_dimension: The "A" dimension of a precast girder
  structure_type: Span range and depth of the superstructure
  girder_layout: Diaphragms, spacing and shipping of prestressed girders
  concrete_section: Resistance factor and minimum steel of any concrete section
  component_shrinkage: Shrinkage and temperature steel of a wall, footing or other component
  rating_scope: What must be load rated
  rating_factors: Impact and lane reduction for LRFR
  load_rating: Load factor rating
  timber_rating: Rating of a timber member
  pile_springs: Springs at a pile head
usual: [interior, overhang]
on_request: [panels, overlay]
