topic: Overlay of an existing deck
order: 235
calculation: overlay

provisions:
  deck.delaminated:
    title: Share of the deck that is delaminated or patched
    cite: Project data
    symbol: p_del
    input: '%'
    plausible: 0 % to 100 %

  deck.bars_exposed:
    title: Bars show in the deck's surface
    cite: Project data
    symbol: exposed
    input: yes/no

  overlay.modified_concrete:
    title: A modified concrete overlay is normally used
    cite: WSDOT 5.7.4 B
    symbol: modified
    result: yes
    formula: deck.delaminated > 2 % or deck.bars_exposed

  overlay.choice:
    title: Choice of the overlay
    cite: WSDOT 5.7.4 B, D
    review: >-
      The Bridge Management Unit chooses. Modified concrete is preferred; it is placed on a
      scarified deck at 45 to 75 degrees F, in wind under 10 mph, and cures for 42 hours. Asphalt
      on a membrane, 0.15 to 0.25 ft thick, protects little, and may replace asphalt. Polyester and
      rapid-set latex concrete are for quick work on busy routes, and the latter is experimental.
      Thin polymer is no longer in general use.
