topic: General requirements
order: 15
calculation: [interior, overhang]

sources: {ADOT: own document}

where:
  has_added: bars.overhang_added != none
  has_end: bars.overhang_end != none

provisions:
  deck.min_strength:
    title: Least strength of deck concrete
    cite: ADOT 9.4
    symbol: f'c_min
    unit: ksi
    formula: 4.5 ksi

  deck.fc: {override: replace, cite: ADOT 9.4, default: deck.min_strength}

  deck.strength_limit: {override: tighten, cite: ADOT 9.4, require: deck.fc >= deck.min_strength}

  deck.min_top_cover:
    title: Standard top cover
    cite: ADOT 9.4
    symbol: c_top,min
    unit: in
    formula: 2.5 in

  deck.top_cover: {override: replace, cite: ADOT 9.4, default: deck.min_top_cover}

  deck.least_top_cover: {override: tighten, cite: ADOT 9.4, formula: deck.min_top_cover}

  deck.min_bottom_cover:
    title: Standard bottom cover
    cite: ADOT 9.4
    symbol: c_bot,min
    unit: in
    formula: 1 in

  deck.bottom_cover: {override: replace, cite: ADOT 9.4, default: deck.min_bottom_cover}

  deck.least_bottom_cover: {override: tighten, cite: ADOT 9.4, formula: deck.min_bottom_cover}

  bars.main_sizes:
    title: The transverse bars are No. 5 or No. 6
    cite: ADOT 9.4
    detailing: yes
    until_given: Confirm that every transverse bar is No. 5 or No. 6.
    require:
      top: 5 <= size(bars.top) <= 6
      bottom: 5 <= size(bars.bottom) <= 6
      added in the overhang: {when: has_added, require: 5 <= size(bars.overhang_added) <= 6}
      near joints: {when: has_end, require: 5 <= size(bars.overhang_end) <= 6}

  bars.spacing_step:
    title: Step in the spacing of the transverse bars
    cite: ADOT 9.4
    symbol: Delta s
    unit: in
    formula: 0.5 in

  bars.spacing_steps:
    title: The transverse bars are spaced by the half inch
    cite: ADOT 9.4
    detailing: yes
    until_given: Confirm that the transverse bars are spaced by the half inch.
    where:
      s_top: spacing(bars.top)
      s_bottom: spacing(bars.bottom)
      s_added: spacing(bars.overhang_added)
      s_end: spacing(bars.overhang_end)
    require:
      top: s_top == round(s_top, spacing_step)
      bottom: s_bottom == round(s_bottom, spacing_step)
      added in the overhang: {when: has_added, require: 's_added == round(s_added, spacing_step)'}
      near joints: {when: has_end, require: 's_end == round(s_end, spacing_step)'}

  bars.s_min:
    title: Least spacing of bars
    cite: ADOT 9.4
    unit: in
    formula: 5 in

  bars.min_spacing:
    title: Closest bar spacing
    cite: ADOT 9.4
    note: The sentence names no direction, so the longitudinal bars are held to it too.
    detailing: yes
    until_given: Confirm that no layer has its bars closer than 5 in.
    require:
      top transverse: spacing(bars.top) >= s_min
      bottom transverse: spacing(bars.bottom) >= s_min
      top longitudinal: spacing(bars.top_longitudinal) >= s_min
      bottom longitudinal: spacing(bars.bottom_longitudinal) >= s_min
      added in the overhang: {when: has_added, require: spacing(bars.overhang_added) >= s_min}
      near joints: {when: has_end, require: spacing(bars.overhang_end) >= s_min}

  bars.crowded_overhang:
    title: Bars added in the overhang lie closer than the least spacing
    cite: ADOT 9.4
    calculation: overhang
    applies_if: (has_added or has_end) and min(overhang.interior.s, overhang.end.s) < bars.s_min
    review: >-
      Laid between the top bars, as they are checked, the added bars leave less than 5 in. from bar
      to bar. The guidelines do not say whether that limit holds for them. Have the layout agreed,
      or bundle them and check the development of the bundle.

  bars.usual_spacing:
    title: Usual widest spacing of the transverse bars
    cite: ADOT 9.4
    note: The guidelines give it only as what is normal, so this is advice.
    calculation: interior
    severity: should
    detailing: yes
    require:
      top: spacing(bars.top) <= 9 in
      bottom: spacing(bars.bottom) <= 9 in

  bridge.elevation:
    title: Elevation of the site
    cite: Project data
    topic: Geometry and materials
    symbol: z_site
    input: ft
    plausible: -300 ft to 15000 ft

  bridge.deiced:
    title: Deicing chemicals are used in the area
    cite: Project data
    topic: Geometry and materials
    symbol: deiced
    input: yes/no
    default: deck.exposure in ("deicing salts", "studs or chains")

  bars.coating_limit:
    title: The bars are epoxy coated, above 4,000 ft or where deicers are used
    cite: ADOT 9.4
    note: So are those of the barriers, anchor slabs and approach slabs, and any that reach into the deck.
    applies_if: bridge.deiced or bridge.elevation > 4000 ft
    detailing: yes
    until_given: If the site is above 4,000 ft, the bars must be epoxy coated.
    require: bars.coating == "epoxy"
