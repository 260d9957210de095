examples:
  standard section:
    cite: INDOT 61-4.01
    given: {deck.thickness: 8 in, deck.fc: 4 ksi}
    expect:
      deck.min_thickness: 8 in
      deck.top_cover: 2.5 in
      deck.bottom_cover: 1 in
      deck.sacrificial: 0.5 in
      deck.future_wearing_surface: 35 psf
      deck.thickness_limit: pass
      deck.cover_limit: pass
      deck.material_limit: pass

  section just under the standard:
    cite: INDOT 61-4.01, by reading
    independent: yes
    given:
      deck: {thickness: 7.9 in, top_cover: 2.45 in, fc: 3.95 ksi, wearing_course: 1.5 in}
    expect:
      deck.thickness_limit: fail
      deck.cover_limit: fail
      deck.material_limit: fail
      deck.sacrificial: 1.5 in

  weak bars and thin bottom cover:
    cite: INDOT 61-4.01, by reading
    independent: yes
    given: {deck.fc: 4 ksi, deck.fy: 59 ksi, deck.bottom_cover: 0.95 in}
    expect: {deck.material_limit: fail, deck.cover_limit: fail}

  thick enough for INDOT alone:
    title: AASHTO's least depth leaves out the wearing course
    cite: INDOT 61-4.01 and AASHTO 9.7.1.1, by reading
    independent: yes
    given: {deck: {thickness: 8 in, wearing_course: 1.5 in}}
    expect: {deck.thickness_limit: fail}

  standard cover by the sea:
    title: AASHTO's cover for the exposure still holds
    cite: INDOT 61-4.01 and AASHTO 5.10.1, by reading
    independent: yes
    given: {deck.exposure: coastal}
    expect: {deck.cover_limit: fail}

  bars along a heavy skew:
    cite: INDOT 61-4.04, by reading
    independent: yes
    given: {deck.skew: 26 deg, bars.along_skew: yes}
    expect: {bars.skew_limit: fail}
