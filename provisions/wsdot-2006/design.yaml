# The manual asks for more steel in a skewed end zone and does not say how much, so that is the engineer's to pick.
design:
  vary:
    bars.end_zone.top: fixed
    bars.end_zone.bottom: fixed
    bars.end_zone.top_longitudinal: fixed
    bars.end_zone.bottom_longitudinal: fixed
