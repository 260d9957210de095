coverage:
  AASHTO 1.3.5 and 3.4.1:
    title: Operational importance, and load combinations
    not_encoded: AASHTO lists them as revised, and we could not find how. No factor on a deck's loads changed.
  AASHTO 5.10.1:
    title: Cover
    provisions: [deck.exposure_covers, deck.exposed_cover, overhang.least_side_cover]
    note: That this edition brought the columns for coated and A1035 bars is our inference.
