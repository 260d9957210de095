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
    formula: 26 + 6.6 * S
    where:
      S: girders.spacing as ft

  county.max_spacing:
    title: Widest girder spacing
    cite: County Manual 4.3
    unit: ft
    least_of:
      absolute limit: 12 ft
      slab slenderness: 15 * deck.thickness

  county.spacing:
    title: Girder spacing is within the limit
    cite: County Manual 4.3
    applies_if: county.salt_route
    require: girders.spacing <= county.max_spacing

  deck.top_cover:
    override: replace
    cite: County Manual 4.4
    formula: inherited + 0.5 in
