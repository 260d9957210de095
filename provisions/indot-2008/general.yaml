topic: Geometry and materials

provisions:
  deck.min_top_cover:
    title: Standard top cover, sacrificial depth included
    cite: INDOT 61-4.01
    symbol: c_top,min
    unit: in
    formula: 2.5 in

  deck.min_bottom_cover:
    title: Standard bottom cover
    cite: INDOT 61-4.01
    symbol: c_bot,min
    unit: in
    formula: 1 in

  deck.top_cover:
    override: replace
    cite: INDOT 61-4.01
    default: deck.min_top_cover

  deck.bottom_cover:
    override: replace
    cite: INDOT 61-4.01
    default: deck.min_bottom_cover

  deck.wearing_course:
    override: replace
    cite: INDOT 61-4.01
    note: The standard deck is cast in one piece, and its own top is the wearing surface.
    default: 0 in

  deck.sacrificial:
    override: replace
    cite: INDOT 61-4.01
    unit: in
    greatest_of:
      wearing course: deck.wearing_course
      wear of a bare deck: 0.5 in

  deck.structural_thickness:
    override: replace
    cite: INDOT 61-4.01

  bars.coating:
    override: replace
    cite: INDOT 61-4.01

  steel.E_s:
    override: replace
    cite: INDOT 61-2.02(05)

  concrete.unit_weight:
    override: replace
    cite: INDOT 61-2.02(04)

  dead_load.w_slab:
    override: replace
    cite: INDOT 61-2.02(04)

  deck.future_wearing_surface:
    override: replace
    cite: INDOT 61-2.02
    default: 35 psf
