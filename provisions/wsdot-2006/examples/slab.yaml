examples:
  widest effective spacing:
    cite: WSDOT Table 5.7.2-2
    independent: yes
    given:
      girders.type: precast I
      girders.spacing: 12.4 ft
      girders.flange_width: 15 in
      girders.web_width: 6 in
    expect: {deck.design_thickness: 8.610 in, deck.min_thickness: 8.750 in}

  beyond the table:
    cite: WSDOT Table 5.7.2-2
    independent: yes
    given:
      girders.type: precast I
      girders.spacing: 12.5 ft
      girders.flange_width: 15 in
      girders.web_width: 6 in
    expect: {deck.min_thickness: out_of_range}

  slab on a concrete box:
    cite: WSDOT 5.7.2 E
    independent: yes
    given: {girders.type: concrete box, deck.thickness: 7.5 in}
    expect: {deck.min_thickness: 7.500 in, deck.thickness_limit: pass, deck.panel_limit: not_applicable}

  slab on steel girders:
    cite: WSDOT 5.7.2 E
    independent: yes
    given: {girders.type: steel, deck.thickness: 7.9 in}
    expect: {deck.min_thickness: 8.000 in, deck.thickness_limit: fail}

  panels on steel girders:
    cite: WSDOT 5.7.3 C
    independent: yes
    given: {girders.type: steel, deck.forms: precast panels}
    expect: {deck.min_thickness: 8.500 in, deck.panel_limit: fail, deck.panel_design: review}

  System 1:
    cite: WSDOT 5.7.4 C
    independent: yes
    expect:
      deck.top_cover: 2.500 in
      deck.bottom_cover: 1.000 in
      deck.sacrificial: 0.500 in
      bars.coating: epoxy
      deck.cover_limit: pass
      deck.asphalt_load: not_applicable

  System 2:
    cite: WSDOT 5.7.4 C
    independent: yes
    given: {deck.protection_system: System 2, deck.thickness: 9 in}
    expect:
      deck.top_cover: 3.000 in
      deck.cast_thickness: 7.750 in
      deck.sacrificial: 1.500 in
      barrier.recess: 1.500 in
      deck.overlay_limit[ratio]: 1.000
      deck.overlay_system: not_applicable

  System 3:
    cite: WSDOT 5.7.4 C
    independent: yes
    given: {deck.protection_system: System 3, deck.asphalt_thickness: 3 in, barrier.type: INDOT FC}
    expect:
      deck.top_cover: 2.000 in
      deck.asphalt_load: review
      barrier.exposed_height: 30 in
      barrier.height_limit: fail

  an overlay on an unscarified slab:
    cite: WSDOT Figure 5.7.2-2
    independent: yes
    given: {deck.wearing_course: 2 in, deck.thickness: 9 in, deck.top_cover: 3 in}
    expect: {deck.min_top_cover: 3.750 in, deck.cast_thickness: 7.000 in, deck.cover_limit: fail}

  a thin wearing course:
    cite: WSDOT 5.7.2 E
    independent: yes
    given: {deck.wearing_course: 0.5 in, deck.top_cover: 2.25 in}
    expect: {deck.min_top_cover: 2.500 in, deck.cover_limit: fail, deck.overlay_system: review}

  the empirical method:
    cite: WSDOT 5.7.2 C, E
    independent: yes
    given: {deck.design_method: empirical}
    expect: {deck.method_covered: fail}

  bare, straight bars:
    cite: WSDOT 5.7.2 A, 5.7.4 C
    independent: yes
    given: {bars.coating: uncoated, bars.top: '#5 @ 6 in', bars.top_hooked: no}
    expect: {bars.coating_limit: fail, bar_limits.edge_hooks: fail, bar_limits.overhang_size: not_applicable}

  coated, hooked bars, with larger ones added:
    cite: WSDOT 5.7.2 A, E, 5.7.4 C
    independent: yes
    given: {bars.coating: epoxy, bars.top: '#5 @ 6 in', bars.top_hooked: yes, bars.overhang_added: '#6 @ 12 in'}
    expect: {bars.coating_limit: pass, bar_limits.edge_hooks: pass, 'bar_limits.overhang_size[ratio]': 1.200}

  larger bars near joints:
    cite: WSDOT 5.7.2 E
    independent: yes
    given: {bars.overhang_end: '#7 @ 12 in'}
    expect: {'bar_limits.overhang_size[ratio]': 1.400}

  another system:
    cite: WSDOT 5.7.4 C
    independent: yes
    given: {deck.protection_system: other}
    expect: {deck.wearing_course: missing}

  standard slab:
    cite: WSDOT 5.7.2 C, E
    independent: yes
    given:
      deck.thickness: 8 in
      deck.width: 40 ft
      deck.fc: 4 ksi
      deck.skew: 25 deg
      bars.top: '#5 @ 6 in'
      bars.bottom: '#5 @ 7 in'
      bars.top_longitudinal: '#4 @ 11 in'
      bars.bottom_longitudinal: '#4 @ 6 in'
    expect:
      bar_limits.mat_clearance[capacity]: 2.250 in
      bar_limits.mat_clearance[demand]: 1.000 in
      bar_limits.size[capacity]: 5
      bar_limits.whole_inches_limit: not_applicable
      bar_limits.thickness_for_large_bars: not_applicable
      bar_limits.least_area[ratio]: 0.825
      bar_limits.spacing[ratio]: 0.91667
      bar_limits.skewed_ends: not_applicable

  large bars on a skew:
    cite: WSDOT 5.7.2 E
    independent: yes
    like: standard slab
    given: {bars.top: '#6 @ 6 in', deck.skew: 26 deg}
    expect:
      bar_limits.size: fail
      bar_limits.whole_inches_limit: not_applicable
      bar_limits.thickness_for_large_bars: not_applicable
      bar_limits.skewed_ends: review

  large bars in a thin slab:
    cite: WSDOT Table 5.7.2-1
    independent: yes
    like: large bars on a skew
    given: {deck.thickness: 7.5 in}
    expect: {bar_limits.thickness_for_large_bars: review}

  small bars in a thin slab:
    cite: WSDOT Table 5.7.2-1
    independent: yes
    like: standard slab
    given: {deck.thickness: 7.5 in}
    expect: {bar_limits.thickness_for_large_bars: not_applicable}

  end zones with more steel both ways:
    cite: WSDOT 5.7.2 E
    independent: yes
    like: standard slab
    given:
      deck.skew: 30 deg
      bars.end_zone: {top: '#5 @ 3 in', bottom: '#5 @ 7 in', top_longitudinal: '#4 @ 5.5 in', bottom_longitudinal: '#4 @ 6 in'}
    expect: {bar_limits.skewed_ends: pass}

  end zones with more steel one way:
    cite: WSDOT 5.7.2 E
    independent: yes
    like: end zones with more steel both ways
    given: {bars.end_zone.top_longitudinal: '#4 @ 11 in'}
    expect: {bar_limits.skewed_ends: fail}

  bars along the skew:
    cite: WSDOT 5.7.2 A
    independent: yes
    given: {deck.skew: 10 deg, bars.along_skew: yes}
    expect: {bars.skew_limit: fail}

  widest spacing:
    cite: WSDOT 5.7.2 E
    independent: yes
    given: {deck.thickness: 9 in}
    expect: {bars.s_max: 12 in}

  widest spacing in a 7.5 in. slab, and its edge:
    cite: AASHTO 5.10.3.2 and 13.7.3.1.2
    independent: yes
    given: {deck.thickness: 7.5 in}
    expect: {bars.s_max: 11.25 in, 'overhang.edge_limit[ratio]': 1.0667}

  a 7.5 in. slab with a thicker edge:
    cite: AASHTO 13.7.3.1.2
    independent: yes
    given: {deck: {thickness: 7.5 in, edge_thickness: 8 in}}
    expect: {overhang.edge_limit: pass}

  a slab under 7.5 in., on girders of which nothing is said:
    cite: WSDOT 5.7.2 E
    independent: yes
    given: {deck.thickness: 7.4 in}
    expect: {deck.thickness_limit: fail}

  a slab beyond the table:
    cite: WSDOT Table 5.7.2-2
    independent: yes
    like: beyond the table
    given: {deck.thickness: 8.5 in}
    expect: {'deck.thickness_limit[ratio]': 1.0294, deck.thickness_beyond_table: out_of_range}

  a thick slab just beyond the table:
    cite: WSDOT Table 5.7.2-2
    independent: yes
    like: beyond the table
    given: {deck.thickness: 9 in}
    expect: {deck.thickness_limit: pass, deck.thickness_beyond_table: out_of_range}

  a slab beyond the table, whose least thickness the job gives:
    cite: WSDOT Table 5.7.2-2
    independent: yes
    like: beyond the table
    given: {deck: {thickness: 8.75 in, min_thickness: 9 in}}
    expect: {deck.thickness_beyond_table: fail}

  cover under asphalt, with porous concrete and bare bars:
    cite: AASHTO 5.10.1
    independent: yes
    given: {deck.protection_system: System 3, bars.coating: uncoated, concrete.water_ratio: 0.50 or more}
    expect: {deck.least_top_cover: 3 in, deck.cover_limit: fail}

  light top transverse bars:
    cite: WSDOT 5.7.2 E
    independent: yes
    like: standard slab
    given: {bars.top: '#4 @ 14 in'}
    expect: {'bar_limits.least_area[ratio]': 1.050, 'bar_limits.spacing[ratio]': 1.1667}

  light bottom transverse bars:
    cite: WSDOT 5.7.2 E
    independent: yes
    like: standard slab
    given: {bars.bottom: '#4 @ 14 in'}
    expect: {'bar_limits.least_area[ratio]': 1.575, 'bar_limits.spacing[ratio]': 1.1667}

  light bottom longitudinal bars:
    cite: WSDOT 5.7.2 E
    independent: yes
    like: standard slab
    given: {bars.bottom_longitudinal: '#4 @ 14 in'}
    expect: {'bar_limits.least_area[ratio]': 1.575, 'bar_limits.spacing[ratio]': 1.750}

  minimum steel of the slab:
    cite: WSDOT 5.2.11
    independent: yes
    like: standard slab
    given: {negative.M_u: 12 kip*ft/ft, positive.M_u: 5 kip*ft/ft}
    expect:
      negative.phi: 0.900
      negative.M_min: 7.8933 kip*ft/ft
      positive.M_min: 6.650 kip*ft/ft
      negative.minimum_steel: pass

  minimum steel with a given modulus of rupture:
    cite: WSDOT 5.2.11
    independent: yes
    like: minimum steel of the slab
    given: {concrete.rupture_factor: 0.24}
    expect: {negative.M_min: 5.120 kip*ft/ft}

  slab barely tension-controlled:
    cite: WSDOT Eq. 5.2.9-5
    independent: yes
    like: standard slab
    given: {negative.A_s: 1.1 in^2/ft}
    expect: {negative.epsilon_t: 0.0051774, negative.phi: 0.900}

  slab in the transition:
    cite: WSDOT Eq. 5.2.9-5
    independent: yes
    like: standard slab
    given: {negative.A_s: 1.16 in^2/ft}
    expect: {negative.epsilon_t: 0.0047544, negative.phi: 0.88772}

  slab low in the transition:
    cite: WSDOT Eq. 5.2.9-5
    independent: yes
    like: standard slab
    given: {negative.A_s: 1.72 in^2/ft}
    expect: {negative.epsilon_t: 0.0022297, negative.phi: 0.76149}

  slab compression-controlled:
    cite: WSDOT Eq. 5.2.9-5
    independent: yes
    like: standard slab
    given: {negative.A_s: 2.2 in^2/ft}
    expect: {negative.epsilon_t: 0.0017725, negative.phi: 0.750}

  Grade 40 bars, just compression-controlled:
    cite: WSDOT Eq. 5.2.9-5
    independent: yes
    like: standard slab
    given: {deck.fy: 40 ksi, negative.A_s: 2.76 in^2/ft}
    expect: {negative.epsilon_t: 0.0018887, negative.phi: 0.750}

  Grade 100 bars in the transition:
    cite: AASHTO 5.5.4.2 and 5.6.2.1
    independent: yes
    given: {deck.fy: 100 ksi, negative.epsilon_t: 0.006, positive.epsilon_t: 0.009}
    expect: {negative.phi: 0.825, positive.phi: 0.900}

  Grade 62 bars, whose strain limit has begun to rise:
    cite: AASHTO 5.5.4.2 and 5.6.2.1
    independent: yes
    given: {deck.fy: 62 ksi, negative.epsilon_t: 0.0025}
    expect: {negative.phi: 0.77069}

  Class 2 exposure:
    cite: WSDOT 5.7.2 C
    independent: yes
    like: standard slab
    given: {negative.f_ss: 25 ksi}
    expect: {negative.s_max: 6.2091 in, negative.crack_control: pass}

  shrinkage steel of the slab:
    cite: WSDOT 5.2.10
    independent: yes
    like: standard slab
    expect:
      shrinkage.A_s_calculated: 0.085246 in^2/ft
      shrinkage.steel[ratio]: 0.50417
      shrinkage.s_max: 18.000 in
      shrinkage.equation: not_applicable

  slab just thick enough for the equation to govern:
    cite: WSDOT 5.2.10
    independent: yes
    like: standard slab
    given: {deck.thickness: 10.5 in}
    expect: {shrinkage.A_s_required: 0.11131 in^2/ft, shrinkage.equation: review}

  thick slab with strong bars:
    cite: WSDOT 5.2.10
    independent: yes
    like: standard slab
    given: {deck.thickness: 24 in, deck.fy: 80 ksi}
    expect: {shrinkage.A_s_required: 0.1981 in^2/ft}

  shrinkage steel at its cap:
    cite: WSDOT 5.2.10
    independent: yes
    like: standard slab
    given: {deck.thickness: 36 in, deck.fy: 33 ksi}
    expect: {shrinkage.A_s_required: 0.600 in^2/ft}

  thin slab:
    cite: WSDOT 5.2.10
    independent: yes
    given: {deck.thickness: 5 in}
    expect: {shrinkage.s_max: 15.000 in}

  metal forms of no stated weight:
    cite: WSDOT 5.7.3 C
    independent: yes
    given: {deck.forms: metal}
    expect: {deck.form_weight: missing}

  removable forms:
    cite: WSDOT 5.7.3 C
    independent: yes
    expect: {deck.form_weight: 0 psf}
