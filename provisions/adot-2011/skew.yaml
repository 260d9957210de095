topic: General requirements
calculation: [interior, overhang]

where:
  is_slight: deck.skew <= 20 deg

provisions:
  bars.along_skew:
    override: replace
    cite: ADOT 9.7.1.3
    default: deck.skew > 0 and is_slight

  bars.skew_limit:
    override: replace
    title: Direction of the transverse bars
    cite: ADOT 9.7.1.3
    applies_if: deck.skew > 0
    until_given: Lay the transverse bars along a skew of up to 20 degrees, and square to the girders beyond.
    require:
      parallel to a skew of up to 20 degrees: {when: is_slight, require: bars.along_skew}
      square to the girders on a greater skew: {when: not is_slight, require: not bars.along_skew}

  bars.skewed_corners:
    title: Short bars at the skewed corners
    cite: ADOT 9.7.1.3
    calculation: [interior, detailing]
    applies_if: deck.skew >= 20 deg
    review: Add short bars at each skewed corner of the deck, as the article's figure shows. Our copy lacks it.

  bars.no_truss_bars:
    title: No truss bars
    cite: ADOT 9.7.1.3
    calculation: detailing
    review: Use straight bars in each mat. None may be bent from one mat to the other.
