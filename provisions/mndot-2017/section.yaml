topic: Geometry and materials

provisions:
  bridge.use: {override: replace, cite: MnDOT 9.2.1}

  bridge.work:
    title: New bridge or repair
    cite: MnDOT 9.2.1
    symbol: work
    input: [new, repair]
    default: new

  bars.material: {override: replace, cite: MnDOT 9.2.1}

  deck.min_top_cover:
    title: Standard top cover, for epoxy coated bars
    cite: MnDOT 9.2.1
    symbol: c_top,min
    unit: in
    cases:
      vehicular bridge:
        when: bridge.use == "vehicular"
        formula: 3 in
      pedestrian bridge:
        cite: MnDOT Figure 9.2.1
        formula: 2 in

  deck.min_bottom_cover:
    title: Standard bottom cover, for epoxy coated bars
    cite: MnDOT 9.2.1
    symbol: c_bot,min
    unit: in
    formula: 1 in

  deck.top_cover:
    override: replace
    cite: MnDOT 9.2.1
    default: deck.min_top_cover

  deck.bottom_cover:
    override: replace
    cite: MnDOT 9.2.1
    default: deck.min_bottom_cover

  deck.wear:
    title: Depth lost to wear
    cite: MnDOT 9.2.1
    symbol: t_wear
    unit: in
    formula: 0.5 in

  deck.sacrificial:
    override: replace
    cite: MnDOT 9.2.1
    unit: in
    greatest_of:
      wearing course: deck.wearing_course
      wear of a bare deck: deck.wear

  deck.gamma_e:
    override: replace
    cite: MnDOT 9.2.1
    formula: 0.75

  deck.future_wearing_surface:
    override: replace
    cite: MnDOT 9.2.1
    default: 20 psf

  loads.gamma_DW:
    override: replace
    cite: MnDOT 9.2.1
    formula: 1.25
