examples:
  Grade 80 bars:
    cite: AASHTO 5.6.2.1 and 5.6.3.3, by a separate calculation
    independent: yes
    like: interior deck
    given: {negative.A_s: 1.0 in^2/ft, deck.fy: 80 ksi}
    expect:
      steel.epsilon_cl: 0.003
      steel.epsilon_tl: 0.0056
      steel.gamma_3: 0.76
      negative.phi: 0.86809
      negative.phi_M_n: 30.135 kip*ft/ft

  Grade 100 bars:
    cite: AASHTO 5.6.2.1 and 5.6.3.3, by a separate calculation
    independent: yes
    like: interior deck
    given: {negative.A_s: 0.7 in^2/ft, deck.fy: 100 ksi}
    expect:
      steel.epsilon_cl: 0.004
      steel.epsilon_tl: 0.008
      steel.gamma_3: 0.67
      negative.phi: 0.83236
      negative.phi_M_n: 25.878 kip*ft/ft

  Grade 40 bars:
    cite: AASHTO 5.6.2.1, by a separate calculation
    independent: yes
    like: interior deck
    given: {negative.A_s: 2.4 in^2/ft, deck.fy: 40 ksi}
    expect: {steel.epsilon_cl: 0.002, negative.phi: 0.83529, steel.gamma_3: missing}

  Grade 75 bars:
    cite: AASHTO 5.6.2.1 and 5.6.3.3, by arithmetic
    independent: yes
    given: {deck.fy: 75 ksi}
    expect: {steel.epsilon_cl: 0.00275, steel.epsilon_tl: 0.005, steel.gamma_3: 0.75}

  A706 Grade 60 bars:
    cite: AASHTO 5.6.3.3, by reading
    independent: yes
    given: {bars.specification: A706}
    expect: {steel.gamma_3: 0.75}

  A706 Grade 80 bars:
    cite: AASHTO 5.6.3.3, by reading
    independent: yes
    given: {bars.specification: A706, deck.fy: 80 ksi}
    expect: {steel.gamma_3: 0.80}

  Grade 100 bars in a thick slab:
    title: They count as Grade 75 for shrinkage, and the bottom face needs that steel too
    cite: AASHTO 5.10.6, by a separate calculation
    independent: yes
    like: interior deck
    given: {deck: {thickness: 18 in, fy: 100 ksi}, bars.bottom_longitudinal: '#4 @ 18 in'}
    expect:
      shrinkage.A_s_required: 0.15163 in^2/ft
      shrinkage.each_face[ratio]: 1.1372   # 0.15163 / 0.13333
      shrinkage.each_face: fail

  lightweight concrete, by its unit weight:
    cite: AASHTO 5.4.2.4 and 5.4.2.8, by a separate calculation
    independent: yes
    given: {concrete.unit_weight: 0.115 kcf, deck.fc: 4 ksi}
    expect:
      concrete.lambda: 0.825
      concrete.E_c: 2294.3 ksi
      concrete.f_r: 0.396 ksi
      concrete.weight_limit: pass

  concrete too light for the modulus equation:
    cite: AASHTO 5.4.2.4 and 5.4.2.8, by arithmetic
    independent: yes
    given: {concrete.unit_weight: 0.094 kcf}
    expect: {concrete.lambda: 0.75, concrete.weight_limit: fail}

  concrete too heavy for the modulus equation:
    cite: AASHTO 5.4.2.4, by arithmetic
    independent: yes
    given: {concrete: {unit_weight: 0.161 kcf, plain_unit_weight: 0.156 kcf}}
    expect: {concrete.lambda: 1, concrete.weight_limit: fail}

  bars too far from any listed grade:
    cite: AASHTO 5.6.3.3, by reading
    independent: yes
    given: {deck.fy: 61.05 ksi}
    expect: {steel.gamma_3: missing}
