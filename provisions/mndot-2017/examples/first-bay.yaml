# Worked apart from the rules: the strip by the three-moment equation, and resistance by searching
# along the interaction diagram.

examples:
  inside the outer girder of the design example:
    cite: MnDOT 9.3 J, K
    independent: yes
    like: overhang
    expect:
      first_bay.M_u: 7.2935 kip*ft/ft
      first_bay.flexure: pass
      first_bay.interior.M_cdes: 10.408 kip*ft/ft
      first_bay.interior.M_u: 12.126 kip*ft/ft
      first_bay.interior.phi_M_n: 10.874 kip*ft/ft
      first_bay.end.M_cdes: 22.612 kip*ft/ft
      first_bay.end.M_u: 22.706 kip*ft/ft
      first_bay.end.phi_M_n: 18.006 kip*ft/ft
      first_bay.collision: fail
      overhang.first_bay: review
      overhang.end.cut_off.M_ext: 26.637 kip*ft/ft
      overhang.end.cut_off.M_left: 8.9377 kip*ft/ft
      overhang.end.cut_off.x_0: 4.7212 ft

  the bars of the tables under a wheel, at 40 % of the spacing:
    title: "#5 at 5.5 in. in a 9.25 in. slab resist 16.6 kip*ft/ft"
    cite: MnDOT Figure 9.2.1, Table 9.2.1.2
    independent: yes
    like: overhang
    given:
      deck: {thickness: 9.25 in, overhang: 52.8 in}
      girders: {type: steel, spacing: 11 ft, flange_width: 12 in, flange_thickness: 1 in}
      bars.top: '#5 @ 5.5 in'
    expect:
      first_bay.M_u: 18.029 kip*ft/ft
      first_bay.flexure: fail
      standard_deck.wide_overhang: not_applicable

  a special overhang on a standard deck:
    cite: MnDOT 9.2.1
    independent: yes
    like: the bars of the tables under a wheel, at 40 % of the spacing
    given: {deck.overhang: 53 in}
    expect: {standard_deck.wide_overhang: fail}

  a special overhang with no barrier given:
    cite: MnDOT 9.2.1
    independent: yes
    like: deck
    given: {deck.overhang: 4 ft}
    expect: {standard_deck.wide_overhang: review}

  a special overhang that holds:
    cite: MnDOT 9.2.1
    independent: yes
    like: overhang
    given: {deck.overhang: 43.3 in, overhang.governing_case: 0.95}
    expect: {'standard_deck.wide_overhang[ratio]': 0.950}

  a first bay that just takes the collision:
    cite: MnDOT 9.3 L
    independent: yes
    like: overhang
    given: {first_bay.interior.phi_M_n: 13 kip*ft/ft, first_bay.end.phi_M_n: 23 kip*ft/ft}
    expect: {first_bay.collision: pass, overhang.first_bay: not_applicable}

  a wheel on a 5.5 ft overhang, over the flange:
    cite: AASHTO 4.6.2.1.6
    independent: yes
    given:
      deck: {thickness: 9 in, wearing_course: 2 in, overhang: 5.5 ft, fc: 4 ksi}
      girders: {type: steel, spacing: 9 ft, flange_width: 14 in, stool: 2 in, flange_thickness: 1.5 in}
      barrier.type: 36 in. Type S
      bars.top: '#5 @ 6 in'
    expect:
      overhang.seat.M_LL: 11.068 kip*ft/ft
      overhang.seat.M_u: 24.610 kip*ft/ft
      overhang.seat.phi_M_n: 20.176 kip*ft/ft
      overhang.seat.flexure: fail

  the line load on that overhang, over the flange:
    cite: AASHTO 3.6.1.3.4
    independent: yes
    like: a wheel on a 5.5 ft overhang, over the flange
    given: {overhang.live_load: line load, barrier.continuous: yes}
    expect: {overhang.seat.M_u: 12.808 kip*ft/ft, overhang.seat.flexure: pass}

  the line load and a heavy surface, over the flange:
    cite: AASHTO 3.6.1.3.4
    independent: yes
    like: the line load on that overhang, over the flange
    given: {deck.future_wearing_surface: 150 psf}
    expect: {overhang.seat.M_u: 13.907 kip*ft/ft}
