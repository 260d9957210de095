# The first five are the check values of public tools: uncoated Grade 60 bars, with c_b as they give it.

examples:
  No. 3, 7.5 ksi:
    cite: WSDOT's WBFL library, its tests
    given:
      deck: {thickness: 8 in, top_cover: 2 in, fc: 7.5 ksi}
      bars: {top: '#3 @ 12 in', coating: uncoated}
      overhang.interior.top.c_b: 0.375 in
    expect:
      overhang.interior.top.l_d: 21.593 in

  No. 5, 4 ksi:
    cite: The All-Structural tool
    given:
      deck: {thickness: 8 in, top_cover: 2 in, fc: 4 ksi}
      bars: {top: '#5 @ 12 in', coating: uncoated}
      overhang.interior.top.c_b: 1.5 in
    expect:
      overhang.interior.top.l_d: 20.53 in
      overhang.interior.top.l_dh: 15.93 in

  No. 5, 8 ksi:
    cite: The All-Structural tool
    given:
      deck: {thickness: 8 in, top_cover: 2 in, fc: 8 ksi}
      bars: {top: '#5 @ 12 in', coating: uncoated}
      overhang.interior.top.c_b: 1.5 in
    expect:
      overhang.interior.top.l_d: 14.52 in
      overhang.interior.top.l_dh: 10.35 in

  No. 8, 4 ksi:
    cite: The All-Structural tool
    given:
      deck: {thickness: 8 in, top_cover: 2 in, fc: 4 ksi}
      bars: {top: '#8 @ 12 in', coating: uncoated}
      overhang.interior.top.c_b: 1.5 in
    expect:
      overhang.interior.top.l_d: 52.57 in
      overhang.interior.top.l_dh: 38.32 in

  No. 8, well confined:
    cite: The allcon tool
    given:
      deck: {thickness: 8 in, top_cover: 2 in, fc: 4 ksi}
      bars: {top: '#8 @ 12 in', coating: uncoated}
      overhang.interior.top.c_b: 3.0 in
    expect:
      overhang.interior.top.l_d: 26.28 in
      overhang.interior.top.l_dh: 21.16 in

  epoxy bar:
    cite: AASHTO 5.10.8.2
    independent: yes
    given:
      deck: {thickness: 9 in, top_cover: 2.5 in, fc: 4 ksi}
      bars: {top: '#5 @ 6 in'}
    expect:
      overhang.interior.top.l_d: 17.741 in
      overhang.interior.top.l_dh: 14.108 in

  a confined hook earns nothing:
    cite: AASHTO 5.10.8.2
    independent: yes
    given:
      deck: {thickness: 9 in, top_cover: 2.5 in, fc: 4 ksi}
      bars: {top: '#5 @ 6 in', hooks_confined: yes}
    expect:
      overhang.interior.top.l_d: 17.741 in
      overhang.interior.top.l_dh: 14.108 in

  weak concrete:
    cite: AASHTO 5.10.8.2
    independent: yes
    given:
      deck: {thickness: 8 in, top_cover: 2.5 in, fc: 3 ksi}
      bars: {top: '#4 @ 12 in', coating: uncoated}
    expect:
      overhang.interior.top.l_d: 13.657 in
      overhang.interior.top.l_dh: 12.049 in
      overhang.interior.top.nu_h: 0.65

  large epoxy top bar in lightweight concrete:
    cite: AASHTO 5.10.8.2
    independent: yes
    given:
      deck: {thickness: 16 in, top_cover: 2.5 in, fc: 10 ksi, fy: 75 ksi}
      bars: {top: '#9 @ 12 in'}
      concrete.lambda: 0.825
    expect:
      overhang.interior.top.l_d: 80.818 in
      overhang.interior.top.l_dh: 37.599 in
      overhang.interior.top.R_bend: 5.076 in
      overhang.interior.top.F_h: 25.766 kip

  largest bar, closely spaced:
    cite: AASHTO 5.10.8.2
    independent: yes
    given:
      deck: {thickness: 9 in, top_cover: 2.5 in, fc: 6 ksi}
      bars: {top: '#11 @ 2.5 in', coating: uncoated}
    expect:
      overhang.interior.top.l_d: 90.774 in
      overhang.interior.top.l_dh: 49.591 in
      overhang.interior.top.R_bend: 6.345 in

  the lower limits:
    cite: AASHTO 5.10.8.2
    independent: yes
    given:
      deck: {thickness: 8 in, top_cover: 2.5 in, fc: 10 ksi, fy: 30 ksi}
      bars: {top: '#3 @ 12 in', coating: uncoated}
    expect:
      overhang.interior.top.l_d: 12 in
      overhang.interior.top.l_dh: 6 in

  factors given by hand, which reach their cap:
    cite: AASHTO 5.10.8.2.4a
    independent: yes
    given:
      deck: {thickness: 16 in, top_cover: 2.5 in, fc: 4 ksi}
      bars: {top: '#5 @ 6 in'}
      overhang.interior.top.lambda_cw: 1.5
    expect:
      overhang.interior.top.l_dh: 18.945 in
