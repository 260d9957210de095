examples:
  36 in. Type S on a bare deck:
    cite: MnDOT Memo 2017-01, Table 1
    independent: yes
    like: overhang
    given:
      deck.wearing_course: 0 in
      barrier: {base_width: 16 in, weight: 0.5 klf, centroid: 10 in}
    expect:
      overhang.collision_source: Table 1
      overhang.interior.M_collision: 9.4 kip*ft/ft
      overhang.interior.T: 3.7 kip/ft
      overhang.end.M_collision: 20.5 kip*ft/ft
      overhang.end.T: 7.9 kip/ft
      overhang.interior.toe.M_u: 11.617 kip*ft/ft
      overhang.interior.toe.phi_M_n: 17.401 kip*ft/ft
      overhang.end.flange.T: 7.900 kip/ft
      overhang.end.flange.M_u: 25.264 kip*ft/ft
      overhang.end.flange.phi_M_n: 31.446 kip*ft/ft
      barrier.end.strength: not_applicable
      barrier.interface.shear: not_applicable
      barrier.standard_plan: review
      barrier.leg_depth: 6.6875 in
      barrier.leg_reach: 16.944 in
      barrier.dowel_strength: pass
      barrier.anchorage: not_applicable
      overhang.interior.by_tables: no
      overhang.end.by_tables: no

  42 in. Type S:
    title: The width of its base is this example's own
    cite: MnDOT Memo 2017-01, Table 1
    independent: yes
    like: overhang
    given: {barrier: {type: 42 in. Type S, base_width: 17.5 in, setback: 2 in}}
    expect:
      overhang.interior.M_collision: 7.8 kip*ft/ft
      overhang.interior.T: 2.7 kip/ft
      overhang.end.M_collision: 18.8 kip*ft/ft
      overhang.end.T: 6.1 kip/ft
      overhang.end.A_s_hooked_required: 0.400 in^2/ft
      overhang.end.hooked_steel: pass
      overhang.end.hooked_length: 9 ft

  42 in. Type S with every top bar hooked:
    cite: MnDOT Memo 2017-01
    independent: yes
    like: 42 in. Type S
    given: {bars: {overhang_end: none, top_hooked: yes}}
    expect:
      overhang.end.hooked_steel[ratio]: 1.000
      overhang.end.table_bars: review
      overhang.end.toe.flexure: not_applicable

  42 in. Type S with no hooks:
    cite: MnDOT Memo 2017-01
    independent: yes
    like: 42 in. Type S
    given: {bars.overhang_end: none}
    expect: {overhang.end.by_tables: no, overhang.end.hooked_steel: fail}

  42 in. Type S on a thicker deck:
    cite: MnDOT Memo 2017-01
    independent: yes
    like: 42 in. Type S
    given: {deck.thickness: 9.02 in}
    expect: {overhang.end.hooked_steel: not_applicable, overhang.end.has_details: no, deck.edge_thickness: 9.02 in}

  54 in. Type S:
    cite: MnDOT Memo 2017-01, Table 1
    independent: yes
    like: 42 in. Type S
    given: {barrier.type: 54 in. Type S}
    expect:
      overhang.interior.M_collision: 6.7 kip*ft/ft
      overhang.interior.T: 1.8 kip/ft
      overhang.end.M_collision: 17.4 kip*ft/ft
      overhang.end.T: 4.1 kip/ft
      overhang.end.hooked_steel: not_applicable

  54 in. Type S with the bars of the tables:
    cite: MnDOT Memo 2017-01
    independent: yes
    like: 54 in. Type S
    given: {bars.overhang_end: none}
    expect: {overhang.end.table_bars: review, overhang.end.toe.flexure: not_applicable}

  54 in. Type S with lighter bars:
    cite: MnDOT Memo 2017-01
    independent: yes
    like: 54 in. Type S with the bars of the tables
    given: {bars.top: '#4 @ 6.5 in'}
    expect: {overhang.end.by_tables: no}

  36 in. Type S with lighter vertical bars:
    title: Table 1 does not hold, so the barrier must be worked
    cite: MnDOT Memo 2017-01, Table 1
    independent: yes
    like: 36 in. Type S on a bare deck
    given: {barrier.vertical_bars: '#4 @ 12 in'}
    expect: {overhang.collision_source: yield line, barrier.end.strength: missing}

  Table 1 under a greater force:
    cite: MnDOT Memo 2017-01, Table 1
    independent: yes
    like: 42 in. Type S
    given: {barrier.F_t: 80 kip, overhang.collision_source: Table 1}
    expect: {overhang.interior.T: out_of_range}

  a Type S under a greater force:
    cite: MnDOT Memo 2017-01, Table 1
    independent: yes
    like: 42 in. Type S
    given: {barrier.test_level: TL-5}
    expect: {overhang.collision_source: yield line}

  hooked bars of the design example:
    cite: MnDOT Memo 2017-01
    independent: yes
    like: overhang
    expect:
      overhang.end.A_s_hooked_required: 0.740 in^2/ft
      overhang.end.hooked_steel: pass
      overhang.end.hooked_length: 8 ft
      overhang.end.lap: not_applicable
      overhang.end.table_bars: not_applicable
      deck.edge_thickness: 9 in
      wingwall.coping_height: 9 in

  hooks on the top bars and the added bars:
    cite: MnDOT Memo 2017-01
    independent: yes
    like: overhang
    given:
      bars: {overhang_end: none, top_hooked: yes}
      bars.overhang_added: '#4 @ 6 in'
      bars.overhang_added_hooked: yes
    expect:
      overhang.end.hooked_steel[capacity]: 0.800 in^2/ft

  steel beams 12 ft apart:
    cite: MnDOT Memo 2017-01
    independent: yes
    like: overhang
    given: {girders: {type: steel, spacing: 12 ft, flange_width: 16 in}}
    expect: {overhang.end.A_s_hooked_required: 0.740 in^2/ft}

  steel beams over 12 ft apart:
    cite: MnDOT Memo 2017-01
    independent: yes
    like: steel beams 12 ft apart
    given: {girders.spacing: 12.05 ft}
    expect: {overhang.end.A_s_hooked_required: 0.620 in^2/ft, overhang.end.lap: review}

  an overhang of 40 %:
    cite: MnDOT Memo 2017-01
    independent: yes
    like: overhang
    given: {deck.overhang: 43.2 in}
    expect: {overhang.end.needs_hooks: yes}

  an overhang over 40 %:
    cite: MnDOT Memo 2017-01
    independent: yes
    like: overhang
    given: {deck.overhang: 43.3 in}
    expect: {overhang.end.needs_hooks: no}

  the standard bars over the flange:
    cite: MnDOT Memo 2017-01
    independent: yes
    like: overhang
    given: {deck.overhang: 34.9 in, bars.overhang_end: none}
    expect:
      overhang.end.by_tables: yes
      overhang.end.table_bars: review
      overhang.end.hooked_steel: not_applicable
      overhang.end.toe.flexure: not_applicable
      overhang.end.flange.flexure: not_applicable
      overhang.interior.toe.flexure: pass

  lighter bars over the flange:
    cite: MnDOT Memo 2017-01
    independent: yes
    like: the standard bars over the flange
    given: {bars.top: '#4 @ 6.5 in'}
    expect: {overhang.end.by_tables: no, overhang.end.toe.flexure: fail}

  a deck beyond the tables, over the flange:
    cite: MnDOT Memo 2017-01
    independent: yes
    like: the standard bars over the flange
    given: {deck.top_cover: 3.5 in}
    expect: {overhang.end.by_tables: no, overhang.end.toe.flexure: fail}

  the gutter line just outside the flange:
    cite: MnDOT Memo 2017-01
    independent: yes
    like: the standard bars over the flange
    given: {deck.overhang: 35.1 in}
    expect: {overhang.end.by_tables: no, overhang.end.hooked_steel: fail}

  the edge of a thin deck:
    cite: MnDOT Memo 2017-01
    independent: yes
    given: {deck.thickness: 8.5 in}
    expect: {deck.edge_thickness: 9 in, wingwall.coping_height: 9 in, overhang.edge_limit: pass}

  an edge thinner than the deck:
    cite: MnDOT Memo 2017-01
    independent: yes
    given: {deck: {thickness: 10 in, edge_thickness: 9 in}}
    expect: {overhang.edge_limit: fail}
