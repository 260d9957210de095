examples:
  cantilever of the manual's edge beam:
    title: The deck's top bars alone are too few; moments from a flexibility-method solver
    cite: INDOT 61-5.03, by a separate calculation
    independent: yes
    like: edge beam
    expect:
      edge_beam.cantilever.M_LL: 52.015 kip*ft
      edge_beam.cantilever.M_u: 113.89 kip*ft
      edge_beam.cantilever.phi_M_n: 104.52 kip*ft
      edge_beam.cantilever.flexure: fail
      edge_beam.cantilever.V_u: 54.306 kip
      edge_beam.cantilever.phi_V_n: 78.232 kip
      edge_beam.cantilever.shear: pass
      overhang.carried_at_joints: yes
      overhang.joint_wheel.flexure: not_applicable
      overhang.wheel_at_joint: not_applicable

  cantilever with two more bars:
    cite: INDOT 61-5.03, by a separate calculation
    independent: yes
    like: edge beam
    given: {edge_beam.top_bars: '2 #5'}
    expect: {edge_beam.cantilever.phi_M_n: 154.88 kip*ft, edge_beam.cantilever.flexure: pass}

  cantilever on a skew:
    cite: INDOT 61-5.03, by a separate calculation
    independent: yes
    like: edge beam at 26 degrees
    expect:
      edge_beam.cantilever.M_u: 40.763 kip*ft
      edge_beam.cantilever.phi_M_n: 116.49 kip*ft
      edge_beam.cantilever.V_u: 54.435 kip
      edge_beam.cantilever.phi_V_n: 93.830 kip

  cantilever under a whole axle:
    cite: INDOT 61-5.03, by a separate calculation
    independent: yes
    like: edge beam
    given: {deck.overhang: 8.5 ft}
    expect:
      edge_beam.cantilever.M_u: 319.32 kip*ft
      edge_beam.cantilever.V_u: 106.85 kip
      edge_beam.cantilever.shear: fail

  shallow cantilever that no wheel reaches:
    cite: INDOT 61-5.03, by a separate calculation
    independent: yes
    like: edge beam hidden in the slab
    given: {deck.overhang: 2.4 ft}
    expect: {edge_beam.cantilever.V_u: 1.8262 kip, edge_beam.cantilever.d_v: 5.400 in}

  cantilever that a wheel just reaches:
    cite: INDOT 61-5.03, by reading
    independent: yes
    like: edge beam
    given: {deck.overhang: 2.5 ft}
    expect: {edge_beam.cantilever.wheels_outside: 1}

  cantilever with lighter bars near joints:
    cite: INDOT 61-5.03, by arithmetic
    independent: yes
    like: edge beam
    given: {bars: {overhang_end: '#4 @ 6 in', overhang_end_replaces: yes}}
    expect: {edge_beam.cantilever.A_s: 0.800 in^2}

  no edge beam:
    cite: INDOT 61-5.03, by reading
    independent: yes
    like: yield line
    expect: {overhang.carried_at_joints: no, edge_beam.cantilever.flexure: not_applicable}

  overhang carried by an end bent:
    cite: INDOT 61-5.03, by reading
    independent: yes
    like: yield line
    given: {overhang.carried_at_joints: yes}
    expect: {overhang.wheel_at_joint: review}
