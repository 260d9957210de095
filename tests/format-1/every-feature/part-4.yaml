examples:
  ten feet:
    cite: County Manual Example 1
    given: {girders.spacing: 10 ft, deck.thickness: 9 in}
    expect:
      county.strip_width: 92 in
      county.max_spacing[absolute limit]: 12 ft   # a candidate, a row, governs, demand, capacity or ratio
      county.spacing: not_applicable
      county.mean_width: 8 in
      county.cover: {printed: 2.38 in, computed: 2.833 in, erratum: digits swapped}

  salted:
    cite: County Manual Example 2
    like: ten feet             # starts from that example's givens
    given: {county.salt_route: yes}
    expect: {county.spacing: pass, county.sealer: epoxy, deck.top_cover: 3.5 in}
