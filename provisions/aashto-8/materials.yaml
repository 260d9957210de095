topic: Geometry and materials

where:
  normal_weight: concrete.unit_weight >= 0.145 kcf

provisions:
  deck.fc:
    title: Concrete strength at 28 days
    cite: Project data
    symbol: f'c
    input: ksi
    plausible: 2 ksi to 10 ksi

  deck.fy:
    title: Yield strength of the bars
    cite: ASTM A615 Grade 60
    via: MnDOT 9.2.1
    symbol: f_y
    input: ksi
    plausible: 30 ksi to 100 ksi
    default: 60 ksi

  steel.E_s:
    title: Elastic modulus of the bars
    cite: MnDOT 9.3 A
    symbol: E_s
    input: ksi
    plausible: 20000 ksi to 35000 ksi
    default: 29000 ksi

  concrete.unit_weight:
    title: Unit weight of reinforced concrete, for loads
    cite: MnDOT 9.3 A
    symbol: w_c
    input: kcf
    plausible: 0.09 kcf to 0.18 kcf
    default: 0.150 kcf

  concrete.plain_unit_weight:
    title: Unit weight of plain concrete, for its modulus
    cite: MnDOT 9.3 A
    symbol: w_cE
    input: kcf
    plausible: 0.09 kcf to 0.18 kcf
    default:
      cases:
        normal weight concrete: {when: normal_weight, formula: 0.145 kcf}

  concrete.K_1:
    title: Aggregate factor
    cite: AASHTO 5.4.2.4
    via: MnDOT 9.3 F
    symbol: K_1
    input: number
    plausible: 0.5 to 1.5
    default: 1.0

  concrete.lambda:
    title: Density factor, 1.0 for normal weight concrete
    cite: AASHTO 5.4.2.6
    via: MnDOT 9.3 F
    symbol: lambda
    input: number
    plausible: 0.5 to 1
    default:
      cases:
        normal weight concrete: {when: normal_weight, formula: 1.0}

  concrete.E_c:
    title: Elastic modulus of the concrete
    cite: AASHTO 5.4.2.4
    via: MnDOT 9.3 F
    symbol: E_c
    unit: ksi
    formula: 120000 * K_1 * w^2 * fc^0.33
    where:
      w: concrete.plain_unit_weight as kcf
      fc: deck.fc as ksi

  concrete.n:
    title: Modular ratio
    cite: AASHTO 5.6.1
    via: MnDOT 9.3 F
    symbol: n
    formula: steel.E_s / concrete.E_c

  concrete.f_r:
    title: Modulus of rupture
    cite: AASHTO 5.4.2.6
    via: MnDOT 9.3 F
    symbol: f_r
    unit: ksi
    formula: 0.24 * lambda * sqrt(fc)
    where:
      fc: deck.fc as ksi

  concrete.epsilon_cu:
    title: Crushing strain of the concrete
    cite: AASHTO 5.6.2.1
    via: MnDOT 9.3 F
    symbol: epsilon_cu
    formula: 0.003

  concrete.beta_1:
    title: Depth factor of the stress block
    cite: AASHTO 5.6.3
    via: MnDOT 9.3 F
    symbol: beta_1
    cases:
      up to 4 ksi:
        when: deck.fc <= 4 ksi
        formula: 0.85
      stronger concrete:
        cite: ACI 318 stress block, from public implementations; the manuals print only 0.85
        formula: max(0.85 - 0.05 * (fc - 4), 0.65)
    where:
      fc: deck.fc as ksi

  steel.epsilon_y:
    title: Yield strain of the bars
    cite: AASHTO 5.6.2.1
    via: MnDOT 9.3 K
    symbol: epsilon_y
    formula: deck.fy / steel.E_s

  steel.epsilon_cl:
    title: Compression-controlled strain limit
    cite: AASHTO 5.6.2.1
    via: WSDOT 5.2.9
    symbol: epsilon_cl
    cases:
      Grade 60:
        when: 59 ksi <= deck.fy <= 61 ksi  # Takes in its metric twin, 420 MPa.
        formula: 0.002
      other grades: steel.epsilon_y

  steel.epsilon_tl:
    title: Tension-controlled strain limit
    cite: AASHTO 5.6.2.1
    via: MnDOT 9.3 F, WSDOT 5.2.9
    symbol: epsilon_tl
    input: number
    plausible: 0.004 to 0.01
    default: 0.005

  steel.gamma_3:
    title: Ratio of yield to tensile strength of the bars
    cite: AASHTO 5.6.3.3
    via: MnDOT 9.3 F
    note: The manuals give it for Grade 60 alone. For any other grade, give it in the job.
    symbol: gamma_3
    input: number
    plausible: 0.5 to 1
    default:
      cases:
        Grade 60:
          when: 59 ksi <= deck.fy <= 61 ksi
          formula: 0.67
