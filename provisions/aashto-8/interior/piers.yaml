topic: Longitudinal steel over piers
order: 210
calculation: interior

where:
  is_needed: girders.is_steel and bridge.continuity == "continuous girders" and pier.deck_cracks
  has_added: bars.pier_added != none

provisions:
  bridge.continuity:
    title: What runs unbroken over the piers
    cite: Project data
    note: >-
      With `continuous deck` the girders are simple spans. With `simple spans` the deck has joints
      too. Girders made continuous for live load alone count as `continuous girders`.
    symbol: continuity
    input: [simple spans, continuous deck, continuous girders]

  pier.deck_cracks:
    title: The deck's tension over a pier exceeds 0.9 of its modulus of rupture
    cite: AASHTO 6.10.1.7
    via: two public sources
    note: The girder's design gives that stress.
    symbol: cracks
    input: yes/no
    default: yes

  bars.pier_top:
    title: Top longitudinal bars that run through over a pier
    cite: Project data
    symbol: bars_pier,top
    input: bars
    plausible: 2 in to 48 in

  bars.pier_added:
    title: Top longitudinal bars added over a pier, at their mean spacing
    cite: Project data
    note: Two bars in each 18 in. are at a mean spacing of 9 in.
    symbol: bars_pier,add
    input: bars or none
    plausible: 2 in to 48 in
    default: none

  bars.pier_bottom:
    title: Bottom longitudinal bars that run through over a pier
    cite: Project data
    symbol: bars_pier,bot
    input: bars
    plausible: 2 in to 48 in

  pier.top:
    title: top through bars
    use: [bar_size, bar_layer]
    with: {bars: bars.pier_top}

  pier.added:
    title: bars added over a pier
    use: [bar_size, bar_layer]
    with: {bars: bars.pier_added}

  pier.bottom:
    title: bottom through bars
    use: [bar_size, bar_layer]
    with: {bars: bars.pier_bottom}

  pier.A_s_top:
    title: Top longitudinal steel over a pier
    cite: Geometry
    symbol: A_s,top
    unit: in^2/ft
    cases:
      with added bars: {when: has_added, formula: top.A_s + added.A_s}
      through bars alone: top.A_s

  pier.s_top:
    title: Mean spacing of the top bars over a pier
    cite: Geometry
    unit: in
    cases:
      with added bars: {when: has_added, formula: top.s * added.s / (top.s + added.s)}
      through bars alone: top.s

  pier.d_top:
    title: Largest top bar over a pier
    cite: Geometry
    symbol: d_b,max
    unit: in
    greatest_of:
      through bars: top.d_b
      added bars: {when: has_added, formula: added.d_b}

  pier.A_s_min:
    title: Least longitudinal steel over the piers of steel girders
    cite: AASHTO 6.10.1.7
    via: two public sources
    symbol: A_s,min
    unit: in^2/ft
    formula: 1 % * strip.width * deck.thickness

  pier.minimum_steel:
    title: Longitudinal steel over the piers of steel girders
    cite: AASHTO 6.10.1.7
    via: two public sources for the area and size, and one for the rest
    applies_if: is_needed
    detailing: yes
    waivable: no
    until_given: If the steel girders are continuous, confirm that the deck has 1 % of steel over the piers.
    require:
      area: A_s_top + bottom.A_s >= A_s_min
      "#6 or smaller": max(d_top, bottom.d_b) <= 0.75 in
      grade: deck.fy >= 60 ksi
      widest spacing: max(s_top, bottom.s) <= 12 in
      clear distance:
        cite: AASHTO 5.10.3.1.1
        require: min(s_top - d_top, bottom.s - bottom.d_b) >= bars.least_gap

  pier.top_share:
    title: Two thirds of that steel lies in the top mat
    cite: AASHTO 6.10.1.7
    via: two public sources
    note: The article only prefers this share.
    applies_if: is_needed
    severity: should
    detailing: yes
    until_given: If the steel girders are continuous, put two thirds of the steel over the piers on top.
    require: A_s_top >= 2 / 3 * A_s_min

  pier.upper_bars:
    title: The bars over a pier fit above the transverse bars
    cite: Geometry
    note: Larger bars push the transverse bars down. Give their diameter as `bars.upper_depth`.
    applies_if: bars.longitudinal_on_top and bridge.continuity != "simple spans"
    detailing: yes
    waivable: no
    until_given: If larger longitudinal bars run over a pier, the transverse bars lie deeper there than is checked.
    require: d_top <= bars.upper_depth
