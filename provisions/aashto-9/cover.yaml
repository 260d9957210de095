# AASHTO's list of revised articles names 5.10.1. That the two new columns came with this edition is
# our inference.

provisions:
  bars.coating:
    override: amend
    cite: AASHTO 5.10.1
    via: two public sources
    input: [galvanized]

  deck.exposure_covers:
    override: replace
    title: Cover to main bars, by their protection
    cite: AASHTO 5.10.1
    via: two public sources; only one for studs or chains
    columns:
      exposure: [salt water, coastal, deicing salts, studs or chains, other exterior]
      cover: {gives: in, title: Uncoated}
      coated: {gives: in, title: Epoxy coated or galvanized}
      A1035: {gives: in, title: ASTM A1035}
    table: |
      exposure,        cover, coated, A1035
      salt water,      4.0,   2.5,    2.5
      coastal,         3.0,   2.0,    2.0
      deicing salts,   2.5,   2.0,    1.5
      studs or chains, 2.5,   2.5,    2.0
      other exterior,  2.0,   2.0,    1.5

  deck.exposed_cover:
    override: replace
    cite: AASHTO 5.10.1
    via: two public sources
    note: Coated bars have a column of their own, and no longer take the cover of an interior face.
    cases:
      ASTM A1035 bars:
        when: bars.specification == "A1035"
        lookup: exposure_covers
        match: {exposure: exposure}
        read: A1035
      epoxy coated or galvanized bars:
        when: bars.coating in ("epoxy", "galvanized")
        lookup: exposure_covers
        match: {exposure: exposure}
        read: coated
      uncoated bars:
        lookup: exposure_covers
        match: {exposure: exposure}
        read: cover

  overhang.least_side_cover:
    override: replace
    cite: AASHTO 5.10.1
    via: two public sources
    note: >-
      Inland it is that of any exterior face, which a coating no longer lessens. A1035 bars earn no
      credit there, since the barrier's may be of another steel. Spray from deicing salts can call for more.
    cases:
      by the sea:
        when: deck.exposure in ("salt water", "coastal")
        formula: deck.cover_factor * deck.exposed_cover
      inland: deck.cover_factor * 2.0 in

templates:
  straight_development:
    override: amend
    provisions:
      lambda_cf:
        override: replace
        cite: AASHTO 5.10.8.2.1
        via: public implementations
        note: The article is as it was. Its factor is for epoxy alone, so galvanized bars take none.
        cases:
          galvanized: {when: bars.coating == "galvanized", formula: 1.0}
          other bars: inherited
