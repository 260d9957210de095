topic: Shear between the barrier and the deck
order: 120
calculation: overhang

where:
  H: barrier.height
  f_y: barrier.interface.f_y

provisions:
  barrier.dowel_bars:
    title: Bars that tie the barrier to the deck, if they are not its vertical bars
    cite: Project data
    via: INDOT 61-5.02(02)
    note: Only the legs at the traffic face are counted.
    symbol: bars_dowel
    input: bars
    plausible: 2 in to 48 in
    default: barrier.vertical_bars

  barrier.dowels:
    title: bars across the joint
    use: [bar_size, bar_layer]
    with: {bars: barrier.dowel_bars}

  barrier.interface.A_vf:
    title: Steel across the joint
    cite: AASHTO 5.7.4
    via: INDOT 61-5.02(02)
    unit: in^2/ft
    formula: barrier.dowels.A_s

  barrier.interface.f_y:
    title: Yield strength that counts in shear friction
    cite: AASHTO 5.7.4
    via: two public sources
    symbol: f_y,vf
    unit: ksi
    formula: min(barrier.fy, 60 ksi)

  barrier.interface.A_cv:
    title: Area of the joint
    cite: AASHTO 5.7.4
    via: INDOT 61-5.02(02)
    unit: in^2/ft
    formula: base_width * strip.width

  barrier.interface.c:
    title: Cohesion of a joint that is not roughened
    cite: AASHTO 5.7.4
    via: INDOT 61-5.02(02)
    unit: ksi
    formula: 0.075 ksi

  barrier.interface.mu:
    title: Friction factor of a joint that is not roughened
    cite: AASHTO 5.7.4
    via: INDOT 61-5.02(02)
    formula: 0.6

  barrier.interface.P_c:
    title: Permanent compression on the joint, neglected
    cite: AASHTO 5.7.4
    via: INDOT 61-5.02(02)
    unit: kip/ft
    formula: 0 kip/ft

  barrier.interface.fc:
    title: Strength of the weaker concrete
    cite: AASHTO 5.7.4
    via: INDOT 61-5.02(02)
    symbol: f'c_min
    unit: ksi
    formula: min(deck.fc, barrier.fc)

  barrier.interface.V_n:
    title: Shear resistance of the joint
    cite: AASHTO 5.7.4
    via: INDOT 61-5.02(02)
    unit: kip/ft
    least_of:
      cohesion and friction: c * A_cv + mu * (A_vf * f_y + P_c)
      concrete strength: 0.2 * fc * A_cv
      upper limit: 0.8 ksi * A_cv

  barrier.interior.V_ct:
    title: Shear at the joint, interior region
    cite: AASHTO A13.4.2
    via: INDOT 61-5.02(02)
    note: The barrier's whole resistance, spread down the wall at 1 to 1.
    unit: kip/ft
    cases:
      with a rail: {when: barrier.kind == "parapet with rail", formula: with_rail.R_max / (L_c + 2 * H)}
      the wall alone: R_w / (L_c + 2 * H)

  barrier.end.V_ct:
    title: Shear at the joint, end region
    cite: AASHTO A13.4.2
    via: INDOT 61-5.02(02), with the one-sided spread of MnDOT 9.3 K
    unit: kip/ft
    cases:
      with a rail: {when: barrier.kind == "parapet with rail", formula: with_rail.R_max / (L_c + H)}
      the wall alone: R_w / (L_c + H)

  barrier.interface.shear:
    title: Shear between the barrier and the deck
    cite: AASHTO 5.7.4
    via: INDOT 61-5.02(02)
    applies_if: barrier.kind != "post and beam"
    require:
      interior region: barrier.interior.V_ct <= overhang.phi * V_n
      end region: barrier.end.V_ct <= overhang.phi * V_n

  barrier.interface.A_vf_min:
    title: Least steel across the joint
    cite: AASHTO 5.7.4
    via: public implementations
    symbol: A_vf,min
    unit: in^2/ft
    formula: 0.05 ksi * A_cv / f_y

  barrier.interface.minimum_steel:
    title: Minimum steel between the barrier and the deck
    cite: AASHTO 5.7.4
    via: public implementations
    applies_if: barrier.kind != "post and beam"
    detailing: yes
    waivable: no
    require: A_vf >= A_vf_min
