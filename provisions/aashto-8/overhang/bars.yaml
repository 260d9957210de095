topic: Overhang bars and their development
order: 135
calculation: overhang

where:
  s_top: overhang.top_bars.s
  s_added: overhang.added_bars.s
  s_end: overhang.end_bars.s

provisions:
  bars.overhang_added:
    title: Top bars added in the overhang
    cite: Project data
    note: They lie between the top transverse bars, all along the bridge.
    symbol: bars_added
    input: bars or none
    plausible: 2 in to 48 in
    default: none

  bars.overhang_end:
    title: Top bars added in the overhang near joints
    cite: Project data
    symbol: bars_end
    input: bars or none
    plausible: 2 in to 48 in
    default: none

  bars.overhang_end_replaces:
    title: The bars near joints stand in place of the other top bars
    cite: Project data
    via: MnDOT Memo 2017-01
    note: So it is where they lap with the transverse bars, which then stop short of the edge.
    symbol: replaces
    input: yes/no
    default: no

  bars.top_hooked:
    title: The top transverse bars are hooked at the edge of the deck
    cite: Project data
    symbol: hook_top
    input: yes/no
    default: no

  bars.overhang_added_hooked:
    title: The added bars are hooked at the edge of the deck
    cite: Project data
    symbol: hook_added
    input: yes/no
    default: no

  bars.overhang_end_hooked:
    title: The bars near joints are hooked at the edge of the deck
    cite: Project data
    symbol: hook_end
    input: yes/no
    default: no

  deck.edge_cover:
    title: Cover from the edge of the deck to the ends of the top bars
    cite: Project data
    via: MnDOT 9.3 K
    symbol: c_edge
    input: in
    plausible: 0.5 in to 12 in
    default: 2 in

  overhang.top_bars:
    title: top bars
    use: [bar_size, bar_layer]
    with: {bars: bars.top}

  overhang.added_bars:
    title: added bars
    use: [bar_size, bar_layer]
    applies_if: bars.overhang_added != none
    with: {bars: bars.overhang_added}

  overhang.end_bars:
    title: bars near joints
    use: [bar_size, bar_layer]
    applies_if: bars.overhang_end != none
    with: {bars: bars.overhang_end}

  overhang.interior.s:
    title: Closest spacing of the top bars, interior region
    cite: Geometry
    via: INDOT 61-5.02(02)
    note: The added bars are taken to divide the spaces that they lie in evenly.
    unit: in
    cases:
      no added bars:
        when: bars.overhang_added == none
        formula: s_top
      with added bars: s_set / ceil(s_set / s_top + s_set / s_added)

  overhang.interior.s_set:
    title: Spacing of the closest set of bars, interior region
    cite: Project data
    unit: in
    least_of:
      top bars: s_top
      added bars: {when: bars.overhang_added != none, formula: s_added}

  overhang.interior.top:
    title: top bars, interior region
    use: [straight_development, hook_development, anchorage]
    with: {d_b: overhang.top_bars.d_b, A_b: overhang.top_bars.A_b, hooked: bars.top_hooked}

  overhang.interior.added:
    title: added bars, interior region
    use: [straight_development, hook_development, anchorage]
    with: {d_b: overhang.added_bars.d_b, A_b: overhang.added_bars.A_b, hooked: bars.overhang_added_hooked}

  overhang.interior.layers:
    title: Top bars, interior region
    cite: Project data
    columns: {A_s: in^2/ft, d_b: in, l_full: in, l_least: in}
    rows:
      top bars: {A_s: top_bars.A_s, d_b: top_bars.d_b, l_full: top.l_full, l_least: top.l_least}
      added bars:
        when: bars.overhang_added != none
        A_s: added_bars.A_s
        d_b: added_bars.d_b
        l_full: added.l_full
        l_least: added.l_least

  overhang.end.keeps_bars:
    title: The interior region's bars run to the edge near joints too
    cite: Project data
    symbol: kept
    gives: yes/no
    formula: bars.overhang_end == none or not bars.overhang_end_replaces

  overhang.end.s:
    title: Closest spacing of the top bars, end region
    cite: Geometry
    via: INDOT 61-5.02(02)
    note: The added bars are taken to divide the spaces that they lie in evenly.
    unit: in
    cases:
      the same bars as the interior:
        when: bars.overhang_end == none
        formula: overhang.interior.s
      the bars near joints alone:
        when: not keeps_bars
        formula: s_end
      with bars added near joints:
        when: bars.overhang_added == none
        formula: s_set / ceil(s_set / s_top + s_set / s_end)
      with both sets of added bars: s_set / ceil(s_set / s_top + s_set / s_added + s_set / s_end)

  overhang.end.s_set:
    title: Spacing of the closest set of bars, end region
    cite: Project data
    unit: in
    formula: min(overhang.interior.s_set, s_end)

  overhang.end.top:
    title: top bars, end region
    use: [straight_development, hook_development, anchorage]
    with: {d_b: overhang.top_bars.d_b, A_b: overhang.top_bars.A_b, hooked: bars.top_hooked}

  overhang.end.added:
    title: added bars, end region
    use: [straight_development, hook_development, anchorage]
    with: {d_b: overhang.added_bars.d_b, A_b: overhang.added_bars.A_b, hooked: bars.overhang_added_hooked}

  overhang.end.joint:
    title: bars near joints
    use: [straight_development, hook_development, anchorage]
    with: {d_b: overhang.end_bars.d_b, A_b: overhang.end_bars.A_b, hooked: bars.overhang_end_hooked}

  overhang.end.layers:
    title: Top bars, end region
    cite: Project data
    columns: {A_s: in^2/ft, d_b: in, l_full: in, l_least: in}
    cases:
      the same bars as the interior:
        when: bars.overhang_end == none
        formula: overhang.interior.layers
      with bars of its own:
        rows:
          top bars:
            when: keeps_bars
            A_s: top_bars.A_s
            d_b: top_bars.d_b
            l_full: top.l_full
            l_least: top.l_least
          added bars:
            when: keeps_bars and bars.overhang_added != none
            A_s: added_bars.A_s
            d_b: added_bars.d_b
            l_full: added.l_full
            l_least: added.l_least
          bars near joints:
            A_s: end_bars.A_s
            d_b: end_bars.d_b
            l_full: joint.l_full
            l_least: joint.l_least

  overhang.cover:
    title: Cover of the top bars, for their development
    cite: Geometry
    via: MnDOT 9.3 K
    symbol: c_d
    unit: in
    formula: deck.transverse_cover

  overhang.below:
    title: Concrete cast below the top bars, at most
    cite: AASHTO 5.10.8.2.1
    via: public implementations
    symbol: h_below
    unit: in
    formula: deck.thickness + overhang.thickening + overhang.taper - deck.transverse_cover

  overhang.toe.l_available:
    title: Embedment beyond the barrier face
    cite: Geometry
    via: MnDOT 9.3 K
    symbol: l_a1
    unit: in
    formula: max(x - deck.edge_cover, 0 in)

  overhang.flange.l_available:
    title: Embedment beyond the girder section
    cite: Geometry
    via: MnDOT 9.3 K
    symbol: l_a2
    unit: in
    formula: max(x - deck.edge_cover, 0 in)

  overhang.interior.flange:
    title: interior region, girder section
    topic: Collision in the interior region
    use: developed_steel
    with: {region: overhang.interior, section: overhang.flange}

  overhang.end.flange:
    title: end region, girder section
    topic: Collision in the end region
    use: developed_steel
    with: {region: overhang.end, section: overhang.flange}

  overhang.embedment:
    title: Embedment of the top bars beyond the barrier face
    cite: AASHTO 5.10.8.2
    via: INDOT 61-5.02(02), JTRP Appendix C
    detailing: yes
    waivable: no
    valid_if:
      top bars that lie below the base of the barrier: deck.transverse_cover > barrier.recess_in_deck
    require:
      interior region: overhang.toe.l_available >= largest(overhang.interior.layers.l_least)
      end region: overhang.toe.l_available >= largest(overhang.end.layers.l_least)
