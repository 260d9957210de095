coverage:
  WSDOT 2.3.11:
    title: Access for inspection
    not_encoded: Only a fragment is in our copy, on cables and clearances for inspectors.
  WSDOT 2.4.1, spans:
    title: Span ranges of each type
    provisions: [structure.span_range*, structure.traffic_limit]
  WSDOT 2.4.1, depths:
    title: Depth ratios and deflection
    provisions: [structure.span_to_*, structure.depth_limit, structure.deflection]
    not_encoded: >-
      Most of the ratios are unreadable in our copy. Only those with a legible stroke and
      denominator are encoded; a job gives any other. AASHTO Table 2.5.2.6.3 is not quoted.
  WSDOT 2.4.2:
    title: Wall types
    not_encoded: It only points to Chapter 8, which is not in our copy.
  WSDOT 2.5:
    title: Appearance
    provisions: [layout.standard_substructure]
    not_encoded: >-
      Advice on looks and finishes, such as a 4:1 limit on the slope of a box's outer web. The
      structural limit on that slope is unreadable.
  WSDOT 2.6.1, 2.6.3:
    title: Costs and salvage
    not_encoded: Office procedure.
  WSDOT 2.6.2:
    title: Shipping of girders
    provisions: [layout.haul_weight, layout.two_piece_option, layout.access]
  WSDOT 2.7.1:
    title: Standard highway bridge
    provisions: [layout.spacing, layout.typical_overhang, layout.diaphragm_*, layout.standard_*]
    note: A girder of exactly 80 ft has one diaphragm, and one of 150 ft has two.
    not_encoded: Finishes, and the shapes of the diaphragms at piers.
  WSDOT 2.7.2:
    title: The preliminary plan
    not_encoded: Drafting practice.
  WSDOT Eq. 5.2.9-1 to -3:
    title: Flexure of flanged prestressed sections
    not_encoded: Unreadable in our copy. A job gives the neutral axis and the nominal moment.
  WSDOT 5.2.9:
    title: Resistance factors, limit of reinforcement, redistribution
    provisions:
      [negative.phi, positive.phi, "*.maximum_steel", section.epsilon_t, section.phi*, section.flexure,
       section.redistribution]
    note: A slab's factor is that of a cast-in-place member. Axial load with flexure is left to the job's values.
  WSDOT 5.2.10:
    title: Shrinkage and temperature steel
    provisions: [shrinkage.A_s_*, shrinkage.steel, shrinkage.equation, shrinkage.spacing, component.*]
    not_encoded: >-
      Eq. 5.2.10-1 is unreadable. AASHTO's equation, which has the same symbols and limits, stands in
      for it, as MnDOT 9.3 I prints it.
  WSDOT 5.2.11:
    title: Minimum steel
    provisions:
      [negative.minimum_steel, positive.minimum_steel, concrete.rupture_factor, section.M_cr,
       section.minimum_steel]
    note: >-
      The signs of Eq. 5.2.11-1 are poorly printed. The modulus of rupture is not printed, so its
      factor is an input, with the default of WSDOT's PGSuper program.
  WSDOT page 5-119:
    title: Checks of shop plans
    not_encoded: A fragment of a checklist for girders.
  WSDOT 5.7.1 A:
    title: Slab thickness, with Table 5.7.2-2
    provisions: [deck.design_thickness, deck.min_thickness, deck.thickness_limit, deck.thickness_beyond_table]
    note: The formula is inferred from the table, and is not used beyond it.
  WSDOT 5.7.1 B:
    title: Slab strength at the cantilever
    provisions: [deck.cantilever_thickness, overhang.strength.flexure, first_bay.flexure]
    not_encoded: Figures 5.7.1-1 and -2, which place the sections, are absent. AASHTO's are checked, the first bay's for Z.
  WSDOT 5.7.1 C:
    title: The "A" dimension
    provisions: [haunch.A, haunch.other_girders]
  WSDOT 5.7.2 A:
    title: Transverse bars
    provisions: [bar_limits.edge_hooks, bars.skew_limit, detailing.slab_edge, detailing.bar_direction, detailing.crown]
  WSDOT 5.7.2 B:
    title: Longitudinal bars
    provisions: [distribution.steel, deck.min_top_cover, piers.steel]
    not_encoded: The nominal top bars of Figure 5.7.2-2 are unreadable.
  WSDOT 5.7.2 C:
    title: Crack control, and steel over piers
    provisions:
      [deck.gamma_e, "*.crack_control", piers.steel, piers.equal_layers, piers.details, "*.mat_clearance"]
    note: >-
      Class 2 exposure is read as AASHTO's spacing rule, and is checked for the transverse bars between
      the girders. The older limit of 0.6 fy on their service stress is kept.
    not_encoded: Crack control over piers is left to review, and that of the overhang is checked only inside its girder.
  WSDOT Table 5.7.2-1:
    title: Slab thickness by bar size
    provisions: ["*.whole_inches_limit", "*.thickness_for_large_bars", deck.overlay_deduction]
    not_encoded: >-
      Its fractions are unreadable. A slab is checked against its whole inches, less the deduction
      for an overlay, and for 1 in. between the mats.
  WSDOT 5.7.2 D:
    title: Bar patterns
    provisions: [piers.bar_pattern, piers.cut_off_limit, piers.spacing, piers.details]
    not_encoded: The extension of Figure 5.7.2-4 is unreadable, and Table 5.1.2-2 is not in our copy.
  WSDOT 5.7.2 E:
    title: Slab detailing
    provisions:
      [deck.thickness_limit, deck.cover_limit, bar_limits.*, distribution.steel, deck.method_covered,
       piers.bar_size, piers.least_area, piers.details, detailing.staggering]
    note: It is headed as recommendations. Each limit worded with "shall" is checked as one.
  WSDOT 5.7.3:
    title: Stay-in-place panels
    provisions: [panels.*, deck.panel_limit, deck.panel_design, structure.deck_panels]
    not_encoded: The panel itself is not designed. A job gives its stress.
  WSDOT 5.7.4 A:
    title: Protection of a new deck
    provisions: [deck.protection_system, protection.*]
  WSDOT 5.7.4 B:
    title: Overlay of a widened or existing deck
    provisions: [overlay.*, protection.approval]
  WSDOT 5.7.4 C:
    title: Systems 1 to 3
    provisions:
      [deck.min_top_cover, deck.overlay_limit, deck.overlay_system, deck.asphalt_*, protection.asphalt,
       bars.coating_limit, barrier.recess, detailing.epoxy]
    note: Our copy gives no density for asphalt, so it is an input, taken as that of reinforced concrete.
  WSDOT 5.7.4 D:
    title: Kinds of overlay
    provisions: [overlay.choice]
    not_encoded: The depths of scarification and of the special overlays are unreadable.
  WSDOT Appendix 5-B1, simple alignment:
    title: The "A" dimension, with its worksheet and example
    provisions: [haunch.*]
    not_encoded: The excess camber to assume in preliminary design is unreadable.
  WSDOT Appendix 5-B1, complex alignment:
    title: Profile and orientation effects at tenth points
    not_encoded: >-
      The orientation equations are unreadable, and the profile equation as printed has the
      opposite sign to its text. A job gives both effects.
  WSDOT 7.1.3:
    title: Loads on the substructure
    not_encoded: A fragment, on live load, downdrag, earthquake and hold-down forces in a frame analysis. None of it loads the deck.
  WSDOT 7.2.5:
    title: Pile springs
    provisions: [pile.K_*]
    note: The printed results for K11 and K44 are absent from our copy.
  WSDOT 13.1.1 E:
    title: Impact, LRFR
    provisions: [rating.lrfr.*impact]
    not_encoded: Our copy breaks off before the value for the worst decks. The LRFR equation is not in it.
  WSDOT 13.1.1 F:
    title: Lane reduction, LRFR
    provisions: [rating.lrfr.lane_factor]
  WSDOT 13.1.1 G:
    title: Live loads, LRFR
    provisions: [rating.lrfr.live_loads]
  WSDOT 13.1.1 H:
    title: Rating trucks
    not_encoded: The figures are partly unreadable. A job gives the load effects.
  WSDOT 13.1.2 A:
    title: Load factor rating
    provisions: [rating.flexure.*, rating.shear.*, rating.inventory, rating.operating, rating.carries_HS20]
    note: The manual sets no least factor. A factor under 1 fails the job, so that it never reads as a pass.
  WSDOT 13.1.2 B:
    title: Service rating of prestressed and timber members
    provisions: [rating.inventory, rating.timber.*]
    not_encoded: The stress limits of 13.1.1 B are not in our copy, so a job gives a prestressed member's factor.
  WSDOT 13.1.2 C to F:
    title: Resistance factors, live loads, impact and lane reduction
    provisions: [rating.resistance_factors, rating.impact*, rating.lane_factor, rating.basis]
    note: Impact has no upper limit, as printed. Over 0.30 it is raised for review.
  WSDOT 13.2.1 to 13.2.3:
    title: Dead loads, distribution, reinforced concrete
    provisions: [rating.basis]
    not_encoded: The loads and their distribution are not worked out. A job gives the load effects.
  WSDOT 13.2.4:
    title: When a deck must be rated
    provisions: [rating.deck_required, rating.deck_loads]
  WSDOT 13.2.5 to 13.2.12:
    title: Crossbeams, hinges, boxes, girders, slabs and steel
    provisions: [rating.basis, rating.slab_model, rating.resistance_factors]
    not_encoded: How to model each kind of member, since a job gives the load effects.
  WSDOT 13.2.13:
    title: Timber
    provisions: [rating.timber.basis]
    not_encoded: The depth lost to charring is unreadable.
  WSDOT 13.2.14:
    title: Widened or rehabilitated bridges
    provisions: [rating.widened_part_required, rating.crossbeams, rating.rerating]
