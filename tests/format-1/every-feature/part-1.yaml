topic: County limits           # the report's heading
order: 95                      # where that heading stands
calculation: county            # for this file's checks; with none, they always run
where:                         # short names, for this file or for one provision
  S: girders.spacing

provisions:
  county.salt_route:
    title: Road is salted in winter
    cite: County Manual 4.1
    input: yes/no
    default: no

  county.strip_width:
    title: Strip width for positive moment
    cite: County Manual 4.2
    symbol: E^+
    unit: in
    formula: 26 + 6.6 * S      # empirical: `as` gives the bare number,
    where:                     # and a bare result is then read in `unit`
      S: girders.spacing as ft

  county.max_spacing:
    cite: County Manual 4.3
    unit: ft
    least_of:                  # or greatest_of; a tie cites both
      absolute limit: 12 ft
      slenderness: 15 * deck.thickness
      salted roads: {when: salt_route, formula: 11 ft, cite: County Manual 4.3.1}

  county.sealer:
    cite: County Manual 4.5
    gives: [silane, epoxy]
    result: yes
    cases:                     # the first that holds; if none does, out of range
      salted: {when: salt_route, value: epoxy}
      otherwise: silane

  county.spacing:
    title: Girder spacing is within the limit
    cite: County Manual 4.3
    applies_if: salt_route
    require: S <= max_spacing  # or several, as `label: condition`

  county.drainage:
    cite: County Manual 4.6
    review: Confirm that no drain empties over a trail.
