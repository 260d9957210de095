# An empirical deck's end zones, added to what `deckrules design` may try.
design:
  vary:
    bars.end_zone.top: &zone
      sizes: [4, 5, 6]
      spacing: 5 in to 18 in
      step: 0.5 in
      share: 10 %                # of the deck's area; it only ranks one design against another
    bars.end_zone.bottom: *zone
    bars.end_zone.top_longitudinal: *zone
    bars.end_zone.bottom_longitudinal: *zone
