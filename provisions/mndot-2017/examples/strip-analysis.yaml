examples:
  strip analysis along the skew:
    title: Live load moments from a stiffness-method solver; dead load keeps the manual's formula
    cite: MnDOT 9.2.1, by a separate calculation
    independent: yes
    given:
      live_load.method: strip analysis
      deck: {thickness: 9 in, overhang: 3.5 ft, skew: 15 deg}
      girders: {type: precast I, count: 6, spacing: 9 ft, flange_width: 36 in}
      barrier: {base_width: 16 in, setback: 2 in}
    expect:
      positive.M_LL: 6.5165 kip*ft/ft
      negative.M_LL: 3.912 kip*ft/ft
      positive.M_u: 12.841 kip*ft/ft
