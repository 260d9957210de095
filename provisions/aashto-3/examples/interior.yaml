examples:
  older interior:
    cite: AASHTO 5.7.3 and 5.10.8, by a separate calculation
    independent: yes
    given:
      deck: {thickness: 9 in, wearing_course: 0 in, fc: 4 ksi, top_cover: 2.5 in, bottom_cover: 1 in}
      bars: {top: '#5 @ 6 in', bottom: '#5 @ 8 in', top_longitudinal: '#4 @ 18 in'}
      negative: {M_u: 12 kip*ft/ft, M_service: 7 kip*ft/ft}
      positive: {M_u: 5 kip*ft/ft, M_service: 7 kip*ft/ft}
    expect:
      concrete.E_c: 3644.1 ksi
      negative.phi_M_n: 15.991 kip*ft/ft
      negative.flexure: pass
      negative.depth_ratio: 0.17336
      negative.M_min: 7.776 kip*ft/ft
      negative.minimum_steel: pass
      negative.d_c: 2.3125 in
      negative.Z: 97.553 kip/in
      negative.crack_control[capacity]: 130 kip/in
      positive.M_min: 6.65 kip*ft/ft
      positive.Z: 77.321 kip/in
      positive.crack_control: pass
      shrinkage.A_s_required: 0.099 in^2/ft
      shrinkage.steel: pass
      shrinkage.spacing: pass
      shrinkage.s_max: 18.0 in

  just under the most steel:
    cite: AASHTO 5.7.3.3.1, by a separate calculation
    independent: yes
    like: older interior
    given: {negative.A_s: 1.49 in^2/ft}
    expect:
      negative.depth_ratio: 0.41662
      negative.maximum_steel: pass
      negative.phi: 0.9

  just over the most steel:
    cite: AASHTO 5.7.3.3.1, by a separate calculation
    independent: yes
    like: older interior
    given: {negative.A_s: 1.52 in^2/ft}
    expect:
      negative.depth_ratio: 0.42501
      negative.maximum_steel: fail
      negative.phi: 0.9

  thin slab with every layer at its widest:
    cite: AASHTO 5.10.8, by arithmetic
    independent: yes
    given:
      deck.thickness: 5.5 in
      bars: {top: '#5 @ 16.5 in', bottom: '#5 @ 16.5 in', bottom_longitudinal: '#5 @ 16.5 in'}
    expect: {shrinkage.s_max: 16.50 in, shrinkage.other_layers: pass}

  steel that just meets Z:
    cite: AASHTO 5.7.3.4, by a separate calculation
    independent: yes
    like: older interior
    expect: {positive.A_s_cracking: 0.31493 in^2/ft}
