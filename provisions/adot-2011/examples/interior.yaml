# The moments from added loads come from a separate solver, by the force method.

examples:
  steel girders on a skew, with steel forms:
    cite: ADOT 9.5.2 and 9.6.1, by a separate calculation
    independent: yes
    given:
      deck: {thickness: 9 in, overhang: 4 ft, skew: 15 deg, future_wearing_surface: 25 psf, forms: metal}
      girders: {type: steel, count: 5, spacing: 9.5 ft, flange_width: 16 in, web_width: 0.5 in}
      bars: {top: '#6 @ 6.5 in', bottom: '#5 @ 5.5 in', top_longitudinal: '#5 @ 12 in', bottom_longitudinal: '#5 @ 8 in'}
      barrier: {type: SD 1.01, base_width: 17 in, setback: 2 in, weight: 0.4 klf, centroid: 11 in}
    expect:
      deck.min_thickness: 9.00 in
      negative.M_service: 8.8951 kip*ft/ft
      negative.flexure[ratio]: 0.73276
      negative.steel_stress: fail
      negative.steel_stress[ratio]: 1.002
      negative.crack_control[ratio]: 0.69894
      positive.M_service: 8.0604 kip*ft/ft
      positive.flexure[ratio]: 0.65868
      positive.steel_stress[ratio]: 0.91468
      positive.crack_control[ratio]: 0.33655
      distribution.steel[ratio]: 0.97455
      live_load.source_limit: pass
      forms.weight_limit[ratio]: 1.000
      forms.no_panels: pass

  three girders:
    cite: ADOT 9.6.1, by a separate calculation
    independent: yes
    like: steel girders on a skew, with steel forms
    given:
      deck: {thickness: 9.5 in, overhang: 5 ft, skew: 0 deg, fc: 5 ksi, forms: removable}
      girders: {type: precast I, count: 3, spacing: 11 ft, flange_width: 28 in, web_width: 8 in}
      bars: {top: '#6 @ 5.5 in', bottom: '#6 @ 7 in'}
    expect:
      dead_load.divisor: 8.00
      negative.M_service: 10.762 kip*ft/ft
      negative.steel_stress[ratio]: 0.95081
      positive.M_service: 9.0817 kip*ft/ft
      positive.steel_stress[ratio]: 0.87166

  four girders:
    cite: ADOT 9.6.1, by arithmetic
    independent: yes
    given: {girders.count: 4}
    expect: {dead_load.divisor: 10.0}

  unequal bays:
    cite: ADOT 9.6.1, by a separate calculation
    independent: yes
    given:
      deck: {thickness: 9 in, overhang: 3.5 ft, skew: 0 deg, future_wearing_surface: 30 psf}
      girders: {type: precast I, spacings: [8 ft, 10.5 ft, 9 ft], flange_width: 42 in, web_width: 8 in}
      barrier: {type: SD 1.01, base_width: 17 in, setback: 2 in, weight: 0.4 klf, centroid: 11 in}
    expect:
      deck.min_thickness: 8.50 in
      negative.M_service: 9.5295 kip*ft/ft
      positive.M_service: 8.1795 kip*ft/ft

  a median barrier:
    cite: ADOT 9.6.1, by a separate calculation
    independent: yes
    like: steel girders on a skew, with steel forms
    given:
      deck: {overhang: 3.5 ft, skew: 0 deg, forms: removable}
      deck.line_loads: [{name: median, x: 26 ft, weight: 0.7 klf}]
      girders: {count: 6, spacing: 9 ft, flange_width: 14 in}
    expect:
      negative.M_service: 8.3363 kip*ft/ft
      positive.M_service: 8.2772 kip*ft/ft

  strip analysis:
    cite: ADOT 9.6.1, by arithmetic
    independent: yes
    like: steel girders on a skew, with steel forms
    given: {live_load.method: strip analysis}
    expect: {live_load.source_limit: fail, negative.offset: 0 in}

  a raised sidewalk at each edge:
    cite: ADOT 9.6.1, by a separate calculation
    independent: yes
    like: a median barrier
    given: {deck.line_loads: [], deck.overhang: 2.5 ft, sidewalk.width: 8 ft}
    expect:
      negative.M_service: 8.3705 kip*ft/ft
      positive.M_service: 8.1747 kip*ft/ft

  bars so weak that AASHTO's limit is the lower:
    cite: AASHTO 5.6.7, by arithmetic
    independent: yes
    given: {deck.fy: 36 ksi}
    expect: {steel.f_sa: 21.6 ksi}
