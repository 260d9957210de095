examples:
  bars at their widest:
    cite: AASHTO 5.10.3, by arithmetic
    independent: yes
    given:
      deck: {thickness: 8 in, wearing_course: 0 in, top_cover: 2.5 in, bottom_cover: 1 in}
      bars:
        top: '#5 @ 12 in'
        bottom: '#6 @ 12 in'
        top_longitudinal: '#4 @ 18 in'
        bottom_longitudinal: '#4 @ 12 in'
    expect:
      bars.s_max: 12 in
      bars.max_spacing: pass
      bars.least_gap: 1.5 in
      bars.clear_spacing: pass
      bars.stack: 5.875 in
      bars.fit: pass

  distribution bars too far apart in a thick slab:
    cite: AASHTO 5.10.3.2, by arithmetic
    independent: yes
    like: bars at their widest
    given: {deck.thickness: 14 in, bars.bottom_longitudinal: '#8 @ 19 in'}
    expect: {bars.s_max: 18 in, bars.max_spacing: fail}

  bars that stand alone near joints, too far apart:
    cite: AASHTO 5.10.3.2, by arithmetic
    independent: yes
    like: bars at their widest
    given: {bars: {overhang_end: '#8 @ 13 in', overhang_end_replaces: yes}}
    expect: {bars.max_spacing: fail}

  fine aggregate:
    cite: AASHTO 5.10.3.1.1, by arithmetic
    independent: yes
    given: {concrete.aggregate_size: 0.75 in}
    expect: {bars.least_gap: 1.5 in}

  coarse aggregate:
    cite: AASHTO 5.10.3.1.1, by arithmetic
    independent: yes
    given: {concrete.aggregate_size: 1.5 in}
    expect: {bars.least_gap: 2.25 in}

  small bars too close in the overhang:
    cite: AASHTO 5.10.3.1.1, by arithmetic
    independent: yes
    like: bars at their widest
    given: {bars: {top: '#5 @ 4 in', overhang_added: '#5 @ 4 in', overhang_end: '#4 @ 4 in'}}
    expect:
      overhang.end.d_largest: 0.625 in
      bars.clear_spacing[ratio]: 2.1176   # 1.5 / (4 / 3 - 0.625)
      bars.clear_spacing: fail

  large top transverse bars, too close:
    cite: AASHTO 5.10.3.1.1, by arithmetic
    independent: yes
    like: bars at their widest
    given: {bars: {top: '#10 @ 3 in'}}
    expect:
      bars.clear_spacing[ratio]: 1.1012   # 1.5 x 1.27 / (3 - 1.27)

  large bottom transverse bars, too close:
    cite: AASHTO 5.10.3.1.1, by arithmetic
    independent: yes
    like: bars at their widest
    given: {bars: {bottom: '#10 @ 3 in'}}
    expect:
      bars.clear_spacing[ratio]: 1.1012   # 1.5 x 1.27 / (3 - 1.27)

  large top longitudinal bars, too close:
    cite: AASHTO 5.10.3.1.1, by arithmetic
    independent: yes
    like: bars at their widest
    given: {bars: {top_longitudinal: '#10 @ 3 in'}}
    expect:
      bars.clear_spacing[ratio]: 1.1012   # 1.5 x 1.27 / (3 - 1.27)

  large bottom longitudinal bars, too close:
    cite: AASHTO 5.10.3.1.1, by arithmetic
    independent: yes
    like: bars at their widest
    given: {bars: {bottom_longitudinal: '#10 @ 3 in'}}
    expect:
      bars.clear_spacing[ratio]: 1.1012   # 1.5 x 1.27 / (3 - 1.27)

  large added bars, too close:
    cite: AASHTO 5.10.3.1.1, by arithmetic
    independent: yes
    like: bars at their widest
    given: {bars: {top: '#5 @ 6 in', overhang_added: '#10 @ 6 in'}}
    expect:
      bars.clear_spacing[ratio]: 1.1012   # 1.5 x 1.27 / (3 - 1.27)

  large bars near joints, too close:
    cite: AASHTO 5.10.3.1.1, by arithmetic
    independent: yes
    like: bars at their widest
    given: {bars: {top: '#5 @ 6 in', overhang_end: '#10 @ 6 in'}}
    expect:
      bars.clear_spacing[ratio]: 1.1012   # 1.5 x 1.27 / (3 - 1.27)

  mats that do not fit:
    cite: Geometry, by arithmetic
    independent: yes
    like: bars at their widest
    given: {deck: {top_cover: 3 in, bottom_cover: 2.75 in}}
    expect: {bars.stack: 8.125 in, bars.fit: fail}

  top mat in the wearing course:
    cite: Geometry, by arithmetic
    independent: yes
    like: bars at their widest
    given: {deck.wearing_course: 3 in}
    expect: {bars.fit: fail}
