examples:
  uncoated bars, salt water:
    cite: AASHTO 5.10.1
    independent: yes
    given:
      deck.exposure: salt water
      bars.coating: uncoated
    expect:
      deck.least_top_cover: 4 in
      overhang.least_side_cover: 4 in

  epoxy bars, salt water:
    cite: AASHTO 5.10.1
    independent: yes
    given:
      deck.exposure: salt water
      bars.coating: epoxy
    expect:
      deck.least_top_cover: 2.5 in
      overhang.least_side_cover: 2.5 in

  A1035 bars, salt water:
    cite: AASHTO 5.10.1
    independent: yes
    given:
      deck.exposure: salt water
      bars: {coating: uncoated, specification: A1035}
    expect:
      deck.least_top_cover: 2.5 in
      overhang.least_side_cover: 2.5 in

  uncoated bars, coastal:
    cite: AASHTO 5.10.1
    independent: yes
    given:
      deck.exposure: coastal
      bars.coating: uncoated
    expect:
      deck.least_top_cover: 3 in
      overhang.least_side_cover: 3 in

  epoxy bars, coastal:
    cite: AASHTO 5.10.1
    independent: yes
    given:
      deck.exposure: coastal
      bars.coating: epoxy
    expect:
      deck.least_top_cover: 2 in
      overhang.least_side_cover: 2 in

  A1035 bars, coastal:
    cite: AASHTO 5.10.1
    independent: yes
    given:
      deck.exposure: coastal
      bars: {coating: uncoated, specification: A1035}
    expect:
      deck.least_top_cover: 2 in
      overhang.least_side_cover: 2 in

  uncoated bars, deicing salts:
    cite: AASHTO 5.10.1
    independent: yes
    given:
      deck.exposure: deicing salts
      bars.coating: uncoated
    expect:
      deck.least_top_cover: 2.5 in
      overhang.least_side_cover: 2 in

  epoxy bars, deicing salts:
    cite: AASHTO 5.10.1
    independent: yes
    given:
      deck.exposure: deicing salts
      bars.coating: epoxy
    expect:
      deck.least_top_cover: 2 in
      overhang.least_side_cover: 2 in

  A1035 bars, deicing salts:
    cite: AASHTO 5.10.1
    independent: yes
    given:
      deck.exposure: deicing salts
      bars: {coating: uncoated, specification: A1035}
    expect:
      deck.least_top_cover: 1.5 in
      overhang.least_side_cover: 2 in

  uncoated bars, studs or chains:
    cite: AASHTO 5.10.1
    independent: yes
    given:
      deck.exposure: studs or chains
      bars.coating: uncoated
    expect:
      deck.least_top_cover: 2.5 in
      overhang.least_side_cover: 2 in

  epoxy bars, studs or chains:
    cite: AASHTO 5.10.1
    independent: yes
    given:
      deck.exposure: studs or chains
      bars.coating: epoxy
    expect:
      deck.least_top_cover: 2.5 in
      overhang.least_side_cover: 2 in

  A1035 bars, studs or chains:
    cite: AASHTO 5.10.1
    independent: yes
    given:
      deck.exposure: studs or chains
      bars: {coating: uncoated, specification: A1035}
    expect:
      deck.least_top_cover: 2 in
      overhang.least_side_cover: 2 in

  uncoated bars, other exterior:
    cite: AASHTO 5.10.1
    independent: yes
    given:
      deck.exposure: other exterior
      bars.coating: uncoated
    expect:
      deck.least_top_cover: 2 in
      overhang.least_side_cover: 2 in

  epoxy bars, other exterior:
    cite: AASHTO 5.10.1
    independent: yes
    given:
      deck.exposure: other exterior
      bars.coating: epoxy
    expect:
      deck.least_top_cover: 2 in
      overhang.least_side_cover: 2 in

  A1035 bars, other exterior:
    cite: AASHTO 5.10.1
    independent: yes
    given:
      deck.exposure: other exterior
      bars: {coating: uncoated, specification: A1035}
    expect:
      deck.least_top_cover: 1.5 in
      overhang.least_side_cover: 2 in

  galvanized bars in porous concrete:
    cite: AASHTO 5.10.1
    independent: yes
    given:
      bars.coating: galvanized
      concrete.water_ratio: 0.50 or more
    expect:
      deck.least_top_cover: 2.4 in
      overhang.least_side_cover: 2.4 in

  a cover that the 8th edition allowed an epoxy bar:
    cite: AASHTO 5.10.1
    independent: yes
    given:
      deck: {top_cover: 1.5 in, bottom_cover: 1 in}
    expect:
      deck.cover_limit: fail
