coverage:
  Ohio BDM 304.2.1:
    title: Strength of the materials
    provisions: [deck.min_strength, deck.strength_limit]
  Ohio BDM 309.1:
    title: Monolithic wearing surface
    provisions: [deck.wear, deck.sacrificial, negative.h, negative.d_c]
    note: That it is left out of crack control too is our reading, which Figure 309-3 bears out.
  Ohio BDM 309.2:
    title: Top cover, and coated bars
    provisions: [deck.min_top_cover, deck.cover_limit, bars.coating_limit]
  Ohio BDM 309.3.1:
    title: Deck thickness
    provisions: [deck.min_thickness, deck.thickness_limit]
  Ohio BDM 309.3.2:
    title: Method, future wearing surface, bottom cover and exposure
    provisions: [deck.traditional_design, deck.future_surface_limit, deck.min_bottom_cover, deck.gamma_e]
    note: Our source gives no shortcut for dead load, so the strip is analyzed as in AASHTO.
  Ohio BDM 309.3.4.1:
    title: Top longitudinal steel
    provisions: ['secondary.*', bars.longitudinal_on_top, bars.layer_order, bars.longitudinal_basis]
  Ohio BDM 309.3.4.2:
    title: Transverse bars
    provisions: [bars.one_spacing, bars.skew_limit]
  Ohio BDM 309.3.5:
    title: Haunch
    provisions: [girders.haunch_limit]
  Ohio BDM Figure 309-3:
    title: Standard decks
    provisions: ['standard_deck.*']
    note: >-
      The limits on covers, materials and loads are those of Article 309, which we take the figure to assume.
    not_encoded: The spacing of the bar added in the overhang, which our source lacks. One with each top bar is asked.
  Ohio BDM Figure 309-4:
    title: Thickness of the overhang
    provisions: [overhang.thickening_limit, overhang.depth_over_flange]
  Ohio BDM, railings:
    title: The railings that Figure 309-3 names
    provisions: [barrier.standards, barrier.kind, barrier.M_w, barrier.post.mounting, overhang.collision_method]
    not_encoded: >-
      Ohio's collision method and each railing's resistance, which our source lacks. It gives the
      section of only the BR-1-13, SBR-1-20 and SBR-3-20, and the bar size of only the SBR-1-20.
  Ohio BDM, the rest of 309:
    title: Every other part of the article
    not_encoded: The transcription holds none of it, and we have not seen the manual.
