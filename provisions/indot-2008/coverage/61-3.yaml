coverage:
  INDOT 61-3.01:
    title: Where the empirical method may be used
    provisions: [empirical.traffic, empirical.trucks, empirical.skew, empirical.memorandum]
  INDOT 61-3.02:
    title: Arching in a deck
    provisions: [empirical.continuity]
    note: The rest is background.
  INDOT 61-3.03, conditions:
    title: The twelve conditions
    provisions:
      - empirical.bracing
      - empirical.stiff_girders
      - empirical.supports
      - empirical.casting
      - empirical.uniform_depth
      - empirical.slenderness
      - empirical.core
      - empirical.span
      - empirical.short_span
      - empirical.depth
      - empirical.whole_depth
      - empirical.overhang
      - empirical.concrete
      - empirical.composite
      - empirical.connectors
      - empirical.connector_design
      - empirical.no_panels
  INDOT 61-3.03, steel:
    title: Isotropic steel and skewed end zones
    provisions:
      - empirical.top.*
      - empirical.top_longitudinal.*
      - empirical.bottom.*
      - empirical.bottom_longitudinal.*
      - empirical.recommended_*
    note: An end zone needs more steel above 25 degrees, but INDOT's own limit on skew is 20.
  INDOT Figures 61-3A to 61-3D:
    title: Punching, effective length, typical bars and end zones
    not_encoded: The drawings are absent from our copy. So the extent of an end zone is not worked out.
