# Each row of the figure, read from it and then calculated. The figure states no girder, so these take
# four steel beams with 12 in. flanges, and its widest overhang under an SBR-1-20. The dead load moments
# come from a separate solver, by the force method.

examples:
  span of 7 ft:
    cite: Ohio BDM Figure 309-3, by a separate calculation
    independent: yes
    given:
      deck: {thickness: 8.5 in, overhang: 4 ft}
      girders: {type: steel, count: 4, spacing: 90.25 in, flange_width: 12 in, web_width: 0.5 in}
      barrier: {type: SBR-1-20, setback: 2 in, centroid: 11 in}
      bars: {top: '#5 @ 6 in', bottom: '#5 @ 6 in', top_longitudinal: '#4 @ 12.5 in', bottom_longitudinal: '#5 @ 10.75 in'}
    expect:
      deck.min_thickness: 8.50 in
      standard_deck.thickness: 8.50 in
      standard_deck.overhang_thickness: 10.50 in
      standard_deck.extra_size: 5
      standard_deck.cut_off: 54.0 in
      standard_deck.top.steel[ratio]: 1.000
      standard_deck.bottom.steel[ratio]: 1.000
      standard_deck.top_longitudinal.steel[ratio]: 1.000
      standard_deck.bottom_longitudinal.steel[ratio]: 1.000
      negative.flexure[ratio]: 0.7523
      negative.steel_stress[ratio]: 0.6607
      negative.crack_control[ratio]: 0.6772
      positive.flexure[ratio]: 0.7200
      positive.steel_stress[ratio]: 0.6599
      positive.crack_control[ratio]: 0.5190
      secondary.steel[ratio]: 0.9260
      distribution.steel[ratio]: 0.9113

  span of 7.5 ft:
    cite: Ohio BDM Figure 309-3, by a separate calculation
    independent: yes
    like: span of 7 ft
    given:
      deck.thickness: 8.5 in
      girders.spacing: 96.25 in
      bars: {top: '#5 @ 6 in', bottom: '#5 @ 6 in', top_longitudinal: '#4 @ 12 in', bottom_longitudinal: '#5 @ 10.25 in'}
    expect:
      deck.min_thickness: 8.50 in
      standard_deck.thickness: 8.50 in
      standard_deck.overhang_thickness: 10.50 in
      standard_deck.extra_size: 5
      standard_deck.cut_off: 54.0 in
      standard_deck.top.steel[ratio]: 1.000
      standard_deck.bottom.steel[ratio]: 1.000
      standard_deck.top_longitudinal.steel[ratio]: 1.000
      standard_deck.bottom_longitudinal.steel[ratio]: 1.000
      negative.flexure[ratio]: 0.7921
      negative.steel_stress[ratio]: 0.6986
      negative.crack_control[ratio]: 0.7381
      positive.flexure[ratio]: 0.7529
      positive.steel_stress[ratio]: 0.6897
      positive.crack_control[ratio]: 0.5502
      secondary.steel[ratio]: 0.9205
      distribution.steel[ratio]: 0.8920

  span of 8 ft:
    cite: Ohio BDM Figure 309-3, by a separate calculation
    independent: yes
    like: span of 7 ft
    given:
      deck.thickness: 8.5 in
      girders.spacing: 102.25 in
      bars: {top: '#5 @ 6 in', bottom: '#5 @ 6 in', top_longitudinal: '#4 @ 11.5 in', bottom_longitudinal: '#5 @ 9.75 in'}
    expect:
      deck.min_thickness: 8.50 in
      standard_deck.thickness: 8.50 in
      standard_deck.overhang_thickness: 10.50 in
      standard_deck.extra_size: 5
      standard_deck.cut_off: 54.0 in
      standard_deck.top.steel[ratio]: 1.000
      standard_deck.bottom.steel[ratio]: 1.000
      standard_deck.top_longitudinal.steel[ratio]: 1.000
      standard_deck.bottom_longitudinal.steel[ratio]: 1.000
      negative.flexure[ratio]: 0.8264
      negative.steel_stress[ratio]: 0.7318
      negative.crack_control[ratio]: 0.7948
      positive.flexure[ratio]: 0.7917
      positive.steel_stress[ratio]: 0.7249
      positive.crack_control[ratio]: 0.5883
      secondary.steel[ratio]: 0.9083
      distribution.steel[ratio]: 0.8741

  span of 8.5 ft:
    cite: Ohio BDM Figure 309-3, by a separate calculation
    independent: yes
    like: span of 7 ft
    given:
      deck.thickness: 8.5 in
      girders.spacing: 108.25 in
      bars: {top: '#5 @ 5.75 in', bottom: '#5 @ 5.75 in', top_longitudinal: '#4 @ 11 in', bottom_longitudinal: '#5 @ 9.25 in'}
    expect:
      deck.min_thickness: 8.50 in
      standard_deck.thickness: 8.50 in
      standard_deck.overhang_thickness: 10.50 in
      standard_deck.extra_size: 4
      standard_deck.cut_off: 54.0 in
      standard_deck.top.steel[ratio]: 1.000
      standard_deck.bottom.steel[ratio]: 1.000
      standard_deck.top_longitudinal.steel[ratio]: 1.000
      standard_deck.bottom_longitudinal.steel[ratio]: 1.000
      negative.flexure[ratio]: 0.8260
      negative.steel_stress[ratio]: 0.7334
      negative.crack_control[ratio]: 0.7643
      positive.flexure[ratio]: 0.7987
      positive.steel_stress[ratio]: 0.7299
      positive.crack_control[ratio]: 0.5691
      secondary.steel[ratio]: 0.8937
      distribution.steel[ratio]: 0.8542

  span of 9 ft:
    cite: Ohio BDM Figure 309-3, by a separate calculation
    independent: yes
    like: span of 7 ft
    given:
      deck.thickness: 8.75 in
      girders.spacing: 114.25 in
      bars: {top: '#5 @ 5.75 in', bottom: '#5 @ 5.75 in', top_longitudinal: '#4 @ 11 in', bottom_longitudinal: '#5 @ 9.25 in'}
    expect:
      deck.min_thickness: 8.75 in
      standard_deck.thickness: 8.75 in
      standard_deck.overhang_thickness: 10.75 in
      standard_deck.extra_size: 4
      standard_deck.cut_off: 54.0 in
      standard_deck.top.steel[ratio]: 1.000
      standard_deck.bottom.steel[ratio]: 1.000
      standard_deck.top_longitudinal.steel[ratio]: 1.000
      standard_deck.bottom_longitudinal.steel[ratio]: 1.000
      negative.flexure[ratio]: 0.8427
      negative.steel_stress[ratio]: 0.7530
      negative.crack_control[ratio]: 0.7746
      positive.flexure[ratio]: 0.7994
      positive.steel_stress[ratio]: 0.7316
      positive.crack_control[ratio]: 0.5607
      secondary.steel[ratio]: 0.8984
      distribution.steel[ratio]: 0.8486

  span of 9.5 ft:
    cite: Ohio BDM Figure 309-3, by a separate calculation
    independent: yes
    like: span of 7 ft
    given:
      deck.thickness: 9 in
      girders.spacing: 120.25 in
      bars: {top: '#5 @ 5.75 in', bottom: '#5 @ 5.75 in', top_longitudinal: '#4 @ 11 in', bottom_longitudinal: '#5 @ 9.25 in'}
    expect:
      deck.min_thickness: 9.00 in
      standard_deck.thickness: 9.00 in
      standard_deck.overhang_thickness: 11.00 in
      standard_deck.extra_size: 4
      standard_deck.cut_off: 54.0 in
      standard_deck.top.steel[ratio]: 1.000
      standard_deck.bottom.steel[ratio]: 1.000
      standard_deck.top_longitudinal.steel[ratio]: 1.000
      standard_deck.bottom_longitudinal.steel[ratio]: 1.000
      negative.flexure[ratio]: 0.8951
      negative.steel_stress[ratio]: 0.8040
      negative.crack_control[ratio]: 0.8396
      positive.flexure[ratio]: 0.8001
      positive.steel_stress[ratio]: 0.7334
      positive.crack_control[ratio]: 0.5532
      secondary.steel[ratio]: 0.9267
      distribution.steel[ratio]: 0.8492

  span of 10 ft:
    cite: Ohio BDM Figure 309-3, by a separate calculation
    independent: yes
    like: span of 7 ft
    given:
      deck.thickness: 9 in
      girders.spacing: 126.25 in
      bars: {top: '#5 @ 5.25 in', bottom: '#5 @ 5.25 in', top_longitudinal: '#4 @ 10 in', bottom_longitudinal: '#5 @ 8.75 in'}
    expect:
      deck.min_thickness: 9.00 in
      standard_deck.thickness: 9.00 in
      standard_deck.overhang_thickness: 11.00 in
      standard_deck.extra_size: 4
      standard_deck.cut_off: 48.0 in
      standard_deck.top.steel[ratio]: 1.000
      standard_deck.bottom.steel[ratio]: 1.000
      standard_deck.top_longitudinal.steel[ratio]: 1.000
      standard_deck.bottom_longitudinal.steel[ratio]: 1.000
      negative.flexure[ratio]: 0.9046
      negative.steel_stress[ratio]: 0.8120
      negative.crack_control[ratio]: 0.7794
      positive.flexure[ratio]: 0.7659
      positive.steel_stress[ratio]: 0.6999
      positive.crack_control[ratio]: 0.4745
      secondary.steel[ratio]: 0.8986
      distribution.steel[ratio]: 0.8383

  span of 10.5 ft:
    cite: Ohio BDM Figure 309-3, by a separate calculation
    independent: yes
    like: span of 7 ft
    given:
      deck.thickness: 9.25 in
      girders.spacing: 132.25 in
      bars: {top: '#5 @ 5.25 in', bottom: '#5 @ 5.25 in', top_longitudinal: '#4 @ 10 in', bottom_longitudinal: '#5 @ 8.75 in'}
    expect:
      deck.min_thickness: 9.25 in
      standard_deck.thickness: 9.25 in
      standard_deck.overhang_thickness: 11.25 in
      standard_deck.extra_size: 4
      standard_deck.cut_off: 48.0 in
      standard_deck.top.steel[ratio]: 1.000
      standard_deck.bottom.steel[ratio]: 1.000
      standard_deck.top_longitudinal.steel[ratio]: 1.000
      standard_deck.bottom_longitudinal.steel[ratio]: 1.000
      negative.flexure[ratio]: 0.9404
      negative.steel_stress[ratio]: 0.8484
      negative.crack_control[ratio]: 0.8178
      positive.flexure[ratio]: 0.7646
      positive.steel_stress[ratio]: 0.6999
      positive.crack_control[ratio]: 0.4673
      secondary.steel[ratio]: 0.9204
      distribution.steel[ratio]: 0.8376

  span of 11 ft:
    cite: Ohio BDM Figure 309-3, by a separate calculation
    independent: yes
    like: span of 7 ft
    given:
      deck.thickness: 9.5 in
      girders.spacing: 138.25 in
      bars: {top: '#5 @ 5 in', bottom: '#5 @ 5 in', top_longitudinal: '#4 @ 9.5 in', bottom_longitudinal: '#5 @ 8.75 in'}
    expect:
      deck.min_thickness: 9.50 in
      standard_deck.thickness: 9.50 in
      standard_deck.overhang_thickness: 11.50 in
      standard_deck.extra_size: 4
      standard_deck.cut_off: 48.0 in
      standard_deck.top.steel[ratio]: 1.000
      standard_deck.bottom.steel[ratio]: 1.000
      standard_deck.top_longitudinal.steel[ratio]: 1.000
      standard_deck.bottom_longitudinal.steel[ratio]: 1.000
      negative.flexure[ratio]: 0.9278
      negative.steel_stress[ratio]: 0.8395
      negative.crack_control[ratio]: 0.7463
      positive.flexure[ratio]: 0.7293
      positive.steel_stress[ratio]: 0.6677
      positive.crack_control[ratio]: 0.4125
      secondary.steel[ratio]: 0.9048
      distribution.steel[ratio]: 0.8279

  span of 11.5 ft:
    cite: Ohio BDM Figure 309-3, by a separate calculation
    independent: yes
    like: span of 7 ft
    given:
      deck.thickness: 9.5 in
      girders.spacing: 144.25 in
      bars: {top: '#6 @ 5.75 in', bottom: '#5 @ 5.75 in', top_longitudinal: '#4 @ 7.75 in', bottom_longitudinal: '#5 @ 8.75 in'}
    expect:
      deck.min_thickness: 9.50 in
      standard_deck.thickness: 9.50 in
      standard_deck.overhang_thickness: 11.50 in
      standard_deck.extra_size: 4
      standard_deck.cut_off: 28.0 in
      standard_deck.top.steel[ratio]: 1.000
      standard_deck.bottom.steel[ratio]: 1.000
      standard_deck.top_longitudinal.steel[ratio]: 1.000
      standard_deck.bottom_longitudinal.steel[ratio]: 1.000
      negative.flexure[ratio]: 0.8300
      negative.steel_stress[ratio]: 0.7449
      negative.crack_control[ratio]: 0.7326
      positive.flexure[ratio]: 0.8599
      positive.steel_stress[ratio]: 0.7905
      positive.crack_control[ratio]: 0.5944
      secondary.steel[ratio]: 0.8796
      distribution.steel[ratio]: 0.8405

  span of 12 ft:
    cite: Ohio BDM Figure 309-3, by a separate calculation
    independent: yes
    like: span of 7 ft
    given:
      deck.thickness: 9.75 in
      girders.spacing: 150.25 in
      bars: {top: '#6 @ 5.75 in', bottom: '#5 @ 5.75 in', top_longitudinal: '#4 @ 7.75 in', bottom_longitudinal: '#5 @ 8.75 in'}
    expect:
      deck.min_thickness: 9.75 in
      standard_deck.thickness: 9.75 in
      standard_deck.overhang_thickness: 11.75 in
      standard_deck.extra_size: 4
      standard_deck.cut_off: 28.0 in
      standard_deck.top.steel[ratio]: 1.000
      standard_deck.bottom.steel[ratio]: 1.000
      standard_deck.top_longitudinal.steel[ratio]: 1.000
      standard_deck.bottom_longitudinal.steel[ratio]: 1.000
      negative.flexure[ratio]: 0.8462
      negative.steel_stress[ratio]: 0.7636
      negative.crack_control[ratio]: 0.7454
      positive.flexure[ratio]: 0.8567
      positive.steel_stress[ratio]: 0.7887
      positive.crack_control[ratio]: 0.5844
      secondary.steel[ratio]: 0.8856
      distribution.steel[ratio]: 0.8199

  span of 12.5 ft:
    cite: Ohio BDM Figure 309-3, by a separate calculation
    independent: yes
    like: span of 7 ft
    given:
      deck.thickness: 10 in
      girders.spacing: 156.25 in
      bars: {top: '#6 @ 5.75 in', bottom: '#5 @ 5.75 in', top_longitudinal: '#4 @ 7.75 in', bottom_longitudinal: '#5 @ 8.75 in'}
    expect:
      deck.min_thickness: 10.00 in
      standard_deck.thickness: 10.00 in
      standard_deck.overhang_thickness: 12.00 in
      standard_deck.extra_size: not_applicable
      standard_deck.top.steel[ratio]: 1.000
      standard_deck.bottom.steel[ratio]: 1.000
      standard_deck.top_longitudinal.steel[ratio]: 1.000
      standard_deck.bottom_longitudinal.steel[ratio]: 1.000
      negative.flexure[ratio]: 0.8601
      negative.steel_stress[ratio]: 0.7800
      negative.crack_control[ratio]: 0.7551
      positive.flexure[ratio]: 0.8532
      positive.steel_stress[ratio]: 0.7866
      positive.crack_control[ratio]: 0.5748
      secondary.steel[ratio]: 0.8901
      distribution.steel[ratio]: 0.8002

  span of 13 ft:
    cite: Ohio BDM Figure 309-3, by a separate calculation
    independent: yes
    like: span of 7 ft
    given:
      deck.thickness: 10 in
      girders.spacing: 162.25 in
      bars: {top: '#6 @ 5.75 in', bottom: '#5 @ 5.75 in', top_longitudinal: '#4 @ 7.75 in', bottom_longitudinal: '#5 @ 8.75 in'}
    expect:
      deck.min_thickness: 10.00 in
      standard_deck.thickness: 10.00 in
      standard_deck.overhang_thickness: 12.00 in
      standard_deck.extra_size: not_applicable
      standard_deck.top.steel[ratio]: 1.000
      standard_deck.bottom.steel[ratio]: 1.000
      standard_deck.top_longitudinal.steel[ratio]: 1.000
      standard_deck.bottom_longitudinal.steel[ratio]: 1.000
      negative.flexure[ratio]: 0.9063
      negative.steel_stress[ratio]: 0.8236
      negative.crack_control[ratio]: 0.8261
      positive.flexure[ratio]: 0.8859
      positive.steel_stress[ratio]: 0.8104
      positive.crack_control[ratio]: 0.5987
      secondary.steel[ratio]: 0.9215
      distribution.steel[ratio]: 0.8165

  span of 13.5 ft:
    cite: Ohio BDM Figure 309-3, by a separate calculation
    independent: yes
    like: span of 7 ft
    given:
      deck.thickness: 10.25 in
      girders.spacing: 168.25 in
      bars: {top: '#6 @ 5.75 in', bottom: '#5 @ 5.75 in', top_longitudinal: '#4 @ 7.75 in', bottom_longitudinal: '#5 @ 8.75 in'}
    expect:
      deck.min_thickness: 10.25 in
      standard_deck.thickness: 10.25 in
      standard_deck.overhang_thickness: 12.25 in
      standard_deck.extra_size: not_applicable
      standard_deck.top.steel[ratio]: 1.000
      standard_deck.bottom.steel[ratio]: 1.000
      standard_deck.top_longitudinal.steel[ratio]: 1.000
      standard_deck.bottom_longitudinal.steel[ratio]: 1.000
      negative.flexure[ratio]: 0.9161
      negative.steel_stress[ratio]: 0.8365
      negative.crack_control[ratio]: 0.8305
      positive.flexure[ratio]: 0.8899
      positive.steel_stress[ratio]: 0.8067
      positive.crack_control[ratio]: 0.5877
      secondary.steel[ratio]: 0.9234
      distribution.steel[ratio]: 0.8052

  span of 14 ft:
    cite: Ohio BDM Figure 309-3, by a separate calculation
    independent: yes
    like: span of 7 ft
    given:
      deck.thickness: 10.5 in
      girders.spacing: 174.25 in
      bars: {top: '#6 @ 5.75 in', bottom: '#5 @ 5.75 in', top_longitudinal: '#4 @ 7.75 in', bottom_longitudinal: '#5 @ 8.75 in'}
    expect:
      deck.min_thickness: 10.50 in
      standard_deck.thickness: 10.50 in
      standard_deck.overhang_thickness: 12.50 in
      standard_deck.extra_size: not_applicable
      standard_deck.top.steel[ratio]: 1.000
      standard_deck.bottom.steel[ratio]: 1.000
      standard_deck.top_longitudinal.steel[ratio]: 1.000
      standard_deck.bottom_longitudinal.steel[ratio]: 1.000
      negative.flexure[ratio]: 0.9247
      negative.steel_stress[ratio]: 0.8484
      negative.crack_control[ratio]: 0.8341
      positive.flexure[ratio]: 0.8936
      positive.steel_stress[ratio]: 0.8098
      positive.crack_control[ratio]: 0.5839
      secondary.steel[ratio]: 0.9249
      distribution.steel[ratio]: 0.7943

  the first row, on the steel provided:
    cite: Ohio BDM 309.3.4.1, by arithmetic
    independent: yes
    like: span of 7 ft
    given: {bars.longitudinal_basis: steel provided}
    expect:
      secondary.steel[ratio]: 1.0764      # 0.62 / 3 / 0.192
      distribution.steel[ratio]: 1.2004   # 0.67 x 0.62 / 0.346

  a row on wide flanges, which falls short:
    cite: Ohio BDM Figure 309-3, by a separate calculation
    independent: yes
    like: span of 11.5 ft
    given:
      deck.overhang: 3 ft
      girders: {type: precast I, spacing: 166.5 in, flange_width: 49 in, web_width: 8 in}
    expect:
      standard_deck.span: 11.50 ft
      standard_deck.bottom.steel: pass
      positive.flexure: fail
      positive.flexure[ratio]: 1.008
