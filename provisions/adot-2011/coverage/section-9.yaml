coverage:
  ADOT 9.1:
    title: Scope
    not_encoded: Sets the scope, and points to worked examples that are not in our copy. Only concrete decks on girders are encoded.
  ADOT 9.4, materials:
    title: Concrete strength, cover and coating
    provisions: [deck.strength_limit, deck.min_top_cover, deck.min_bottom_cover, deck.cover_limit, bars.coating_limit]
    not_encoded: The further rules for materials in Section 5, which is not in our copy.
  ADOT 9.4, bars:
    title: Sizes and spacing of the bars
    provisions: [bars.main_sizes, bars.spacing_steps, bars.min_spacing, bars.usual_spacing, bars.crowded_overhang]
    not_encoded: >-
      That bars up to #11 may run lengthwise in slab bridges and over piers. No larger bar can be
      given, and AASHTO's limit of #6 over the piers of steel girders stays.
  ADOT 9.4, details:
    title: Deck protection, and the drip groove
    provisions: [detailing.protection, detailing.drip_groove]
  ADOT 9.5.2:
    title: Working stress design
    provisions: [steel.f_sa, negative.steel_stress, positive.steel_stress, first_bay.steel_stress, deck.traditional_design]
    note: The section limits only the steel's stress. AASHTO's strength and crack control are checked as well.
  ADOT 9.6.1:
    title: Dead and live load moments
    provisions: [dead_load.span, dead_load.divisor, dead_load.M_DC, dead_load.M_DW, negative.M_LL, live_load.source_limit]
    not_encoded: Refined analysis, which needs the Bridge Group's approval.
  ADOT 9.7.1.1:
    title: Thickness
    provisions: [deck.min_thickness, deck.thickness_limit, deck.thickness_steps, deck.wear, deck.sacrificial]
    note: The table ends at 13 ft, so a longer span is out of range. The cracking moment keeps the whole depth, which is the safe side.
  ADOT 9.7.1.3:
    title: Skewed decks
    provisions: [bars.along_skew, bars.skew_limit, bars.skewed_corners, bars.no_truss_bars]
    not_encoded: The corner bars themselves. Their figure is absent from our copy.
  ADOT 9.7.3.2:
    title: Distribution steel
    provisions: [distribution.steel, detailing.distribution]
  ADOT 9.7.4:
    title: Stay-in-place forms
    provisions: ['forms.*', deck.form_weight]
  ADOT Deck Overhang Design:
    title: Design Cases 1 and 3, thickness, development and barrier joints
    provisions:
      - overhang.*.strain_limit
      - overhang.service.*
      - overhang.thickening_limit
      - overhang.full_development
      - detailing.barrier_joints
    note: The service check takes the table's whole strip. A wheel beside a joint is checked for strength only.
  ADOT Deck Overhang Design, table:
    title: Resistances of the four standard railings
    provisions: [barrier.resistances, barrier.listed_R_w, barrier.end.standard_strength, barrier.rail.M_p, barrier.as_drawn, barrier.parapet_curb]
    note: The table has no units for its moments. With M_c in kip-ft/ft and M_w in kip-ft, the 42 in. F shape reproduces.
    not_encoded: Each railing's section, bars, weight and posts, which stand only in its standard drawing.
  ADOT Railings:
    title: New railings
    provisions: [barrier.interior.strength, barrier.end.strength, barrier.rail.strength]
    note: It asks for the latest AASHTO. For that, run under `[aashto-10, adot-2011]`.
