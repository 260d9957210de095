examples:
  standard materials:
    cite: ADOT 9.4 and 9.7.1, by arithmetic
    independent: yes
    like: steel girders on a skew, with steel forms
    given: {bars: {overhang_added: '#5 @ 13 in', overhang_end: '#6 @ 6.5 in'}}
    expect:
      deck.fc: 4.50 ksi
      deck.least_top_cover: 2.50 in
      deck.least_bottom_cover: 1.00 in
      deck.structural_thickness: 8.500 in
      first_bay.d_c: 2.375 in
      deck.strength_limit: pass
      deck.thickness_limit: pass
      deck.thickness_steps: pass
      deck.traditional_design: pass
      bars.main_sizes: pass
      bars.spacing_steps: pass
      bars.min_spacing[ratio]: 0.90909
      bars.usual_spacing[ratio]: 0.72222
      bars.crowded_overhang: review
      bars.coating_limit: pass
      bars.skew_limit: pass
      bars.skewed_corners: not_applicable

  the other bar sizes:
    cite: ADOT 9.4, by arithmetic
    independent: yes
    like: standard materials
    given: {bars: {top: '#5 @ 6 in', bottom: '#6 @ 8.5 in', overhang_added: '#6 @ 12 in', overhang_end: '#5 @ 6 in'}}
    expect:
      bars.main_sizes: pass
      bars.usual_spacing[ratio]: 0.94444

  each rule broken:
    cite: ADOT 9.4 and 9.7, by arithmetic
    independent: yes
    like: steel girders on a skew, with steel forms
    given:
      deck: {fc: 4 ksi, thickness: 8.75 in, design_method: empirical, top_cover: 2.25 in, form_weight: 10 psf}
      bars: {top: '#4 @ 4.75 in', bottom: '#6 @ 10 in', coating: uncoated, along_skew: no}
    expect:
      deck.strength_limit: fail
      deck.cover_limit: fail
      deck.thickness_limit: fail
      deck.thickness_steps: fail
      deck.traditional_design: fail
      bars.main_sizes: fail
      bars.spacing_steps: fail
      bars.min_spacing: fail
      bars.usual_spacing: fail
      bars.coating_limit: fail
      bars.skew_limit: fail
      forms.weight_limit: fail

  bare bars at 4,000 ft:
    cite: ADOT 9.4, by arithmetic
    independent: yes
    given: {deck.exposure: other exterior, bridge.elevation: 4000 ft, bars.coating: uncoated}
    expect: {bars.coating_limit: not_applicable}

  bare bars above 4,000 ft:
    cite: ADOT 9.4, by arithmetic
    independent: yes
    like: bare bars at 4,000 ft
    given: {bridge.elevation: 4050 ft}
    expect: {bars.coating_limit: fail}

  span of 4 ft:
    cite: ADOT 9.7.1.1, by arithmetic
    independent: yes
    given: {deck.effective_span: 4 ft}
    expect: {deck.min_thickness: 8.00 in}

  span of 7 ft:
    cite: ADOT 9.7.1.1, by arithmetic
    independent: yes
    given: {deck.effective_span: 7 ft}
    expect: {deck.min_thickness: 8.00 in}

  span of 7.01 ft:
    cite: ADOT 9.7.1.1, by arithmetic
    independent: yes
    given: {deck.effective_span: 7.01 ft}
    expect: {deck.min_thickness: 8.50 in}

  span of 8.6 ft:
    cite: ADOT 9.7.1.1, by arithmetic
    independent: yes
    given: {deck.effective_span: 8.6 ft}
    expect: {deck.min_thickness: 9.00 in}

  span of 10 ft:
    cite: ADOT 9.7.1.1, by arithmetic
    independent: yes
    given: {deck.effective_span: 10 ft}
    expect: {deck.min_thickness: 9.00 in}

  span of 11.5 ft:
    cite: ADOT 9.7.1.1, by arithmetic
    independent: yes
    given: {deck.effective_span: 11.5 ft}
    expect: {deck.min_thickness: 9.50 in}

  span of 13 ft:
    cite: ADOT 9.7.1.1, by arithmetic
    independent: yes
    given: {deck.effective_span: 13 ft}
    expect: {deck.min_thickness: 10.00 in}

  span of 13.01 ft:
    cite: ADOT 9.7.1.1, by arithmetic
    independent: yes
    given: {deck.effective_span: 13.01 ft}
    expect: {deck.min_thickness: out_of_range}

  a deep wearing course:
    cite: ADOT 9.7.1.1, by arithmetic
    independent: yes
    given: {deck: {effective_span: 9 ft, thickness: 9.5 in, wearing_course: 1.5 in}}
    expect: {'deck.thickness_limit[ratio]': 1.0625}

  a skew of 20 degrees:
    cite: ADOT 9.7.1.3, by arithmetic
    independent: yes
    given: {deck.skew: 20 deg}
    expect: {bars.along_skew: yes, bars.skew_limit: pass, bars.skewed_corners: review}

  a skew of 21 degrees:
    cite: ADOT 9.7.1.3, by arithmetic
    independent: yes
    given: {deck.skew: 21 deg}
    expect: {bars.along_skew: no, bars.skew_limit: pass}

  precast panels:
    cite: ADOT 9.7.4.3, by arithmetic
    independent: yes
    given: {deck.forms: precast panels}
    expect: {forms.no_panels: fail, forms.panel_approval: review, deck.form_weight: 0 psf}
