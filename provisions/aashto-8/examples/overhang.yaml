examples:
  half-scale overhang, at the barrier face:
    title: The report counts the top bars in full, and measures its 2 ft from the edge of the deck
    cite: JTRP Appendix C
    given:
      barrier:
        L_t: 1.5 ft
        height: 16 in
        mean_thickness: 5 in
        base_width: 5 in
        setback: 0 in
        cover: 1 in
        fc: 4000 psi
        vertical_bars: '#3 @ 7 in'
        horizontal_bars: '4 #3'
        parts: [{shape: rectangle, width: 5 in, height: 16 in, arm: 2.5 in}]
      deck: {thickness: 4 in, top_cover: 0.75 in, edge_cover: 0.75 in, fc: 4000 psi}
      deck.future_wearing_surface: 0 psf
      bars: {top: '#3 @ 4.5 in', coating: uncoated}
      overhang.flange.x: 2 ft
      overhang.interior.toe.A_s: 0.2933 in^2/ft
    expect:
      overhang.top_bars.A_s: 0.29 in^2/ft
      overhang.interior.T: 3.45 kip/ft
      overhang.toe.M_slab: {printed: 0.005 kip*ft/ft, computed: 0.004340 kip*ft/ft, erratum: rounded up}
      overhang.toe.M_barrier: 0.02 kip*ft/ft
      overhang.interior.toe.M_u: 3.44 kip*ft/ft
      overhang.interior.toe.d: 3.06 in
      overhang.interior.toe.C: 14.15 kip/ft
      overhang.interior.toe.a: 0.35 in
      overhang.interior.toe.M_n: 3.85 kip*ft/ft
      overhang.interior.toe.flexure: pass
      overhang.interior.top.l_d: 12 in
      overhang.flange.l_available: 23.25 in

  half-scale overhang, at the girder:
    title: The report spreads the collision over the whole 2 ft
    cite: JTRP Appendix C
    like: half-scale overhang, at the barrier face
    given: {overhang.L_ds: 2 ft}
    expect:
      overhang.interior.flange.M_collision: 2.41 kip*ft/ft
      overhang.interior.flange.T:
        printed: 2.39 kip/ft
        computed: 2.719 kip/ft
        erratum: our copy has 2 D_s in place of the 2 H of Eq. 3.3
      overhang.flange.M_slab: 0.1 kip*ft/ft
      overhang.flange.M_barrier:
        printed: 0.14 kip*ft/ft
        computed: 0.1493 kip*ft/ft
        erratum: cut short rather than rounded
      overhang.interior.flange.M_u: 2.71 kip*ft/ft

  half-scale overhang, at the girder, with the tension as printed:
    cite: JTRP Appendix C
    like: half-scale overhang, at the girder
    given: {overhang.interior.flange.T: 2.39 kip/ft}
    expect:
      overhang.interior.flange.C: 15.21 kip/ft
      overhang.interior.flange.a: 0.37 in
      overhang.interior.flange.M_n: 3.95 kip*ft/ft
      overhang.interior.flange.flexure: pass

  overhang for the Type FC:
    cite: JTRP Table 3.3
    given:
      barrier.type: INDOT FC
      deck: {thickness: 8 in, top_cover: 2.5 in, fc: 4 ksi}
      bars.top: '#5 @ 3.5 in'
    expect:
      overhang.interior.M_collision: 22 kip*ft/ft
      overhang.interior.T: 10.1 kip/ft
      overhang.interior.A_s_collision: 1.04 in^2/ft

  overhang for the sample barrier, with its yield line as printed:
    cite: JTRP Table 3.2
    like: overhang for the Type FC
    given:
      barrier.interior: {M_c: 19.2 kip*ft/ft, L_c: 12.7 ft, R_w: 134 kip}
    expect:
      overhang.interior.M_collision: 19.2 kip*ft/ft
      overhang.interior.T: 7.4 kip/ft
      overhang.interior.A_s_collision: 0.89 in^2/ft
