examples:
  empirical deck is not covered:
    cite: AASHTO 9.7.2, by reading
    independent: yes
    given: {deck.design_method: empirical}
    expect: {deck.method_covered: out_of_range}
