# AASHTO's checks of strength and of crack control stay in force beside the stress limit.

topic: General requirements
calculation: [interior, overhang]

provisions:
  steel.f_sa: {override: tighten, cite: ADOT 9.5.2, formula: 24 ksi}

  deck.traditional_design:
    title: The deck is designed by the approximate elastic method
    cite: ADOT 9.5.2, 9.6.1
    require: deck.design_method == "traditional"

templates:
  cracked_section:
    override: amend
    provisions:
      steel_stress: {override: replace, cite: ADOT 9.5.2}
