topic: Geometry and materials

where:
  normal_weight: concrete.unit_weight >= 0.145 kcf
  grade: round(deck.fy, 5 ksi)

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

  bars.material:
    title: What the deck bars are made of
    cite: Project data
    symbol: material
    input: [carbon steel, stainless steel, GFRP]
    default: carbon steel

  steel.E_s:
    title: Elastic modulus of the bars
    cite: AASHTO 5.4.3
    via: MnDOT 9.3 A
    symbol: E_s
    input: ksi
    plausible: 20000 ksi to 35000 ksi
    default: 29000 ksi

  concrete.unit_weight:
    title: Unit weight of reinforced concrete, for loads
    cite: Project data
    via: MnDOT 9.3 A
    symbol: w_c
    input: kcf
    plausible: 0.09 kcf to 0.18 kcf
    default: 0.150 kcf

  concrete.plain_unit_weight:
    title: Unit weight of plain concrete, for its modulus and density factor
    cite: AASHTO 5.4.2.4
    via: MnDOT 9.3 A, which allows 0.005 kcf for the bars
    symbol: w_cE
    input: kcf
    plausible: 0.09 kcf to 0.18 kcf
    default:
      cases:
        normal weight concrete: {when: normal_weight, formula: 0.145 kcf}
        lighter concrete, less its bars: concrete.unit_weight - 0.005 kcf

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
    cite: AASHTO 5.4.2.8
    via: two public sources
    symbol: lambda
    input: number
    plausible: 0.5 to 1
    default: min(max(7.5 * w, 0.75), 1.0)
    where:
      w: concrete.plain_unit_weight as kcf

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
    via: MnDOT 9.3 F for 0.85; public implementations for stronger concrete
    symbol: beta_1
    cases:
      up to 4 ksi:
        when: deck.fc <= 4 ksi
        formula: 0.85
      stronger concrete:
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
    via: two public sources
    symbol: epsilon_cl
    formula: min(max(0.002 + 0.002 * (f_y - 60) / 40, 0.002), 0.004)
    where:
      f_y: deck.fy as ksi

  steel.epsilon_tl:
    title: Tension-controlled strain limit
    cite: AASHTO 5.6.2.1
    via: two public sources
    symbol: epsilon_tl
    input: number
    plausible: 0.004 to 0.01
    default: min(max(0.005 + 0.003 * (f_y - 75) / 25, 0.005), 0.008)
    where:
      f_y: deck.fy as ksi

  bars.specification:
    title: ASTM specification of the bars
    cite: AASHTO 5.6.3.3
    via: two public sources
    symbol: ASTM
    input: [A615, A706, A1035]
    default:
      cases:
        Grade 100: {when: grade == 100 ksi, value: A1035}
        lower grades: A615

  steel.strength_ratios:
    title: Ratio of yield to tensile strength, by grade
    cite: AASHTO 5.6.3.3
    via: two public sources
    columns: {specification: [A615, A706, A1035], grade: ksi, gamma_3: number}
    table: |
      specification, grade, gamma_3
      A615,          60,    0.67
      A615,          75,    0.75
      A615,          80,    0.76
      A706,          60,    0.75
      A706,          80,    0.80
      A1035,         100,   0.67

  steel.gamma_3:
    title: Ratio of yield to tensile strength of the bars
    cite: AASHTO 5.6.3.3
    via: two public sources
    note: For a grade that is not listed, give it in the job.
    symbol: gamma_3
    input: number
    plausible: 0.5 to 1
    default:
      cases:
        a listed grade, or its metric twin:
          when: abs(deck.fy - grade) <= 1 ksi
          lookup: strength_ratios
          match: {specification: bars.specification, grade: grade}
          read: gamma_3
