coverage:
  AASHTO 5.4.2.1:
    title: Concrete strength
    provisions: [deck.strength_limit]
  AASHTO 5.4.2.4, 5.4.2.6 and 5.4.2.8:
    title: Modulus of elasticity and of rupture, and the density factor
    provisions: [concrete.E_c, concrete.f_r, concrete.lambda, concrete.weight_limit]
  AASHTO 5.4.3:
    title: Reinforcing steel
    provisions: [steel.E_s, bars.steel_only]
  AASHTO 5.5.4.2:
    title: Resistance factor for flexure
    provisions: [positive.phi, negative.phi, first_bay.phi]
  AASHTO 5.6.1 and 5.6.2.1:
    title: Strains, and their limits
    provisions: [concrete.n, concrete.epsilon_cu, 'steel.epsilon_*']
  AASHTO 5.6.3:
    title: Flexural resistance
    provisions: [concrete.beta_1, positive.M_n, negative.M_n, positive.flexure, negative.flexure, first_bay.flexure]
    note: Compression steel is not counted.
  AASHTO 5.6.3.3:
    title: Minimum steel
    provisions: [steel.gamma_3, positive.M_cr, negative.M_cr, positive.minimum_steel, negative.minimum_steel]
  AASHTO 5.6.7:
    title: Crack control
    provisions: [deck.gamma_e, '*.steel_stress', '*.crack_control']
    not_encoded: The overhang outside its girder. The plain slab just inside that girder is checked in its place.
  AASHTO 5.7.4:
    title: Interface shear
    provisions: [barrier.interface.*, barrier.*.V_ct]
    note: For a joint that is not roughened. For any other, give c and mu in the job.
  AASHTO 5.10.1:
    title: Cover
    provisions: [deck.exposure, deck.least_top_cover, deck.least_bottom_cover, deck.cover_limit, overhang.side_cover_limit]
    note: The bars are epoxy coated unless the job says otherwise.
  AASHTO 5.10.2:
    title: Hooks and bends
    not_encoded: A hook is taken to be standard. Whether it fits between the covers depends on how it is tilted, which a job does not say.
  AASHTO 5.10.3:
    title: Spacing of bars
    provisions: [bars.max_spacing, bars.clear_spacing, bars.fit]
    not_encoded: Bundled bars, which no source quotes.
  AASHTO 5.10.6:
    title: Shrinkage and temperature steel
    provisions: ['shrinkage.*']
  AASHTO 5.10.8:
    title: Cut-off and laps
    provisions: ['overhang.*.cut_off.*', overhang.added_bars_anchorage, first_bay.cut_off, overhang.end.lap_length, deck.connections]
    not_encoded: Laps but that of the bars near joints, since a job does not say where they are.
  AASHTO 5.10.8.2.1:
    title: Development of straight bars in tension
    provisions: ['*.l_db', '*.l_d', overhang.embedment, bars.coating]
    not_encoded: The credit for transverse steel.
  AASHTO 5.10.8.2.4:
    title: Development of standard hooks
    provisions: ['*.l_hb', '*.l_dh', bars.hooks_confined]
  AASHTO 6.10.1.7:
    title: Longitudinal steel over the piers of steel girders
    provisions: [pier.A_s_min, pier.minimum_steel, pier.top_share]
    not_encoded: How far that steel runs, which the girder's stresses decide.
