topic: Medians, lighting and utilities
order: 270
calculation: appurtenances

provisions:
  median.present:
    title: The deck carries a center curb or median barrier
    cite: Project data
    symbol: median
    input: yes/no

  median.anchors:
    title: Bars that tie it to the deck
    cite: Project data
    symbol: bars_med
    input: bars
    plausible: 2 in to 48 in

  median.anchorage:
    title: Anchorage of the center curb or median barrier
    cite: INDOT 61-7.02
    applies_if: present
    detailing: yes
    waivable: no
    require:
      size: size(anchors) >= 5
      spacing: spacing(anchors) <= 12 in

  median.details:
    title: Details of the center curb or median barrier
    cite: INDOT 61-7.02
    applies_if: present
    review: Carry on the approach's own curb or barrier, and cast it on a roughened joint.

  lighting.warrant:
    title: Lighting
    cite: INDOT 61-7.03
    review: >-
      The Office of Traffic decides on lighting, and its review team sizes and spaces the poles. On a
      local agency's project, the designer and the agency decide. See Section 78-2.0.

  bridge.urban_distance:
    title: Distance to the nearest urbanized area; 0 inside one
    cite: Project data
    symbol: d_urban
    input: mi
    plausible: 0 mi to 500 mi

  conduits.need:
    title: Conduits for traffic signals
    cite: INDOT 61-7.04
    applies_if: bridge.urban_distance <= 2 mi
    review: Ask the Office of Traffic whether conduits must cross the bridge.

  conduits.present:
    title: Conduits cross the bridge
    cite: Project data
    symbol: conduits
    input: yes/no

  conduits.box_spacing:
    title: Spacing of the junction boxes
    cite: Project data
    symbol: s_box
    input: ft
    plausible: 10 ft to 5000 ft

  conduits.junction_boxes:
    title: Spacing of the junction boxes
    cite: INDOT 61-7.04
    note: This is advice, since the manual gives the spacing as approximate.
    applies_if: present
    severity: should
    detailing: yes
    require: box_spacing <= 250 ft

  utilities.attachment:
    title: Utilities on the bridge
    cite: INDOT 61-7.05
    review: >-
      A utility details its own attachment. The Utilities Team approves it, after the designer's
      comments, before it goes on the plans. See Chapter 10.
