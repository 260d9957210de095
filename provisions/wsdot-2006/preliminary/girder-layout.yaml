topic: Layout of prestressed girders
order: 270
calculation: girder_layout

provisions:
  girders.weight:
    title: Weight of one girder as shipped
    cite: Project data
    symbol: W_g
    input: kip
    plausible: 1 kip to 1000 kip

  layout.haul_weight:
    title: Weight that a truck can haul
    cite: WSDOT 2.6.2
    note: The manual says "generally", and leaves the limit to the haul route, so this is advice.
    severity: should
    require: girders.weight <= 200 kip

  layout.two_piece_option:
    title: A girder in two pieces
    cite: WSDOT 2.6.2
    applies_if: girders.weight > 160 kip
    review: The plans may have to show a post-tensioned option in two pieces.

  layout.access:
    title: Haul route and cranes
    cite: WSDOT 2.6.2
    review: >-
      Confirm that the route takes the girders' size and weight, with the Bridge Preservation
      Office, and that standard cranes can set them.

  layout.spacing:
    title: Typical girder spacing
    cite: WSDOT 2.7.1
    note: The manual gives a typical range, not a limit, so this is advice.
    severity: should
    require:
      least: girders.least_spacing >= 6 ft
      most: girders.spacing <= 12 ft

  layout.typical_overhang:
    title: Typical overhang
    cite: WSDOT 2.7.1
    symbol: L_oh,typ
    unit: ft
    result: yes
    formula: girders.outer_bay / 2

  layout.diaphragm_count:
    title: Intermediate diaphragms
    cite: WSDOT 2.7.1
    symbol: N_d
    gives: whole number
    result: yes
    cases:
      at midspan: {when: girders.length <= 80 ft, formula: 1}
      at the third points: {when: girders.length <= 150 ft, formula: 2}
      at the quarter points: 3

  layout.diaphragm_spacing:
    title: Spacing of the diaphragms
    cite: WSDOT 2.7.1
    symbol: s_d
    unit: ft
    result: yes
    formula: girders.length / (diaphragm_count + 1)

  layout.standard_superstructure:
    title: Other standard elements of the superstructure
    cite: WSDOT 2.7.1
    review: >-
      The barrier is F-shaped or single-sloped, with a 1:12 backslope. A railing stands 3 ft 6 in.
      high for pedestrians and 4 ft 6 in. for bicycles. A sidewalk is 6 in. high at the curb, and
      falls 2 % toward it. End diaphragms are end walls on the girders.

  layout.standard_substructure:
    title: Standard elements of the substructure
    cite: WSDOT 2.5.2, 2.7.1
    review: >-
      Wingwalls are 15 ft long with girders up to 74 in. deep; 20 ft needs approval. A semi-raised
      crossbeam is at least 3 ft deep, and a raised one is for tub girders only. Round columns are
      3 to 6 ft across, and a roadway over 40 ft wide has two or more.
