# The weight and the centroid in a standard barrier's row. They are those of the row's own section.

topic: Barrier

provisions:
  barrier.lists_weight:
    title: The standard barrier's weight is listed
    cite: Standard barrier
    symbol: has_w
    gives: yes/no
    lookup: barrier.standards
    match: {type: barrier.type}
    has: weight

  barrier.listed_weight:
    title: Weight of the standard barrier
    cite: Standard barrier
    symbol: w_std
    unit: klf
    lookup: barrier.standards
    match: {type: barrier.type}
    read: weight

  barrier.lists_centroid:
    title: The standard barrier's centroid is listed
    cite: Standard barrier
    symbol: has_x
    gives: yes/no
    lookup: barrier.standards
    match: {type: barrier.type}
    has: centroid

  barrier.listed_centroid:
    title: Toe of the standard barrier to its center of gravity
    cite: Standard barrier
    symbol: x_std
    unit: in
    lookup: barrier.standards
    match: {type: barrier.type}
    read: centroid

  barrier.lists_base:
    title: The standard barrier's base is listed
    cite: Standard barrier
    symbol: has_b
    gives: yes/no
    lookup: barrier.standards
    match: {type: barrier.type}
    has: base

  barrier.listed_base:
    title: Width of the standard barrier at its base
    cite: Standard barrier
    symbol: b_std
    unit: in
    lookup: barrier.standards
    match: {type: barrier.type}
    read: base

  barrier.lists_thickness:
    title: The standard barrier's mean thickness is listed
    cite: Standard barrier
    symbol: has_h
    gives: yes/no
    lookup: barrier.standards
    match: {type: barrier.type}
    has: thickness

  barrier.listed_thickness:
    title: Mean thickness of the standard barrier
    cite: Standard barrier
    symbol: h_std
    unit: in
    lookup: barrier.standards
    match: {type: barrier.type}
    read: thickness

  barrier.is_as_listed:
    title: The job keeps the standard barrier's section
    cite: Standard barrier
    symbol: unchanged
    gives: yes/no
    formula: >-
      barrier.height == listed_height
      and (not lists_base or base_width == listed_base)
      and (not lists_thickness or mean_thickness == listed_thickness)
