topic: General requirements
order: 15
calculation: interior

provisions:
  deck.method_covered:
    title: These rules cover the design method
    cite: AASHTO 9.7.2
    via: INDOT 61-3.03
    applies_if: deck.design_method == "empirical"
    valid_if:
      the traditional method, as these rules have no empirical clauses: deck.design_method == "traditional"
    require: deck.design_method == "traditional"
