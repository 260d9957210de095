topic: Concrete section
order: 300
calculation: concrete_section

provisions:
  section.construction:
    title: How the member is built
    cite: Project data
    symbol: built
    input: [cast in place, precast, spliced]

  section.prestressed:
    title: The member is prestressed
    cite: Project data
    symbol: prestressed
    input: yes/no

  section.fc:
    title: Concrete strength at the tension face
    cite: Project data
    symbol: f'c
    input: ksi
    plausible: 2 ksi to 15 ksi

  section.d_t:
    title: Depth to the extreme tension steel
    cite: Project data
    input: in
    plausible: 1 in to 400 in

  section.c:
    title: Depth to the neutral axis at nominal strength
    cite: Project data
    input: in
    plausible: 0.05 in to 400 in

  section.M_n:
    title: Nominal moment
    cite: Project data
    input: kip*ft

  section.M_u:
    title: Factored moment
    cite: Project data
    input: kip*ft

  section.S_c:
    title: Section modulus at the tension face, composite
    cite: Project data
    input: in^3

  section.S_nc:
    title: Section modulus at the tension face, before it is composite
    cite: Project data
    note: If that section carries all the load, give the same for both moduli.
    input: in^3

  section.M_dnc:
    title: Unfactored dead load moment on the section before it is composite
    cite: Project data
    input: kip*ft

  section.f_cpe:
    title: Compression at the tension face from prestress, after losses
    cite: Project data
    input: ksi
    plausible: 0 ksi to 10 ksi

  section.epsilon_t:
    title: Net tensile strain
    cite: WSDOT Figure 5.2.9-1
    result: yes
    formula: concrete.epsilon_cu * (d_t - c) / c

  section.phi_max:
    title: Resistance factor if tension-controlled
    cite: WSDOT Table 5.2.9-1
    note: The table is not for segmental bridges.
    cases:
      precast: {when: construction == "precast", formula: 1.0}
      spliced girder: {when: construction == "spliced", formula: 0.95}
      cast in place: 0.9

  section.phi_transition:
    title: Resistance factor in the transition
    cite: WSDOT 5.2.9
    note: For Grade 60 bars and prestressing steel.
    symbol: phi_tr
    cases:
      precast:
        when: construction == "precast"
        cite: WSDOT Eq. 5.2.9-4
        formula: 0.583 + 0.25 * (d_t / c - 1)
      spliced girder:
        when: construction == "spliced"
        cite: WSDOT Eq. 5.2.9-6
        formula: 0.616 + 0.20 * (d_t / c - 1)
      cast in place:
        cite: WSDOT Eq. 5.2.9-5
        formula: 0.650 + 0.15 * (d_t / c - 1)

  section.phi:
    title: Resistance factor
    cite: WSDOT 5.2.9
    result: yes
    cases:
      tension-controlled:
        when: epsilon_t >= 0.005
        formula: phi_max
      transition:
        when: phi_transition > 0.75
        formula: phi_transition
      compression-controlled: 0.75

  section.M_r:
    title: Factored resistance
    cite: WSDOT 5.2.9
    unit: kip*ft
    formula: phi * M_n

  section.flexure:
    title: Flexural strength
    cite: WSDOT 5.2.9
    require: M_u <= M_r

  section.redistribution:
    title: Most that a negative moment at an inner support may be redistributed
    cite: WSDOT 5.2.9
    symbol: p_red
    unit: '%'
    result: yes
    applies_if: not prestressed
    cases:
      ductile enough:
        when: epsilon_t >= 0.0075
        least_of:
          by strain: 1000 % * epsilon_t
          upper limit: 20 %
      not ductile enough: 0 %

  section:
    use: rupture
    with: {fc: section.fc}

  section.M_cr:
    title: Cracking moment
    cite: WSDOT Eq. 5.2.11-1
    unit: kip*ft
    valid_if:
      a composite modulus no less than the other: S_c >= S_nc
    cases:
      prestressed:
        when: prestressed
        formula: S_c * (f_r + f_cpe) - M_dnc * (S_c / S_nc - 1)
      not prestressed: S_c * f_r - M_dnc * (S_c / S_nc - 1)

  section.M_min:
    title: Least resistance required
    cite: WSDOT 5.2.11
    unit: kip*ft
    valid_if:
      a section that dead load alone does not crack: M_cr > 0
    cases:
      prestressed:
        when: prestressed
        least_of:
          cracking moment: 1.33 * M_cr
          twice the demand: 2.0 * M_u
      not prestressed:
        least_of:
          cracking moment: 1.0 * M_cr
          a third over the demand: 1.33 * M_u

  section.minimum_steel:
    title: Minimum steel
    cite: WSDOT 5.2.11
    require: M_r >= M_min
