coverage:
  INDOT 61-6.01:
    title: Test level
    provisions:
      - railing.left.*
      - railing.right.*
      - railing.TL_2_allowed
      - railing.required_level
      - railing.deferral
      - railing.TL_6
    not_encoded: The charts of Chapter 49 are not in our copy, so their readings are inputs.
  INDOT 61-6.02(01):
    title: Standard railings
    provisions:
      - railing.types
      - railing.strong_enough
      - railing.permitted
      - railing.local_only
      - railing.retrofit_only
  INDOT 61-6.02(02):
    title: Other approved railings
    provisions: [railing.approval]
  INDOT 61-6.02(03):
    title: Railings at a sidewalk
    provisions:
      - sidewalk.separation
      - sidewalk.mounting
      - sidewalk.crash_test
      - sidewalk.traffic_railing
      - sidewalk.outer_railing
      - sidewalk.shielded_details
  INDOT 61-6.03:
    title: Superelevation and delineators
    provisions: [railing.details]
  INDOT 61-6.04:
    title: Transitions
    provisions: [transition.*]
  INDOT 61-6.05:
    title: Pedestrian railing
    provisions: [sidewalk.separation, sidewalk.outer_railing, sidewalk.pedestrian_need]
  INDOT 61-6.06:
    title: Bicycle railing
    provisions: [sidewalk.min_railing_height, sidewalk.bicycle_need]
  INDOT Figure 61-6A:
    title: Test levels and performance levels
    provisions: [railing.levels, railing.performance_level]
  INDOT Figure 61-6B:
    title: Railing types
    provisions: [railing.types]
    not_encoded: The numbers of the Standard Drawings are left out.
  INDOT Figure 61-6C:
    title: Pay items
    not_encoded: They do not bear on the design.
  INDOT Figure 61-6D:
    title: Bars in a sidewalk
    not_encoded: The drawing is absent from our copy.
