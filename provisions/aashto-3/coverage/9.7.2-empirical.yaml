coverage:
  AASHTO 9.7.2.4:
    title: Conditions for the empirical method
    provisions:
      - empirical.bracing
      - empirical.stiff_girders
      - empirical.supports
      - empirical.casting
      - empirical.uniform_depth
      - empirical.slenderness
      - empirical.core
      - empirical.span
      - empirical.depth
      - empirical.overhang
      - empirical.concrete
      - empirical.composite
      - empirical.connectors
  AASHTO 9.7.2.5:
    title: Steel for the empirical method
    provisions:
      - empirical.top.*
      - empirical.top_longitudinal.*
      - empirical.bottom.*
      - empirical.bottom_longitudinal.*
      - empirical.grade
      - empirical.end_zone_spacing
      - bars.s_max
    not_encoded: The shape and splices of the bars, and the length of an end zone, which a job does not give.
