topic: Limits on the bars
order: 92
calculation: interior

# The four layers: negative is top transverse, positive bottom transverse, shrinkage top
# longitudinal and distribution bottom longitudinal.

provisions:
  bars.coating:
    override: replace
    cite: WSDOT 5.7.4 C
    default: epoxy

  bars.coating_limit:
    title: The bars are epoxy coated
    cite: WSDOT 5.7.4 C
    note: Every system coats the top mat. System 1 coats the bottom mat too.
    calculation: [interior, overhang, piers]
    detailing: yes
    require: bars.coating == "epoxy"

  bar_limits.edge_hooks:
    title: The top transverse bars are hooked under the barrier
    cite: WSDOT 5.7.2 A
    note: The manual allows no exception where there is a traffic barrier.
    calculation: overhang
    applies_if: spacing(bars.top) > 0   # So a job with no top bars yet is not failed for their hooks.
    detailing: yes
    require: bars.top_hooked

  bar_limits.clearance:
    title: Clear distance between the mats
    cite: WSDOT 5.7.2 C
    symbol: s_mats
    unit: in
    formula: deck.thickness - deck.top_cover - deck.bottom_cover - negative.d_b - shrinkage.d_b - positive.d_b - distribution.d_b

  bar_limits.mat_clearance:
    title: Clearance between the mats
    cite: WSDOT 5.7.2 C
    detailing: yes
    require: clearance >= 1 in

  bar_limits.size:
    title: Preferred bar size
    cite: WSDOT 5.7.2 E
    note: The manual only prefers this size, so it is advice.
    severity: should
    detailing: yes
    require: max(transverse_size, longitudinal_size) <= 5

  bar_limits.overhang_size:
    title: Preferred size of the bars added in the overhang
    cite: WSDOT 5.7.2 E
    calculation: overhang
    applies_if: bars.overhang_added != none or bars.overhang_end != none
    note: The manual only prefers this size, so it is advice.
    severity: should
    detailing: yes
    require:
      all along:
        when: bars.overhang_added != none
        require: size(bars.overhang_added) <= 5
      near joints:
        when: bars.overhang_end != none
        require: size(bars.overhang_end) <= 5

  bar_limits.longitudinal_size:
    title: Size of the largest longitudinal bar
    cite: WSDOT Table 5.7.2-1
    symbol: No_long
    gives: whole number
    formula: max(size(bars.top_longitudinal), size(bars.bottom_longitudinal))

  bar_limits.transverse_size:
    title: Size of the largest transverse bar
    cite: WSDOT Table 5.7.2-1
    symbol: No_trans
    gives: whole number
    formula: max(size(bars.top), size(bars.bottom))

  bar_limits:
    use: thickness_by_bar_size
    with: {longitudinal: bar_limits.longitudinal_size}

  bar_limits.least_area:
    title: Least steel in each layer
    cite: WSDOT 5.7.2 E
    detailing: yes
    waivable: no
    require:
      top transverse: negative.A_s >= 0.18 in^2/ft
      top longitudinal: shrinkage.A_s >= 0.18 in^2/ft
      bottom transverse: positive.A_s >= 0.27 in^2/ft
      bottom longitudinal: distribution.A_s >= 0.27 in^2/ft

  bar_limits.spacing:
    title: Widest bar spacing
    cite: WSDOT 5.7.2 E
    detailing: yes
    require:
      top transverse: negative.s <= 12 in
      top longitudinal: shrinkage.s <= 12 in
      bottom transverse: positive.s <= 12 in
      bottom longitudinal: distribution.s <= deck.cast_thickness

  bars.s_max: {override: tighten, cite: WSDOT 5.7.2 E, formula: 12 in}

  bars.skew_limit:
    override: replace
    title: The transverse bars are square to the bridge
    cite: WSDOT 5.7.2 A
    calculation: [interior, overhang, detailing]
    until_given: Lay the transverse bars square to the centerline.
    require: deck.skew == 0

  bar_limits.skewed_ends:
    title: More steel in the end zones of a skewed deck
    cite: WSDOT 5.7.2 E
    note: The manual does not say how much more. AASHTO 9.7.2.5 doubles the steel of an empirical deck.
    applies_if: deck.skew > 25 deg
    detailing: yes
    waivable: no
    until_given: Add steel in both directions in the end zones. The manual does not say how much.
    where:
      zone: bars.end_zone
    require:
      transverse: >-
        area(zone.top) / spacing(zone.top) + area(zone.bottom) / spacing(zone.bottom)
        > negative.A_s + positive.A_s
      longitudinal: >-
        area(zone.top_longitudinal) / spacing(zone.top_longitudinal)
        + area(zone.bottom_longitudinal) / spacing(zone.bottom_longitudinal)
        > shrinkage.A_s + distribution.A_s
