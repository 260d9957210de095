coverage:
  AASHTO 1.3.3 to 1.3.5:
    title: Load modifiers
    provisions: ['loads.eta*']
    not_encoded: A combined modifier under 1, whose limits no source gives. The job may give one outright.
  AASHTO 3.4.1:
    title: Strength I and Service I
    provisions: ['loads.gamma_*', positive.M_u, negative.M_u, first_bay.M_u, positive.M_service, negative.M_service, first_bay.M_service]
    note: No source gives the least factor on a wearing surface, so no relief is taken from one.
  AASHTO 3.6.1.1:
    title: Design lanes and multiple presence
    provisions: [live_load.design_lanes, strip.lanes, live_load.presence]
  AASHTO 3.6.1.2 and 3.6.2:
    title: Design truck and dynamic load allowance
    provisions: [live_load.wheel, live_load.IM, strip.axle]
  AASHTO 3.6.1.3.1 and 3.6.1.3.3:
    title: Where the wheels stand
    provisions: [strip.axle, overhang.strength.X, first_bay.x_wheel]
    note: As in INDOT 61-2.01, a transverse strip carries the truck's axles alone, whatever its span.
  AASHTO 3.6.1.3.4:
    title: Line load on a deck overhang
    provisions: [overhang.live_load, overhang.strength.line_load]
  AASHTO 3.6.1.6:
    title: Pedestrian load
    provisions: [edge.w_pedestrian, '*.M_PL', sidewalk.no_width]
  AASHTO 3.8.1:
    title: Wind on a noise wall, in Strength III
    provisions: [noise_wall.M_WS, noise_wall.gamma_WS, noise_wall.strength, noise_wall.face.flexure]
    not_encoded: The pressure, which the job gives.
  AASHTO 4.6.2.1.2 and 4.6.2.1.3:
    title: The strip method, and the widths of its strips
    provisions: ['strip.*', positive.E, negative.E, overhang.strength.E, first_bay.E]
    not_encoded: Strips that span along the traffic, and an overhang wide enough for two wheels. No source gives their widths.
  AASHTO 4.6.2.1.4:
    title: Strips at the edges of a slab
    provisions: ['overhang.joint_wheel.*', overhang.wheel_at_joint, deck.connections]
    not_encoded: The edge strip between the girders, whose width no source prints. An edge beam must carry it.
  AASHTO 4.6.2.1.5:
    title: Distribution of wheel loads
    not_encoded: No source quotes it. The deck is taken to span between its girders alone.
  AASHTO 4.6.2.1.6:
    title: Force effects, and the design sections
    provisions: [negative.design_section, positive.M_axles, negative.M_axles, overhang.flange.x, first_bay.slab.x, first_bay.M_LL]
    not_encoded: Girders that deflect. As in every source, they are unyielding supports.
  AASHTO 4.6.2.1.7:
    title: Frame action of the cross-section
    not_encoded: No source quotes it. The girders are taken not to restrain the slab's rotation.
  AASHTO Appendix A4:
    title: Table of live load moments
    provisions: [live_load.method, live_load.table, live_load.max_overhang, positive.M_LL, negative.M_LL]
