# From a separate program: a flexibility solution of the continuous beam, with wheels stepped an inch at a time.

examples:
  long overhang beside a narrow bay:
    cite: Statics, by a separate calculation
    independent: yes
    like: long overhang on a thick slab
    given: {girders.spacings: [5 ft, 12 ft, 10 ft], first_bay.top_bars.share: 0.68}
    expect:
      left.first_bay.M_u: 31.679 kip*ft/ft
      left.first_bay.middle.M_u: 17.332 kip*ft/ft
      left.first_bay.middle.x_0: 1.8643 ft
      left.first_bay.M_beyond: 1.3721 kip*ft/ft
      left.first_bay.uplift: not_applicable

  narrow bay that is hogged from end to end:
    cite: Statics, by a separate calculation
    independent: yes
    like: long overhang on a thick slab
    given: {girders.spacings: [4 ft, 12 ft, 10 ft], bars.top: '#5 @ 9 in'}
    expect:
      left.first_bay.middle.M_u: 18.557 kip*ft/ft
      left.first_bay.middle.x_0: 44 in
      left.overhang.interior.cut_off.l_traffic: 53.375 in
      left.first_bay.R_next: -0.28087 klf
      left.first_bay.uplift: review

  narrow bay whose top bars nearly do, under a fence:
    cite: Statics, by a separate calculation
    independent: yes
    like: long overhang beside a narrow bay
    given: {first_bay.top_bars.share: 0.95, edge.M_railing: 2 kip*ft/ft}
    expect:
      left.first_bay.middle.M_u: 18.797 kip*ft/ft
      left.overhang.interior.cut_off.l_traffic[beyond that of a bay that is hogged from both sides]: 16.572 in

  overhang just over half its bay, with the second girder lifted:
    cite: Statics
    like: long overhang on a thick slab
    given: {girders: {count: 4, spacing: 13.5 ft}, first_bay.R_next: -1 klf}
    expect: {first_bay.uplift: review}

  narrow bay with no wheel on its overhang:
    cite: AASHTO Table 4.6.2.1.3-1
    independent: yes
    like: long overhang beside a narrow bay
    given: {deck.overhang: 2 ft}
    expect: {left.first_bay.middle.E: 63 in}

  long overhangs on two girders:
    cite: Statics, by a separate calculation
    independent: yes
    like: long overhang on a thick slab
    given: {girders: {count: 2, spacing: 10 ft}, overhang.interior.cut_off.M_ext: 40 kip*ft/ft}
    expect:
      first_bay.middle.M_u: 22.265 kip*ft/ft
      overhang.interior.cut_off.l_traffic: 125.375 in
      overhang.interior.cut_off.M_int: -3.6878 kip*ft/ft

  long overhang on a thick slab:
    cite: Geometry
    given:
      deck: {thickness: 11 in, wearing_course: 0 in, top_cover: 2.5 in, overhang: 7 ft, fc: 4 ksi}
      deck.future_wearing_surface: 25 psf
      girders: {type: steel, flange_width: 16 in}
      bars: {top: '#5 @ 6 in', overhang_added: '#5 @ 6 in'}
      barrier: {base_width: 16 in, setback: 2 in, centroid: 9.7778 in, weight: 0.525 klf}
    expect: {barrier.toe: 18 in}
