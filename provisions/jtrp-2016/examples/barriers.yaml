examples:
  T221:
    cite: JTRP Appendix B, Example 1, and Table 2.2
    given: {barrier.type: T221}
    expect:
      barrier.height: 32 in
      barrier.L_t: 3.5 ft
      barrier.vertical.A_s: 0.40 in^2/ft
      barrier.vertical.d: 9.8 in
      barrier.vertical.a: 0.59 in
      barrier.interior.M_c: 19 kip*ft/ft
      barrier.horizontal.A_s: 0.80 in^2
      barrier.horizontal.d: 9.3 in
      barrier.horizontal.a: 0.44 in
      barrier.M_w: 36.3 kip*ft
      barrier.moment_ratio: 0.52
      barrier.interior.L_c: 8.4 ft
      barrier.interior.R_w: 119 kip

  BR221:
    cite: JTRP Appendix B, Example 2, and Table 2.2
    given: {barrier.type: BR221}
    expect:
      barrier.height: 32 in
      barrier.vertical.A_s: 0.48 in^2/ft
      barrier.vertical.d: 7.25 in
      barrier.vertical.a: 0.71 in
      barrier.interior.M_c: 16.6 kip*ft/ft
      barrier.horizontal.A_s: 0.80 in^2
      barrier.horizontal.d: 6.75 in
      barrier.horizontal.a: 0.44 in
      barrier.M_w: 26.1 kip*ft
      barrier.moment_ratio: 0.64
      barrier.interior.L_c: 7.8 ft
      barrier.interior.R_w: 97 kip

  Type FC:
    cite: JTRP Appendix B, Example 3, Table 2.2 and 2.5
    given: {barrier.type: INDOT FC}
    expect:
      barrier.height:
        printed: 32 in
        computed: 33 in
        erratum: our copy prints 32 in. in Table 2.2; Appendix B works its 150 kip with 33 in.
      barrier.vertical.A_s: 0.47 in^2/ft
      barrier.vertical.d: 9.79 in
      barrier.vertical.a: 0.68 in
      barrier.interior.M_c: 22 kip*ft/ft
      barrier.horizontal.A_s: 1.24 in^2
      barrier.horizontal.d: 9.16 in
      barrier.horizontal.a: 0.66 in
      barrier.M_w: 54.8 kip*ft
      barrier.moment_ratio: 0.40
      barrier.interior.L_c: 9.4 ft
      barrier.interior.R_w: 150 kip
      barrier.vertical_share:
        printed: 65 %
        computed: 61.5 %
        erratum: our copy prints about 65 %; its own M_c, M_w and L_c give less

  Type FC by the equation as printed:
    cite: JTRP Eq. 2.3 and 2.4
    like: Type FC
    expect:
      barrier.interior.R_w:
        printed: 8 M_w H
        computed: 149.49 kip
        erratum: our copy prints this term, but M_w is for the whole wall; its 150 kip comes from 8 M_w
      barrier.interior.L_c:
        printed: L_c / 2 + ...
        computed: 9.360 ft
        erratum: our copy prints a stray first term; its 9.4 ft leaves it out

  half-scale barrier:
    cite: JTRP Appendix C and 4.2
    given:
      barrier:
        height: 16 in
        mean_thickness: 5 in
        cover: 1 in
        fc: 4000 psi
        vertical_bars: '#3 @ 7 in'
        horizontal_bars: '4 #3'
        L_t: 1.5 ft
    expect:
      barrier.vertical.A_s: 0.19 in^2/ft
      barrier.vertical.d: 3.81 in
      barrier.vertical.a: {printed: 0.27 in, computed: 0.2773 in, erratum: cut short rather than rounded}
      barrier.interior.M_c: 3.4 kip*ft/ft
      barrier.horizontal.A_s: 0.44 in^2
      barrier.horizontal.d: 3.44 in
      barrier.horizontal.a: 0.49 in
      barrier.M_w: 7 kip*ft
      barrier.interior.L_c: 5.5 ft
      barrier.interior.R_w: 28 kip

  half-scale barrier, with the bars as tested:
    title: The working is absent from our copy, so the concrete is taken as Specimen 1's, from Table 4.5
    cite: JTRP 6.3.3
    like: half-scale barrier
    given: {deck.fy: 73 ksi, barrier.fc: 4790 psi}
    expect: {barrier.interior.R_w: 35 kip}
