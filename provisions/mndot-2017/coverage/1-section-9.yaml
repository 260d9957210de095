coverage:
  MnDOT 9:
    title: Decks and deck systems
    not_encoded: Sets the scope, which is concrete decks on girders. Slab, timber and railroad decks are elsewhere.
  MnDOT 9.1:
    title: Deck protection policy
    not_encoded: Points to Article 2.4.1.1.2, which is not in our copy. The job says whether there is a wearing course.
  MnDOT 9.1.1:
    title: Deck drainage
    provisions: [drains.*]
  MnDOT Figure 9.2.1:
    title: Common deck systems
    provisions: [deck.min_thickness, deck.min_top_cover, deck.pedestrian_surface, overhang.width_limit]
    note: The drawing is absent from our copy. Its notes are encoded.
  MnDOT 9.2.1, bar types:
    title: Epoxy coated, stainless and GFRP bars
    provisions: [bars.material, bars.coating_limit, bars.stainless, bars.steel_only, deck.cover_limit]
    not_encoded: The rules for stainless and GFRP bars, which are in documents that we do not have.
  MnDOT 9.2.1, design:
    title: Method, span, loads, depths and crack control
    provisions:
      - deck.traditional_design
      - girders.design_span
      - bars.skew_limit
      - bars.direction
      - deck.future_wearing_surface
      - loads.gamma_DW
      - dead_load.w_DC
      - live_load.table
      - negative.design_section
      - deck.wear
      - deck.sacrificial
      - deck.gamma_e
      - '*.counted_cover'
      - distribution.steel
      - shrinkage.steel
  MnDOT 9.2.1, steel over piers:
    title: Longitudinal steel near a pier
    provisions: [pier.through_bars, pier.added_steel, pier.negative_moment, pier.minimum_steel, pier.steel_beam_layout]
    not_encoded: The negative moment of continuous girders, which is a review item.
  MnDOT 9.2.1, overhang:
    title: The collision that the overhang is designed for
    provisions: [overhang.F_tadj, overhang.*.F, overhang.*.M_collision, standard_deck.*overhang]
    note: >-
      The manual accepts the bars of its tables in the interior region. Here they are worked all the
      same, and so is the slab inside the outer beam, which the manual does not check.
  MnDOT 9.2.1, geometry:
    title: Thickness, sidewalks, medians and the soffit
    provisions:
      - deck.full_thickness
      - deck.min_thickness
      - deck.thickness_limit
      - deck.thin_repair_approval
      - detailing.uniform_deck
      - sidewalk.standard_height
      - detailing.medians
      - deck.edge_thickness
      - overhang.taper
      - overhang.haunch
      - overhang.soffit_slope
  MnDOT 9.2.1, detailing:
    title: Transverse bars, skewed corners and deck ends
    provisions:
      - detailing.straight_bars
      - detailing.uniform_deck
      - detailing.acute_corners
      - detailing.end_tie
      - bars.direction
      - pier.sawcut
      - pier.polystyrene
    note: Figure 9.2.1.1 is absent from our copy.
  MnDOT 9.2.1, placement sequence:
    title: When a sequence is needed, and where its joints go
    provisions: [placement.*]
    not_encoded: >-
      The staged analysis for spans over 200 ft, which is a review item. Figures 9.2.1.2 and 9.2.1.3 are
      absent from our copy.
  MnDOT 9.2.1, assumptions of the tables:
    title: Decks that the two tables cover
    provisions: [standard_deck.span, standard_deck.fits, standard_deck.design_section, standard_deck.short_in_flexure]
  MnDOT Table 9.2.1.1:
    title: Decks on precast beams
    provisions: [standard_deck.precast_table, standard_deck.thickness*, standard_deck.*_bars, standard_deck.*_steel]
  MnDOT Table 9.2.1.2:
    title: Decks on steel beams
    provisions: [standard_deck.steel_table, standard_deck.thickness*, standard_deck.*_bars, standard_deck.*_steel]
  MnDOT Figures 9.2.1.4 to 9.2.1.7:
    title: Sections at edges, sidewalks and medians
    provisions: [detailing.sidewalk_section, detailing.medians]
    note: The drawings are absent from our copy. Their notes are review items.
  MnDOT Figure 9.2.1.8:
    title: Top bars over a pier, where only the deck is continuous
    provisions: [pier.added_steel, pier.added_layout]
    note: The size and spacing are those of 9.3 I.
    not_encoded: The bar lengths, as the drawing is absent from our copy.
  MnDOT Figure 9.2.1.9:
    title: Bars over the piers of continuous steel beams
    provisions: [pier.through_table, pier.top_steel, pier.bottom_steel, pier.steel_beam_layout]
    not_encoded: The added bars, as their drawing is absent from our copy.
  MnDOT Figure 9.2.1.10:
    title: Sawcut at a pier
    provisions: [pier.sawcut, pier.polystyrene]
    not_encoded: The dimensions, as the drawing is absent from our copy.
  MnDOT 9.3 A to E:
    title: Materials, loads and design moments
    provisions: [negative.design_section, '*.M_LL', dead_load.w_DC, dead_load.M_DC, positive.M_u, negative.M_u, '*.M_service']
  MnDOT 9.3 F:
    title: Top steel
    provisions: [negative.flexure, negative.steel_stress, negative.crack_control, negative.minimum_steel]
  MnDOT 9.3 G:
    title: Bottom steel
    provisions: [positive.flexure, positive.steel_stress, positive.crack_control, positive.minimum_steel]
  MnDOT 9.3 H:
    title: Bottom longitudinal steel
    provisions: [deck.effective_span, distribution.steel]
  MnDOT 9.3 I:
    title: Top longitudinal steel
    provisions: [shrinkage.steel, shrinkage.spacing, pier.added_steel]
  MnDOT 9.3 J:
    title: The four cases of the overhang
    provisions: [overhang.governing_case, overhang.strength.X, overhang.strength.flexure, overhang.seat.flexure, overhang.gamma_LL]
    note: >-
      The manual works no wheel load. Case 3 uses AASHTO's, and Cases 2 and 4 take half of it, a
      factor that comes from public implementations.
  MnDOT 9.3 K:
    title: Case 1, collision at the barrier toe
    provisions:
      - barrier.centroid
      - overhang.toe.M_DC
      - overhang.*.toe.M_u
      - '*.l_full'
      - barrier.leg_reach
      - overhang.*.toe.c
      - overhang.*.toe.flexure
    note: >-
      Figures 5.2.2.2 and 5.2.2.6 are not in our copy, so development lengths are AASHTO's, rounded
      up to the inch. That gives the four lengths which the manual quotes. The legs of the barrier's
      bars are drawn only for a 36 in. Type S on a wearing course; on a bare deck they are taken to lie
      as far below the riding surface.
  MnDOT 9.3 L:
    title: Case 2, collision at the edge of the flange
    provisions: [overhang.flange.M_DC, overhang.*.flange.T, overhang.*.flange.M_u, overhang.*.flange.flexure]
    note: The same case is carried on to the slab inside the outer beam, as advice.
  MnDOT 9.3 M:
    title: Case 4, vertical collision force
    provisions: [overhang.vertical.*]
