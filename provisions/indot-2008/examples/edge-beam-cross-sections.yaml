examples:
  edge beam under a sidewalk, on unequal bays:
    title: The shears come from a stiffness-method solver, with the wheels stepped an inch at a time
    cite: INDOT 61-5.03(02), by a separate calculation
    independent: yes
    given:
      deck: {thickness: 9 in, overhang: 4.5 ft, skew: 0 deg, future_wearing_surface: 25 psf}
      deck.line_loads: [{x: 2.5 ft, weight: 0.2 klf}]
      girders: {type: precast I, spacings: [10 ft, 12 ft, 8 ft], flange_width: 36 in}
      barrier: {base_width: 16 in, setback: 2 in, centroid: 12 in, weight: 0.4 klf}
      right.sidewalk: {width: 6 ft, curb_height: 8 in}
      edge_beam: {width: 2 ft, depth: 22 in, bottom_bars: '4 #6'}
      edge_beam.shear.offset: 30 in
      edge_beam.positive: {section: 30 ft, M_axles: 30 kip*ft}
    expect:
      edge_beam.shear.V_place[left of girder 2]: 47.08 kip
      edge_beam.shear.V_place[right of girder 3]: 41.263 kip
      edge_beam.shear.section: 17 ft
      edge_beam.shear.V_barriers: -0.03187 kip
      edge_beam.shear.V_live: 49.961 kip
      edge_beam.shear.V_u: 52.767 kip
      edge_beam.standing_loads.weight[own weight]: 21.45 kip
      edge_beam.standing_loads.weight[future wearing surface]: 1.5 kip
      edge_beam.positive.M_PL: 0.21843 kip*ft
      edge_beam.positive.M_components: -1.1672 kip*ft
      edge_beam.positive.M_LL: 40.118 kip*ft
      left.edge_beam.cantilever.V_parts: 1.2 kip      # 2 ft x (0.4 + 0.2)
      right.edge_beam.cantilever.V_parts: 2.0 kip     # 2 ft x (0.4 + 0.15 x 6 x 8/12)
      right.edge_beam.cantilever.V_people: 0.9 kip    # 2 ft x 0.075 x 6
