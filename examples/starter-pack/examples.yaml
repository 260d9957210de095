# Worked examples guard the provisions. Take each expected value from the manual or from your own
# calculation, never from this program's output.

examples:
  thin slab:
    cite: Sample 2, 15 x 8 in = 10 ft
    given: {deck.thickness: 8 in, girders.spacing: 11 ft, sample.salt_route: yes}
    expect: {sample.max_spacing: 10 ft, sample.spacing: fail}

  thick slab:
    cite: Sample 2, 15 x 10 in is over 12 ft
    given: {deck.thickness: 10 in, girders.spacing: 11 ft}
    expect: {sample.max_spacing: 12 ft, sample.spacing: not_applicable}
