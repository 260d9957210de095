coverage:
  INDOT 61-2.01:
    title: The strip method
    provisions: [live_load.method, live_load.design_lanes, live_load.wheel, live_load.presence, 'strip.*', positive.section, negative.section, positive.wheels, negative.wheels]
  INDOT 61-2.02:
    title: Application to a composite deck
    provisions: [bars.matched_mats, deck.future_wearing_surface, deck.roadway_width]
    note: Every section of a span and every interior girder is considered, not only points B and C. As the manual allows, the slab's shear is not checked.
  INDOT 61-2.02(01):
    title: Patch loading and the width of the support
    provisions: [live_load.B_P, live_load.B_N, negative.design_section, positive.M_L, negative.M_L]
  INDOT 61-2.02(02):
    title: Negative live load moment
    provisions: [negative.offset, negative.M_OL, negative.R, negative.M_trucks, negative.M_axles, negative.M_LL]
    note: The search for the worst placing takes the place of the manual's guidelines on when one truck or two govern.
  INDOT 61-2.02(03):
    title: Positive live load moment
    provisions: [positive.M_OL, positive.M_trucks, positive.M_axles, positive.M_LL]
  INDOT 61-2.02(04):
    title: Strip widths, dead loads and required steel
    provisions: [positive.E, negative.E, deck.form_weight, dead_load.w_deck, positive.M_u, negative.M_u, positive.A_s_required, negative.A_s_required, positive.flexure, negative.flexure]
  INDOT 61-2.02(05):
    title: Crack control
    provisions: [deck.Z_max, negative.Z, negative.steel_stress, negative.crack_control, positive.steel_stress, positive.crack_control]
    note: The manual works the top steel alone. The bottom steel is held to the same limit.
  INDOT 61-2.02(06):
    title: Distribution and shrinkage steel
    provisions: [distribution.share, distribution.steel, shrinkage.A_s_required, shrinkage.steel]
    note: Distribution steel is a share of the bottom steel provided; the manual's example provides just what is required.
  INDOT 61-2.03:
    title: Strip width of a slab bridge
    provisions: ['slab_bridge.*']
    not_encoded: The design of the slab along its spans, for which the chapter refers to AASHTO.
  INDOT Figures 61-2A to 61-2H:
    title: Figures of the strip method
    provisions: [positive.A_deck, negative.A_deck, positive.M_u, negative.M_u]
    not_encoded: The drawings are absent from our copy, the typical reinforcement of Figure 61-2G among them. The numbers of Figures 61-2D to 61-2F are examples.
