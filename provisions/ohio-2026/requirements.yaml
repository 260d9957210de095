# The transcription keeps none of the manual's "shall" and "should". Each of these is a stated minimum
# or a ban, so each fails the job. AASHTO's own limits stay in force beside them.

topic: General requirements
order: 15
calculation: [interior, overhang, standard_deck]

where:
  has_haunch: not girders.type in ("concrete box", "cast-in-place T")

provisions:
  deck.strength_limit:
    override: tighten
    cite: Ohio BDM 304.2.1
    calculation: [interior, overhang, standard_deck]
    require:
      concrete: deck.fc >= deck.min_strength
      bars: deck.fy >= 60 ksi

  deck.least_top_cover: {override: tighten, cite: Ohio BDM 309.2, formula: deck.min_top_cover}

  bars.coating_limit:
    title: The bars are epoxy coated
    cite: Ohio BDM 309.2
    detailing: yes
    require: bars.coating == "epoxy"

  deck.min_thickness:
    title: Least deck thickness, wearing surface included
    cite: Ohio BDM 309.3.1
    note: With unequal bays, it is that of the widest.
    symbol: t_min
    unit: in
    greatest_of:
      by span: round_up((S + 17) / 3, 0.25 in)
      any span: 8.5 in
    where:
      S: deck.effective_span as ft

  deck.thickness_limit:
    override: tighten
    cite: Ohio BDM 309.3.1
    calculation: [interior, overhang, standard_deck]
    require:
      by span: deck.thickness >= deck.min_thickness
      under a deeper wearing course:
        when: deck.sacrificial > deck.wear
        require: deck.structural_thickness >= deck.min_thickness - deck.wear

  deck.traditional_design:
    title: The deck is designed by the strip method
    cite: Ohio BDM 309.3.2
    require: deck.design_method == "traditional"

  deck.future_surface_limit:
    title: Allowance for a future wearing surface
    cite: Ohio BDM 309.3.2
    detailing: yes
    waivable: no
    require: deck.future_wearing_surface >= deck.min_future_surface

  deck.least_bottom_cover: {override: tighten, cite: Ohio BDM 309.3.2, formula: deck.min_bottom_cover}

  bars.layer_order:
    title: The top longitudinal bars lie above the transverse bars
    cite: Ohio BDM 309.3.4.1
    detailing: yes
    require: bars.longitudinal_on_top

  bars.one_spacing:
    title: The two mats space their transverse bars alike
    cite: Ohio BDM 309.3.4.2
    calculation: [interior, standard_deck]
    detailing: yes
    require: spacing(bars.top) == spacing(bars.bottom)

  bars.skew_limit:
    override: tighten
    cite: Ohio BDM 309.3.4.2
    calculation: [interior, overhang, standard_deck]
    require: deck.skew < 15 deg

  girders.haunch:
    title: Design haunch, from the top of the girder to the underside of the slab
    cite: Project data
    topic: Geometry and materials
    symbol: h_haunch
    input: in
    plausible: 0 in to 18 in

  girders.min_haunch:
    title: Least design haunch
    cite: Ohio BDM 309.3.5
    symbol: h_haunch,min
    unit: in
    formula: 2 in

  girders.haunch_limit:
    title: Design haunch
    cite: Ohio BDM 309.3.5
    calculation: [interior, standard_deck]
    applies_if: has_haunch
    detailing: yes
    until_given: Confirm that the design allows 2 in. or more of haunch.
    require: girders.haunch >= girders.min_haunch

  overhang.thickening_limit:
    title: The overhang is thicker than the deck
    cite: Ohio BDM Figure 309-4
    calculation: [overhang, standard_deck]
    detailing: yes
    require: overhang.thickening >= overhang.min_thickening

  overhang.depth_over_flange:
    title: The haunch gives the depth that is counted over the flange
    cite: Ohio BDM Figure 309-4
    note: The overhang is thicker only as far as the flange's tip. If this fails, give `overhang.flange.t`.
    calculation: overhang
    applies_if: has_haunch and overhang.flange.t > deck.thickness and overhang.flange.x > overhang.clear_width
    detailing: yes
    waivable: no
    until_given: Confirm that the slab and its haunch are as deep over the outer flange as the overhang is.
    require: overhang.flange.t <= deck.thickness + girders.haunch
