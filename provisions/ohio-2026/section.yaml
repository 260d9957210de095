# What a job takes unless it says otherwise. requirements.yaml holds a job to these.

topic: Geometry and materials

sources: {Ohio BDM: one source}

provisions:
  deck.min_strength:
    title: Strength of deck concrete
    cite: Ohio BDM 304.2.1
    symbol: f'c_min
    unit: ksi
    formula: 4.5 ksi

  deck.fc: {override: replace, cite: Ohio BDM 304.2.1, default: deck.min_strength}

  deck.wear:
    title: Monolithic wearing surface
    cite: Ohio BDM 309.1
    symbol: t_wear
    unit: in
    formula: 1 in

  deck.wearing_course:
    override: replace
    cite: Ohio BDM 309.1
    note: This is a course placed apart from the slab. Do not give the monolithic inch here.
    default: 0 in

  deck.sacrificial:
    override: replace
    cite: Ohio BDM 309.1
    unit: in
    greatest_of:
      monolithic wearing surface: deck.wear
      wearing course: deck.wearing_course

  deck.min_top_cover:
    title: Standard top cover, to the longitudinal bars
    cite: Ohio BDM 309.2
    symbol: c_top,min
    unit: in
    formula: 2.5 in

  deck.top_cover: {override: replace, cite: Ohio BDM 309.2, default: deck.min_top_cover}

  deck.min_bottom_cover:
    title: Standard bottom cover
    cite: Ohio BDM 309.3.2
    symbol: c_bot,min
    unit: in
    formula: 1.5 in

  deck.bottom_cover: {override: replace, cite: Ohio BDM 309.3.2, default: deck.min_bottom_cover}

  deck.min_future_surface:
    title: Standard allowance for a future wearing surface
    cite: Ohio BDM 309.3.2
    symbol: w_fws,min
    unit: ksf
    formula: 0.060 ksf

  deck.future_wearing_surface: {override: replace, cite: Ohio BDM 309.3.2, default: deck.min_future_surface}

  deck.gamma_e: {override: replace, cite: Ohio BDM 309.3.2, formula: 0.75}

  bars.longitudinal_on_top: {override: replace, cite: Ohio BDM 309.3.4.1, default: yes}

  bars.longitudinal_basis:
    override: replace
    cite: Ohio BDM Figure 309-3
    note: The figure's longitudinal bars follow the steel required. On the steel provided, nine of its rows fall short.
    default: steel required

  overhang.min_thickening:
    title: Depth added under the whole overhang
    cite: Ohio BDM Figure 309-4
    symbol: Delta t_min
    unit: in
    formula: 2 in

  overhang.thickening: {override: replace, cite: Ohio BDM Figure 309-4, default: overhang.min_thickening}
