examples:
  recommended empirical bars:
    cite: INDOT 61-3.03
    given:
      deck: {design_method: empirical, thickness: 8 in, skew: 20 deg, effective_span: 3.5 ft}
      girders.type: steel
      bridge.continuity: continuous girders
      traffic: {design_AADT: 4999, design_ADTT: 499}
      bars:
        top: '#4 @ 12 in'
        top_longitudinal: '#4 @ 12 in'
        bottom: '#5 @ 12 in'
        bottom_longitudinal: '#5 @ 12 in'
    expect:
      empirical.A_s_top: 0.18 in^2/ft
      empirical.A_s_bottom: 0.27 in^2/ft
      empirical.top.steel: pass
      empirical.bottom.steel: pass
      empirical.recommended_top: pass
      empirical.recommended_bottom: pass
      empirical.traffic: pass
      empirical.trucks: pass
      empirical.skew: pass
      empirical.whole_depth: pass
      empirical.short_span: pass
      empirical.memorandum: review
      empirical.continuity: review
      empirical.no_panels: review
      empirical.connector_design: review

  just beyond INDOT's empirical limits:
    cite: INDOT 61-3.01 and 61-3.03, by reading
    independent: yes
    like: recommended empirical bars
    given:
      deck: {skew: 20.5 deg, effective_span: 3.45 ft}
      traffic: {design_AADT: 5000, design_ADTT: 500}
      bars: {top_longitudinal: '#4 @ 12.5 in', bottom_longitudinal: '#5 @ 12.5 in'}
    expect:
      empirical.traffic: fail
      empirical.trucks: fail
      empirical.skew: fail
      empirical.short_span: fail
      empirical.recommended_top: fail
      empirical.recommended_bottom: fail

  small empirical bars:
    cite: INDOT 61-3.03, by reading
    independent: yes
    like: recommended empirical bars
    given: {bars.top: '#3 @ 6 in', bars.bottom: '#4 @ 6 in'}
    expect: {empirical.recommended_top: fail, empirical.recommended_bottom: fail}

  thin enough for AASHTO alone:
    cite: INDOT 61-3.03, by reading
    independent: yes
    like: recommended empirical bars
    given: {deck.thickness: 7.9 in}
    expect: {empirical.depth: pass, empirical.whole_depth: fail}
