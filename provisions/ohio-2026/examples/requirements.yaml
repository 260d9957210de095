examples:
  standard materials:
    cite: Ohio BDM 304.2.1 and 309, by arithmetic
    independent: yes
    like: span of 9 ft
    given: {girders.haunch: 2 in}
    expect:
      deck.fc: 4.50 ksi
      deck.structural_thickness: 7.750 in
      negative.d: 5.4375 in
      negative.d_c: 2.3125 in
      first_bay.d_c: 2.3125 in
      positive.d: 5.9375 in
      overhang.toe.t: 10.750 in
      deck.least_top_cover: 2.50 in
      deck.least_bottom_cover: 1.50 in
      deck.strength_limit: pass
      deck.thickness_limit: pass
      bars.coating_limit: pass
      deck.traditional_design: pass
      deck.future_surface_limit[ratio]: 1.000
      bars.layer_order: pass
      bars.one_spacing: pass
      girders.haunch_limit[ratio]: 1.000
      overhang.thickening_limit[ratio]: 1.000
      overhang.depth_over_flange[ratio]: 1.000
      secondary.bar_size[demand]: 3.00 in

  each rule broken:
    cite: Ohio BDM 304.2.1 and 309, by arithmetic
    independent: yes
    like: span of 9 ft
    given:
      deck: {fc: 4 ksi, thickness: 8.5 in, future_wearing_surface: 25 psf, design_method: empirical, top_cover: 2.25 in}
      bars: {coating: galvanized, longitudinal_on_top: no, bottom: '#5 @ 7 in', top_longitudinal: '#5 @ 12 in'}
      girders.haunch: 1 in
      overhang.thickening: 0 in
      negative.A_s_needed: 0.6 in^2/ft
    expect:
      deck.strength_limit: fail
      deck.cover_limit: fail
      deck.thickness_limit: fail
      bars.coating_limit: fail
      deck.traditional_design: fail
      deck.future_surface_limit: fail
      bars.layer_order: fail
      bars.one_spacing: fail
      girders.haunch_limit: fail
      overhang.thickening_limit: fail
      secondary.bar_size: fail

  Grade 55 bars:
    cite: Ohio BDM 304.2.1, by arithmetic
    independent: yes
    given: {deck.fy: 55 ksi}
    expect: {'deck.strength_limit[ratio]': 1.0909}

  thickness, rounded up:
    cite: Ohio BDM 309.3.1, by arithmetic
    independent: yes
    given: {deck.effective_span: 10.4 ft}
    expect: {deck.min_thickness: 9.25 in}

  a deep wearing course:
    cite: Ohio BDM 309.3.1, by arithmetic
    independent: yes
    given: {deck: {effective_span: 10.4 ft, thickness: 9.5 in, wearing_course: 2 in}}
    expect: {'deck.thickness_limit[ratio]': 1.100}

  bars along a small skew:
    cite: Ohio BDM 309.3.4.2, by arithmetic
    independent: yes
    given: {bars.along_skew: yes, deck.skew: 14.5 deg}
    expect: {bars.skew_limit: pass}

  bars along a skew of 15 degrees:
    cite: Ohio BDM 309.3.4.2, by arithmetic
    independent: yes
    given: {bars.along_skew: yes, deck.skew: 15 deg}
    expect: {bars.skew_limit: fail}

  No. 4 bars would just serve:
    cite: Ohio BDM 309.3.4.1, by arithmetic
    independent: yes
    given: {negative.A_s_needed: 2.38 in^2/ft, bars.top_longitudinal: '#5 @ 4.5 in'}
    expect: {secondary.bar_size: fail}

  No. 4 bars would be under 3 in. apart:
    cite: Ohio BDM 309.3.4.1, by arithmetic
    independent: yes
    like: No. 4 bars would just serve
    given: {negative.A_s_needed: 2.42 in^2/ft}
    expect: {secondary.bar_size: pass, secondary.steel: pass}

  an overhang deeper than its haunch:
    cite: Ohio BDM Figure 309-4, by arithmetic
    independent: yes
    like: span of 9 ft
    given: {overhang.thickening: 9.25 in, girders.haunch: 3 in}
    expect: {'overhang.depth_over_flange[ratio]': 1.5319}

  the standard overhang with no haunch:
    cite: Ohio BDM Figure 309-4, by arithmetic
    independent: yes
    like: span of 9 ft
    given: {girders.haunch: 0 in}
    expect: {'overhang.depth_over_flange[ratio]': 1.2286}   # 10.75 / 8.75

  on the coast, the soffit does not take Ohio's top cover:
    cite: AASHTO 5.10.1, by arithmetic
    independent: yes
    given: {deck.exposure: coastal}
    expect: {deck.least_top_cover: 2.50 in, deck.least_bottom_cover: 2.00 in}

  an exposure for which AASHTO asks more cover:
    cite: AASHTO 5.10.1, by arithmetic
    independent: yes
    given: {deck.exposure: salt water, concrete.water_ratio: 0.50 or more}
    expect: {deck.least_top_cover: 3.00 in, deck.least_bottom_cover: 3.00 in}
