topic: Longitudinal steel over piers
order: 210
calculation: piers

provisions:
  piers.continuity_counted:
    title: The girders' design counts on continuity to reduce their moments
    cite: Project data
    symbol: continuity
    input: yes/no

  piers.A_s_moment:
    title: Steel that the negative moment needs, spread over the girder spacing
    cite: Project data
    symbol: A_s,M
    input: in^2/ft
    plausible: 0 in^2/ft to 10 in^2/ft

  piers.bar_length:
    title: Length of the bars that the negative moment needs
    cite: Project data
    symbol: L_bar
    input: ft
    plausible: 4 ft to 400 ft

  piers.cut_off:
    title: Greatest share of the main bars that stop at one point
    cite: Project data
    symbol: p_cut
    input: '%'
    plausible: 0 % to 100 %

  piers.top:
    title: top bars over a pier
    use: [bar_size, bar_layer]
    with: {bars: bars.pier_top}

  piers.added:
    title: added bars over a pier
    use: [bar_size, bar_layer]
    applies_if: bars.pier_added != none
    with: {bars: bars.pier_added}

  piers.bottom:
    title: bottom bars over a pier
    use: [bar_size, bar_layer]
    with: {bars: bars.pier_bottom}

  piers.A_s_top:
    title: Steel in the top layer
    cite: WSDOT 5.7.2 C
    symbol: A_s,top
    unit: in^2/ft
    cases:
      with added bars:
        when: bars.pier_added != none
        formula: piers.top.A_s + piers.added.A_s
      without: piers.top.A_s

  piers.A_s_required:
    title: Steel required in the two layers together
    cite: WSDOT 5.7.2 C
    symbol: A_s,req
    unit: in^2/ft
    cases:
      continuity counted on:
        when: continuity_counted
        formula: A_s_moment + distribution.A_s_required
      designed as simple spans: A_s_moment

  piers.steel:
    title: Longitudinal steel over a pier
    cite: WSDOT 5.7.2 C
    require:
      both layers: A_s_top + piers.bottom.A_s >= A_s_required
      bottom layer: piers.bottom.A_s >= distribution.A_s_required

  piers.equal_layers:
    title: Equal steel top and bottom
    cite: WSDOT 5.7.2 C
    applies_if: continuity_counted
    detailing: yes
    require: A_s_top == piers.bottom.A_s

  piers.top_size:
    title: Size of the largest top bar over a pier
    cite: WSDOT 5.7.2 C
    symbol: No_top
    gives: whole number
    greatest_of:
      through bars: size(bars.pier_top)
      added bars: {when: bars.pier_added != none, formula: size(bars.pier_added)}

  piers.longitudinal_size:
    title: Size of the largest longitudinal bar over a pier
    cite: WSDOT Table 5.7.2-1
    symbol: No_long
    gives: whole number
    formula: max(top_size, size(bars.pier_bottom))

  piers.top_diameter:
    title: Diameter of the largest top bar over a pier
    cite: ASTM A615
    symbol: d_b,top
    unit: in
    lookup: steel.bar_sizes
    match: {size: piers.top_size}
    read: diameter

  piers.clearance:
    title: Clear distance between the mats over a pier
    cite: WSDOT 5.7.2 C
    symbol: s_mats
    unit: in
    formula: deck.thickness - deck.top_cover - deck.bottom_cover - negative.d_b - top_diameter - positive.d_b - piers.bottom.d_b

  piers.mat_clearance:
    title: Clearance between the mats over a pier
    cite: WSDOT 5.7.2 C
    detailing: yes
    require: clearance >= 1 in

  piers:
    title: over a pier
    use: thickness_by_bar_size
    with: {longitudinal: piers.longitudinal_size}

  piers.least_area:
    title: Least steel in each layer over a pier
    cite: WSDOT 5.7.2 E
    detailing: yes
    waivable: no
    require:
      top through bars: piers.top.A_s >= 0.18 in^2/ft
      bottom: piers.bottom.A_s >= 0.27 in^2/ft

  piers.bar_size:
    title: Bar size over a pier
    cite: WSDOT 5.7.2 E
    note: The size is a preference, and Table 5.7.2-1 provides for larger bars, so this is advice.
    severity: should
    detailing: yes
    require: longitudinal_size <= 7

  piers.spacing:
    title: Bar spacing over a pier
    cite: WSDOT 5.7.2 D, E
    detailing: yes
    require:
      top: piers.top.s <= 12 in
      bottom: piers.bottom.s <= deck.cast_thickness

  piers.clear_spacing:
    title: Clear distance between the bars over a pier
    cite: AASHTO 5.10.3.1.1
    via: one public source, TCVN 11823
    detailing: yes
    require:
      top: pier.s_top - top_diameter >= max(1.5 * top_diameter, bars.least_gap)
      bottom: bottom.s - bottom.d_b >= max(1.5 * bottom.d_b, bars.least_gap)

  piers.bar_pattern:
    title: Pattern of the top bars
    cite: WSDOT 5.7.2 D
    gives: [symmetrical, staggered]
    result: yes
    cases:
      bars up to 60 ft:
        when: bar_length <= 60 ft
        value: symmetrical
      longer bars: staggered

  piers.cut_off_limit:
    title: Bars cut off at one point
    cite: WSDOT 5.7.2 D
    note: The manual lets more be considered where this limit cramps the pattern. Record that under `accepted`.
    detailing: yes
    require: cut_off <= 20 %

  # AASHTO's steel over the piers of steel girders reads the same bars, which are worked once, above.

  bridge.continuity:
    override: replace
    cite: Project data
    default:
      cases:
        steel for a negative moment: {when: piers.A_s_moment > 0, value: continuous girders}

  pier.A_s_top: {override: replace, cite: Geometry, formula: piers.A_s_top}
  pier.d_top: {override: replace, cite: Geometry, formula: piers.top_diameter}
  pier.bottom.A_s: {override: replace, cite: Geometry, formula: piers.bottom.A_s}
  pier.bottom.d_b: {override: replace, cite: Geometry, formula: piers.bottom.d_b}

  pier.minimum_steel:
    override: replace
    cite: AASHTO 6.10.1.7
    via: two public sources for the area and size, and one for the rest
    calculation: [interior, piers]

  pier.top_share:
    override: replace
    cite: AASHTO 6.10.1.7
    via: two public sources
    note: The article only prefers this share, so it is advice.
    calculation: [interior, piers]

  piers.details:
    title: Details over a pier
    cite: WSDOT 5.7.2 C to E
    review: >-
      Check crack control for Class 2 exposure under the girders' negative moment. Spread the bars
      evenly between webs, and run each a development length past the point where it is needed.
      Carry two main bars through the positive moment region to hang the stirrups. Splice within
      the moment envelope only as Figure 5.7.2-4 shows. At the pier diaphragm, call for a roughened
      joint with no shear key.
