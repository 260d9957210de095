topic: Spacing of the bars
order: 95
calculation: [interior, overhang]

where:
  has_added: bars.overhang_added != none
  has_end: bars.overhang_end != none

provisions:
  bars.s_max:
    title: Widest spacing of bars in a slab
    cite: AASHTO 5.10.3.2
    via: two public sources
    unit: in
    least_of:
      by thickness: 1.5 * deck.thickness
      upper limit: 18 in

  bars.max_spacing:
    title: Widest bar spacing
    cite: AASHTO 5.10.3.2
    via: two public sources
    note: The top longitudinal bars are shrinkage steel, and take its limit.
    detailing: yes
    until_given: Confirm that no layer has its bars too far apart.
    require:
      top transverse: spacing(bars.top) <= s_max
      bottom transverse: spacing(bars.bottom) <= s_max
      bottom longitudinal: spacing(bars.bottom_longitudinal) <= s_max
      top longitudinal: spacing(bars.top_longitudinal) <= shrinkage.s_max
      overhang near joints:
        when: not overhang.end.keeps_bars
        require: spacing(bars.overhang_end) <= s_max

  concrete.aggregate_size:
    title: Largest size of the coarse aggregate
    cite: AASHTO 5.10.3.1.1
    via: one public source, TCVN 11823
    note: Up to 1 in., it does not govern the clear distance between bars.
    symbol: d_agg
    input: in
    plausible: 0.25 in to 3 in
    default: 1 in

  bars.least_gap:
    title: Least clear distance between bars of any size
    cite: AASHTO 5.10.3.1.1
    via: one public source, TCVN 11823
    symbol: s_cl
    unit: in
    formula: max(1.5 * concrete.aggregate_size, 1.5 in)

  overhang.interior.d_largest:
    title: Largest top bar, interior region
    cite: Geometry
    symbol: d_b,max
    unit: in
    greatest_of:
      top bars: top_bars.d_b
      added bars: {when: has_added, formula: added_bars.d_b}

  overhang.end.d_largest:
    title: Largest top bar, end region
    cite: Geometry
    symbol: d_b,max
    unit: in
    greatest_of:
      bars of the interior region: {when: keeps_bars, formula: overhang.interior.d_largest}
      bars near joints: {when: has_end, formula: end_bars.d_b}

  bars.clear_spacing:
    title: Clear distance between bars
    cite: AASHTO 5.10.3.1.1
    via: one public source, TCVN 11823
    note: Added bars are taken to lie between the others. Record bundled bars under `accepted`.
    detailing: yes
    until_given: Confirm that concrete can be placed between the bars of every layer.
    where:
      d_int: overhang.interior.d_largest
      d_end: overhang.end.d_largest
    require:
      top transverse: negative.s - negative.d_b >= max(1.5 * negative.d_b, least_gap)
      bottom transverse: positive.s - positive.d_b >= max(1.5 * positive.d_b, least_gap)
      top longitudinal: shrinkage.s - shrinkage.d_b >= max(1.5 * shrinkage.d_b, least_gap)
      bottom longitudinal: distribution.s - distribution.d_b >= max(1.5 * distribution.d_b, least_gap)
      overhang:
        when: has_added
        require: overhang.interior.s - d_int >= max(1.5 * d_int, least_gap)
      overhang near joints:
        when: has_end
        require: overhang.end.s - d_end >= max(1.5 * d_end, least_gap)

  bars.stack:
    title: Depth of the two covers and the four layers
    cite: Geometry
    symbol: t_bars
    unit: in
    formula: >-
      deck.top_cover + negative.d_b + shrinkage.d_b + distribution.d_b + positive.d_b + deck.bottom_cover

  bars.fit:
    title: The two mats fit in the slab
    cite: Geometry
    detailing: yes
    waivable: no
    until_given: Confirm that both mats fit between the covers, and below any wearing course.
    require:
      between the covers: stack <= deck.thickness
      the top bars alone: deck.top_cover + negative.d_b + deck.bottom_cover <= deck.thickness
      below the wearing course: deck.wearing_course <= deck.top_cover
      above the transverse bars: {when: bars.longitudinal_on_top, require: shrinkage.d_b <= bars.upper_depth}
