design:
  vary:
    bars.top:
      with: {bars.top_hooked: yes}   # WSDOT 5.7.2 A

    # The manual does not say how much more steel a skewed end zone needs, so the engineer picks it.
    bars.end_zone.top: fixed
    bars.end_zone.bottom: fixed
    bars.end_zone.top_longitudinal: fixed
    bars.end_zone.bottom_longitudinal: fixed
