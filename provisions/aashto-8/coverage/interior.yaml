coverage:
  AASHTO 1.3.3 to 1.3.5:
    title: Load modifiers
    provisions: ['loads.eta*']
    not_encoded: A combined modifier under 1, whose limits no source gives. The job may give one outright.
  AASHTO 3.4.1:
    title: Strength I and Service I
    provisions: ['loads.gamma_*', positive.M_u, negative.M_u, positive.M_service, negative.M_service]
    note: No source gives the least factor on a wearing surface, so no relief is taken from one.
  AASHTO 3.6.1.1:
    title: Design lanes and multiple presence
    provisions: [live_load.design_lanes, strip.lanes, live_load.presence]
  AASHTO 3.6.1.2 and 3.6.2:
    title: Design truck and dynamic load allowance
    provisions: [live_load.wheel, live_load.IM, strip.axle]
    note: As in INDOT 61-2.01, a transverse strip carries the truck's axles alone.
  AASHTO 4.6.2.1:
    title: The strip method
    provisions: ['strip.*', positive.E, negative.E, negative.design_section, positive.M_axles, negative.M_axles]
    not_encoded: Strips that span along the traffic, and girders that deflect.
  AASHTO Appendix A4:
    title: Table of live load moments
    provisions: [live_load.method, live_load.table, live_load.max_overhang, positive.M_LL, negative.M_LL]
  AASHTO 5.4.2:
    title: Modulus of elasticity and of rupture
    provisions: [concrete.E_c, concrete.f_r]
  AASHTO 5.5.4.2:
    title: Resistance factor for flexure
    provisions: [positive.phi, negative.phi]
  AASHTO 5.6.1 to 5.6.3:
    title: Flexural resistance
    provisions: [concrete.n, concrete.beta_1, 'steel.epsilon_*', positive.M_n, negative.M_n, positive.flexure, negative.flexure]
    note: Compression steel is not counted.
  AASHTO 5.6.3.3:
    title: Minimum steel
    provisions: [positive.M_cr, negative.M_cr, positive.minimum_steel, negative.minimum_steel]
  AASHTO 5.6.7:
    title: Crack control
    provisions: [deck.gamma_e, positive.steel_stress, negative.steel_stress, positive.crack_control, negative.crack_control]
  AASHTO 5.10.6:
    title: Shrinkage and temperature steel
    provisions: ['shrinkage.*']
  AASHTO 9.7.2:
    title: Effective span, and the empirical method
    provisions: [deck.effective_span, deck.method_covered]
    not_encoded: The empirical method, which the sources quote only from an older edition. It is in aashto-3.
  AASHTO 9.7.3.2:
    title: Distribution steel
    provisions: ['distribution.*']
