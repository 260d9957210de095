coverage:
  INDOT 61-7.01:
    title: Outside curbs
    provisions: [sidewalk.usual_curb_height]
  INDOT 61-7.02:
    title: Center curb or median barrier
    provisions: [median.*]
  INDOT 61-7.03:
    title: Lighting
    provisions: [lighting.warrant]
  INDOT 61-7.04:
    title: Traffic signals
    provisions: [conduits.*]
  INDOT 61-7.05:
    title: Utilities
    provisions: [utilities.attachment]
