topic: Stay-in-place deck panels
order: 220
calculation: panels

provisions:
  panels.in_negative_moment:
    title: Panels lie where the girders' moment is negative
    cite: Project data
    symbol: negative
    input: yes/no

  bridge.post_tensioned:
    title: The bridge is made continuous by post-tensioning
    cite: Project data
    symbol: PT
    input: yes/no

  panels.in_closure_bay:
    title: Panels lie in the bay beside an existing deck, or beside an earlier phase
    cite: Project data
    symbol: closure
    input: yes/no

  panels.bottom_stress:
    title: Service stress at the bottom of a panel, tension positive
    cite: Project data
    symbol: f_bot
    input: ksi
    plausible: -6 ksi to 2 ksi

  panels.topping:
    title: Cast-in-place topping
    cite: WSDOT 5.7.3 A
    symbol: t_top
    unit: in
    formula: deck.cast_thickness - panels.thickness

  panels.depths:
    title: Thickness of panel and topping
    cite: WSDOT 5.7.3 C
    detailing: yes
    require:
      panel: panels.thickness >= 3.5 in
      topping: topping >= 5 in

  deck.panel_depth:
    override: replace
    cite: AASHTO 9.7.4
    via: two public sources
    calculation: [interior, overhang, panels]

  panels.no_tension:
    title: No tension at the bottom of a panel
    cite: WSDOT 5.7.3 B
    require: bottom_stress <= 0

  panels.location:
    title: Where panels may be used
    cite: WSDOT 5.7.3 C
    require:
      not under negative moment, unless post-tensioned: not in_negative_moment or bridge.post_tensioned
      not in a closure bay: not in_closure_bay
      not on steel girders: not girders.is_steel

  panels.flange:
    title: Flange wide enough to seat the panels
    cite: WSDOT 5.7.3 C
    note: The manual calls a narrower flange difficult, and does not forbid it, so this is advice.
    severity: should
    detailing: yes
    require: girders.flange_width >= 12 in

  panels.approval:
    title: Approval and design of the panels
    cite: WSDOT 5.7.3 A, B
    review: >-
      Panels need the Region's request and the approval of the Bridge and Structures Office, which
      weighs their added seismic mass. Design a panel for service, with its own weight and the
      topping on it alone and live load on the composite section, and check it for strength.
