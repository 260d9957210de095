examples:
  the standard asphalt, with a lighter allowance:
    title: 0.25 ft at 0.150 kcf
    cite: WSDOT 5.7.4 C
    independent: yes
    given:
      deck: {protection_system: System 3, thickness: 8 in, fc: 4 ksi, future_wearing_surface: 25 psf}
      barrier: {setback: 2 in, base_width: 16 in}
      bars: {top: '#5 @ 6 in', top_hooked: yes}
    expect:
      deck.asphalt_weight: 37.5 psf
      dead_load.w_surface: 37.5 psf
      barrier.recess: 3 in
      barrier.recess_in_deck: 0 in
      overhang.embedment: pass

  an allowance that covers the asphalt:
    cite: WSDOT 5.7.4 C
    independent: yes
    like: the standard asphalt, with a lighter allowance
    given: {deck.future_wearing_surface: 60 psf}
    expect: {dead_load.w_surface: 60 psf, deck.asphalt_load: review}

  an allowance on top of the asphalt:
    cite: WSDOT 5.7.4 C
    independent: yes
    like: the standard asphalt, with a lighter allowance
    given: {deck.asphalt_in_allowance: no}
    expect: {dead_load.w_surface: 62.5 psf, deck.asphalt_load: not_applicable}

  a barrier cast below the top bars:
    cite: Geometry
    independent: yes
    like: the standard asphalt, with a lighter allowance
    given: {barrier.recess: 5 in}
    expect: {overhang.embedment: out_of_range}

  asphalt on another system:
    cite: WSDOT 5.7.4 C
    independent: yes
    given: {deck: {protection_system: other, wearing_course: 1.5 in, asphalt_thickness: 2 in, future_wearing_surface: 0 psf}}
    expect: {dead_load.w_surface: 25 psf, barrier.recess: 3.5 in, barrier.recess_in_deck: 1.5 in}

  no asphalt:
    cite: WSDOT 5.7.4 C
    independent: yes
    given: {deck.future_wearing_surface: 25 psf}
    expect: {dead_load.w_surface: 25 psf}
