# These three provisions are samples, from no manual. Put your own in their place.
# Any .yaml file in the folder may hold provisions; one topic a file reads best.

topic: Our limits    # the heading in the report

provisions:
  # An input: a value that a job gives. It may be a unit, number, yes/no, bars or [a, list].
  sample.salt_route:
    title: Road is salted in winter
    cite: Sample 1    # every provision names its source
    input: yes/no
    default: no       # reports list each default that was used

  # A value. In place of least_of it could have formula, greatest_of, cases, lookup or solve.
  sample.max_spacing:
    title: Widest girder spacing
    cite: Sample 2
    symbol: S_max
    unit: ft
    least_of:
      absolute limit: 12 ft
      slab slenderness: 15 * deck.thickness

  # A check. The report gives its demand, capacity and ratio.
  sample.spacing:
    title: Girder spacing on a salted road
    cite: Sample 2
    applies_if: sample.salt_route
    require: girders.spacing <= sample.max_spacing

  # To change a rule of the pack below, use its id (`deckrules rules PACK` lists them) and say how:
  # replace, tighten or withdraw. `inherited` is the value that it had.
  #
  # deck.top_cover:
  #   override: replace
  #   cite: Sample 3
  #   formula: inherited + 0.5 in
