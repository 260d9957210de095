templates:
  layer_weight:
    parameters:
      A_s: area of the layer   # a parameter that `with` leaves out is sought like any name
    provisions:
      weight:
        cite: County Manual 6.1
        unit: psf              # a name ending in _unit may be a parameter too
        formula: A_s * 490 pcf

  crack_control:
    override: amend            # reaches every use of a template from a pack below
    provisions:
      s_max: {override: tighten, cite: County Manual 6.2, formula: 9 in}

provisions:
  county.top:                  # defines county.top.weight
    title: top mat
    use: layer_weight          # or a list; `applies_if` here holds for every member
    with: {A_s: negative.A_s}

  deck.top_cover:
    override: replace
    cite: County Manual 4.4
    formula: inherited + 0.5 in

  shrinkage.spacing:
    override: withdraw
    cite: County Manual 6.3
