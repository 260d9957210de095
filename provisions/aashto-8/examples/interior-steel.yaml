examples:
  interior steel:
    cite: AASHTO 5.6, by a separate calculation
    independent: yes
    like: moments from the table
    expect:
      concrete.n: 7.2745
      negative.d: 6.1875 in
      negative.A_s_balanced: 2.1166 in^2/ft
      negative.epsilon_t: 0.014305
      negative.phi_M_n: 15.991 kip*ft/ft
      negative.flexure: pass
      negative.x: 1.8133 in
      negative.f_ss: 16.792 ksi
      negative.steel_stress[capacity]: 36 ksi
      negative.s_max: 13.331 in
      negative.crack_control: pass
      negative.M_min: 6.9466 kip*ft/ft
      negative.minimum_steel: pass
      positive.d: 7.6875 in
      positive.phi_M_n: 15.371 kip*ft/ft
      positive.flexure: pass
      positive.f_ss: 29.216 ksi
      positive.s_max: 11.821 in
      positive.crack_control: pass
      deck.effective_span: 7.25 ft
      distribution.share[by span]: 81.706 %
      distribution.A_s_required: 0.31155 in^2/ft
      distribution.steel: pass
      shrinkage.A_s_calculated: 0.096114 in^2/ft
      shrinkage.A_s_required: 0.11 in^2/ft
      shrinkage.steel: pass
      shrinkage.spacing[capacity]: 18 in

  small moment:
    cite: AASHTO 5.6.3.3, by a separate calculation
    independent: yes
    like: interior deck
    given: {negative.M_u: 4 kip*ft/ft}
    expect: {negative.M_min: 5.32 kip*ft/ft}

  wearing course:
    cite: AASHTO 5.6.3, by a separate calculation
    independent: yes
    like: interior deck
    given: {deck.wearing_course: 1.5 in}
    expect:
      positive.d: 6.1875 in
      positive.h: 7.5 in
      negative.h: 9 in

  transition section:
    cite: AASHTO 5.5.4.2 and 5.6.2, by a separate calculation
    independent: yes
    like: interior deck
    given: {negative.A_s: 1.6 in^2/ft}
    expect:
      negative.phi: 0.83529
      negative.phi_M_n: 33.485 kip*ft/ft

  section whose steel stays elastic:
    cite: AASHTO 5.5.4.2 and 5.6.2, by a separate calculation
    independent: yes
    like: interior deck
    given: {negative.A_s: 3 in^2/ft}
    expect:
      negative.f_s: 46.584 ksi
      negative.phi: 0.75
      negative.phi_M_n: 39.086 kip*ft/ft

  concrete just over 4 ksi:
    cite: AASHTO 5.5.4.2 and 5.6.2, by a separate calculation
    independent: yes
    like: interior deck
    given: {deck.fc: 4.2 ksi}
    expect:
      concrete.beta_1: 0.84
      negative.c: 1.0337 in

  concrete just under 4 ksi:
    cite: AASHTO 5.5.4.2 and 5.6.2, by a separate calculation
    independent: yes
    like: interior deck
    given: {deck.fc: 3.8 ksi}
    expect:
      concrete.beta_1: 0.85
      negative.c: 1.1291 in

  concrete of 6 ksi:
    cite: AASHTO 5.5.4.2 and 5.6.2, by a separate calculation
    independent: yes
    like: interior deck
    given: {deck.fc: 6 ksi}
    expect:
      concrete.beta_1: 0.75
      negative.c: 0.81046 in

  concrete of 9 ksi:
    cite: AASHTO 5.5.4.2 and 5.6.2, by a separate calculation
    independent: yes
    like: interior deck
    given: {deck.fc: 9 ksi}
    expect:
      concrete.beta_1: 0.65
      negative.c: 0.62343 in

  bars of 420 MPa:
    cite: AASHTO 5.5.4.2 and 5.6.2, by a separate calculation
    independent: yes
    like: interior deck
    given: {negative.A_s: 1.6 in^2/ft, deck.fy: 60.9 ksi}
    expect:
      negative.phi: 0.82927
      negative.phi_M_n: 33.624 kip*ft/ft
      steel.epsilon_cl: 0.002045
      steel.gamma_3: 0.67

  bars of 62 ksi:
    cite: AASHTO 5.5.4.2 and 5.6.2, by a separate calculation
    independent: yes
    like: interior deck
    given: {negative.A_s: 1.6 in^2/ft, deck.fy: 62 ksi}
    expect:
      negative.phi: 0.82187
      negative.phi_M_n: 33.779 kip*ft/ft
      steel.epsilon_cl: 0.0021
      steel.gamma_3: missing

  bars of 58 ksi:
    cite: AASHTO 5.5.4.2 and 5.6.2, by a separate calculation
    independent: yes
    like: interior deck
    given: {negative.A_s: 1.6 in^2/ft, deck.fy: 58 ksi}
    expect:
      negative.phi: 0.84685
      negative.phi_M_n: 33.074 kip*ft/ft
      steel.epsilon_cl: 0.002
      steel.gamma_3: missing

  long span on boxes:
    cite: AASHTO 9.7.3.2, by a separate calculation
    independent: yes
    like: interior deck
    given: {girders.type: concrete box, girders.spacing: 15 ft}
    expect:
      deck.effective_span: 12 ft
      distribution.share: 63.509 %

  thick slab:
    cite: AASHTO 5.10.6, by a separate calculation
    independent: yes
    like: interior deck
    given: {deck.thickness: 14 in}
    expect:
      shrinkage.A_s_required: 0.14834 in^2/ft
      shrinkage.steel: fail

  thick slab with weak bars:
    cite: AASHTO 5.10.6, by a separate calculation
    independent: yes
    like: interior deck
    given: {deck.thickness: 36 in, deck.fy: 33 ksi}
    expect: {shrinkage.A_s_required: 0.60 in^2/ft}
