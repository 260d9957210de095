sources: {County Memo: one source}

provisions:
  deck.strength_limit: {override: amend, cite: County Manual 1, calculation: walls}
  county.sealer:
    cite: County Manual 2
    result: yes
    cases:
      MASH: {when: barrier.crash_standard == "MASH", cite: AASHTO 1, via: County Memo 3, formula: 2}
      otherwise: 1

coverage:
  County Manual 2: {title: Sealer, provisions: [county.sealer]}
