# This edition left development as it was. The first four are the check values of public tools:
# uncoated Grade 60 bars, with c_b as they give it.

examples:
  No. 3, 7.5 ksi:
    cite: WSDOT's WBFL library, its tests
    given:
      deck: {thickness: 8 in, top_cover: 2 in, fc: 7.5 ksi}
      bars: {top: '#3 @ 12 in', coating: uncoated}
      overhang.interior.top.c_b: 0.375 in
    expect:
      overhang.interior.top.l_d: 19.718 in

  No. 5, 4 ksi:
    cite: The All-Structural tool
    given:
      deck: {thickness: 8 in, top_cover: 2 in, fc: 4 ksi}
      bars: {top: '#5 @ 12 in', coating: uncoated}
      overhang.interior.top.c_b: 1.5 in
    expect:
      overhang.interior.top.l_d: 18.75 in
      overhang.interior.top.l_dh: 11.88 in

  No. 5, 8 ksi:
    cite: The All-Structural tool
    given:
      deck: {thickness: 8 in, top_cover: 2 in, fc: 8 ksi}
      bars: {top: '#5 @ 12 in', coating: uncoated}
      overhang.interior.top.c_b: 1.5 in
    expect:
      overhang.interior.top.l_d: 13.26 in
      overhang.interior.top.l_dh: 8.40 in

  No. 8, 4 ksi:
    cite: The All-Structural tool
    given:
      deck: {thickness: 8 in, top_cover: 2 in, fc: 4 ksi}
      bars: {top: '#8 @ 12 in', coating: uncoated}
      overhang.interior.top.c_b: 1.5 in
    expect:
      overhang.interior.top.l_d: 48.00 in
      overhang.interior.top.l_dh: 19.00 in

  galvanized bar:
    cite: AASHTO 5.10.8.2
    independent: yes
    given:
      deck: {thickness: 8 in, top_cover: 2.5 in, fc: 4 ksi}
      bars: {top: '#5 @ 6 in', coating: galvanized}
    expect:
      overhang.interior.top.l_d: 18 in
      overhang.interior.top.l_dh: 11.875 in

  epoxy bar:
    cite: AASHTO 5.10.8.2
    independent: yes
    given:
      deck: {thickness: 8 in, top_cover: 2.5 in, fc: 4 ksi}
      bars: {top: '#5 @ 6 in'}
    expect:
      overhang.interior.top.l_d: 21.6 in
      overhang.interior.top.l_dh: 14.25 in
