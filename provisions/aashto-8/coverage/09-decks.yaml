coverage:
  AASHTO 9.4:
    title: General requirements for decks
    provisions: [deck.connections]
    not_encoded: Drainage, joints in the barrier, and the ban on stay-in-place forms under the overhang. A job describes none of them.
  AASHTO 9.7.1.1:
    title: Least depth
    provisions: [deck.sacrificial, deck.thickness_limit]
  AASHTO 9.7.1.2:
    title: Composite action
    provisions: [deck.connections]
  AASHTO 9.7.1.3:
    title: Skewed decks
    provisions: [bars.skew_limit, girders.design_span]
  AASHTO 9.7.1.4:
    title: Edge support
    provisions: [deck.connections, overhang.wheel_at_joint]
  AASHTO 9.7.1.5:
    title: Cantilever slabs
    provisions: [overhang.strength.flexure, 'overhang.*.toe.flexure', overhang.other_loads]
    not_encoded: Punching of the slab at the barrier's toe, for which no source gives an equation.
  AASHTO 9.7.2:
    title: Effective span, and the empirical method
    provisions: [deck.effective_span, deck.method_covered]
    not_encoded: The empirical method, which the sources quote only from an older edition. It is in aashto-3.
  AASHTO 9.7.3:
    title: Traditional design, and its distribution steel
    provisions: ['distribution.*', bars.longitudinal_basis]
  AASHTO 9.7.4:
    title: Stay-in-place forms
    provisions: [deck.form_weight, deck.panel_depth, deck.panel_design]
    not_encoded: The design of the forms and panels themselves, which a job does not describe.
  AASHTO 9.7.5 and 9.7.6:
    title: Precast and segmental decks
    not_encoded: These rules are for a slab that is cast in place and not prestressed.
