examples:
  epoxy bar with three diameters of cover, six clear:
    cite: AASHTO 5.10.8.2.1
    independent: yes
    given:
      deck: {thickness: 8 in, top_cover: 2.25 in, fc: 4 ksi}
      bars: {top: '#6 @ 5.25 in'}
    expect:
      overhang.interior.top.l_full: 25.920 in
      overhang.interior.top.l_least: 12.000 in

  epoxy bar with a little less cover:
    cite: AASHTO 5.10.8.2.1
    independent: yes
    given:
      deck: {thickness: 8 in, top_cover: 2.2 in, fc: 4 ksi}
      bars: {top: '#6 @ 6 in'}
    expect:
      overhang.interior.top.l_full: 32.400 in
      overhang.interior.top.l_least: 12.000 in

  epoxy bars a little closer:
    cite: AASHTO 5.10.8.2.1
    independent: yes
    given:
      deck: {thickness: 8 in, top_cover: 2.5 in, fc: 4 ksi}
      bars: {top: '#6 @ 5.2 in'}
    expect:
      overhang.interior.top.l_full: 32.400 in
      overhang.interior.top.l_least: 12.000 in

  uncoated bar, well confined:
    cite: AASHTO 5.10.8.2.1
    independent: yes
    given:
      deck: {thickness: 8 in, top_cover: 2.5 in, fc: 4 ksi}
      bars: {top: '#5 @ 12 in', coating: uncoated}
    expect:
      overhang.interior.top.l_full: 18.000 in
      overhang.interior.top.l_least: 12.000 in

  bar with little confinement:
    cite: AASHTO 5.10.8.2.1
    independent: yes
    given:
      deck: {thickness: 8 in, top_cover: 2.5 in, fc: 4 ksi}
      bars: {top: '#9 @ 2 in', coating: uncoated}
    expect:
      overhang.interior.top.l_full: 81.216 in
      overhang.interior.top.l_least: 12.000 in

  bar over 12 in. of concrete:
    cite: AASHTO 5.10.8.2.1
    independent: yes
    given:
      deck: {thickness: 14.5 in, top_cover: 2.5 in, fc: 4 ksi}
      bars: {top: '#5 @ 6 in'}
    expect:
      overhang.interior.top.l_full: 21.600 in
      overhang.interior.top.l_least: 12.000 in

  bar over more than 12 in. of concrete:
    cite: AASHTO 5.10.8.2.1
    independent: yes
    given:
      deck: {thickness: 14.75 in, top_cover: 2.5 in, fc: 4 ksi}
      bars: {top: '#5 @ 6 in'}
    expect:
      overhang.interior.top.l_full: 28.080 in
      overhang.interior.top.l_least: 12.000 in

  bar that is both high and closely spaced:
    cite: AASHTO 5.10.8.2.1
    independent: yes
    given:
      deck: {thickness: 15 in, top_cover: 2.5 in, fc: 4 ksi}
      bars: {top: '#5 @ 3 in'}
    expect:
      overhang.interior.top.l_full: 31.875 in
      overhang.interior.top.l_least: 12.000 in

  small bar, at the shortest length:
    cite: AASHTO 5.10.8.2.1
    independent: yes
    given:
      deck: {thickness: 8 in, top_cover: 2.5 in, fc: 4 ksi}
      bars: {top: '#3 @ 12 in', coating: uncoated}
    expect:
      overhang.interior.top.l_full: 12.000 in
      overhang.interior.top.l_least: 12.000 in

  bar under thin cover:
    cite: AASHTO 5.10.8.2.1
    independent: yes
    given:
      deck: {thickness: 8 in, top_cover: 1 in, fc: 4 ksi}
      bars: {top: '#6 @ 12 in', coating: uncoated}
    expect:
      overhang.interior.top.l_full: 29.455 in
      overhang.interior.top.l_least: 12.000 in

  epoxy hook:
    cite: AASHTO 5.10.8.2.4
    independent: yes
    given:
      deck: {thickness: 8 in, top_cover: 2.5 in, fc: 4 ksi}
      bars: {top: '#5 @ 6 in', top_hooked: yes}
    expect:
      overhang.interior.top.l_full: 14.250 in
      overhang.interior.top.l_least: 6.0000 in

  uncoated hook, confined:
    cite: AASHTO 5.10.8.2.4
    independent: yes
    given:
      deck: {thickness: 8 in, top_cover: 2.5 in, fc: 5 ksi}
      bars: {top: '#5 @ 6 in', coating: uncoated, top_hooked: yes, hooks_confined: yes}
    expect:
      overhang.interior.top.l_full: 8.4971 in
      overhang.interior.top.l_least: 6.0000 in

  small hook, at 6 in.:
    cite: AASHTO 5.10.8.2.4
    independent: yes
    given:
      deck: {thickness: 8 in, top_cover: 2.5 in, fc: 4 ksi}
      bars: {top: '#3 @ 6 in', coating: uncoated, top_hooked: yes, hooks_confined: yes}
    expect:
      overhang.interior.top.l_full: 6.0000 in
      overhang.interior.top.l_least: 6.0000 in

  large hook, at eight diameters:
    cite: AASHTO 5.10.8.2.4
    independent: yes
    given:
      deck: {thickness: 8 in, top_cover: 2.5 in, fc: 8 ksi, fy: 40 ksi}
      bars: {top: '#7 @ 6 in', coating: uncoated, top_hooked: yes, hooks_confined: yes}
    expect:
      overhang.interior.top.l_full: 7.0000 in
      overhang.interior.top.l_least: 7.0000 in

  straight bar in lightweight concrete:
    cite: AASHTO 5.10.8.2
    independent: yes
    like: epoxy hook
    given: {concrete.lambda: 0.95}
    expect:
      overhang.interior.top.l_d: 22.737 in
      overhang.interior.top.l_dh: 15.000 in

  hook said to be confined, but too near the edge:
    cite: AASHTO 5.10.8.2.4
    independent: yes
    like: uncoated hook, confined
    given: {deck.edge_cover: 1.9 in}
    expect:
      overhang.interior.top.l_full: 10.621 in

  # These are given for the 9th edition, which did not change the clauses.
  published length of a No. 3 bar:
    cite: WSDOT's WBFL library, its tests
    given:
      deck: {thickness: 8 in, top_cover: 2.5 in, fc: 7.5 ksi}
      bars: {top: '#3 @ 6 in', coating: uncoated}
      overhang.interior.top.c_b: 0.375 in
    expect: {overhang.interior.top.l_d: 19.718 in}

  published lengths of a No. 5 bar:
    cite: All-Structural, a public tool
    given:
      deck: {thickness: 8 in, top_cover: 2.5 in, fc: 4 ksi}
      bars: {top: '#5 @ 6 in', coating: uncoated}
      overhang.interior.top.c_b: 1.5 in
    expect: {overhang.interior.top.l_d: 18.75 in, overhang.interior.top.l_dh: 11.88 in}

  published lengths of a No. 5 bar in strong concrete:
    cite: All-Structural, a public tool
    given:
      deck: {thickness: 8 in, top_cover: 2.5 in, fc: 8 ksi}
      bars: {top: '#5 @ 6 in', coating: uncoated}
      overhang.interior.top.c_b: 1.5 in
    expect: {overhang.interior.top.l_d: 13.26 in, overhang.interior.top.l_dh: 8.40 in}

  published lengths of a No. 8 bar:
    cite: All-Structural, a public tool
    given:
      deck: {thickness: 8 in, top_cover: 2.5 in, fc: 4 ksi}
      bars: {top: '#8 @ 6 in', coating: uncoated}
      overhang.interior.top.c_b: 1.5 in
    expect: {overhang.interior.top.l_d: 48.00 in, overhang.interior.top.l_dh: 19.00 in}
