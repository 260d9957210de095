topic: Geometry and materials

where:
  system: deck.protection_system

provisions:
  deck.protection_system:
    title: Deck protection system
    cite: WSDOT 5.7.4 A
    note: >-
      System 1 is a bare deck, and serves most new bridges. System 2 has a modified concrete
      overlay, and System 3 has asphalt on a membrane.
    symbol: system
    input: [System 1, System 2, System 3, other]
    default: System 1

  deck.forms:
    override: replace
    cite: WSDOT 5.7.3 C
    note: The usual deck is cast in place to its full depth. Panels need approval.
    default: removable

  deck.form_weight:
    override: replace
    cite: WSDOT 5.7.3 C
    note: Our copy gives no allowance for metal forms, so a job that has them must give their weight.
    default:
      cases:
        no metal forms: {when: deck.forms != "metal", formula: 0 psf}

  deck.wearing_course:
    override: replace
    cite: WSDOT 5.7.4 C
    note: Asphalt is a load, and no part of the deck's thickness.
    default:
      cases:
        modified concrete overlay:
          when: system == "System 2"
          formula: 1.5 in
        no concrete overlay:
          when: system != "other"
          formula: 0 in

  deck.min_top_cover:
    title: Standard top cover, any concrete overlay included
    cite: WSDOT 5.7.4 C
    note: >-
      Our copy garbles the fractions of System 2. They are read as 1.75 in. of cover, 0.25 in.
      scarified and 1.5 in. of overlay, which make the 3 in. that it prints clearly.
    symbol: c_top,min
    unit: in
    cases:
      scarified, then overlaid:
        when: system == "System 2" and deck.wearing_course > 0
        formula: 1.75 in - 0.25 in + deck.wearing_course
      under another concrete overlay:
        when: deck.wearing_course > 0
        cite: WSDOT Figure 5.7.2-2
        greatest_of:
          cover under the overlay: 1.75 in + deck.wearing_course
          as for a bare deck: {formula: 2.5 in, cite: WSDOT 5.7.2 E}
      under asphalt:
        when: system == "System 3"
        cite: WSDOT 5.7.4 C, Figure 5.7.2-2
        formula: 2 in
      bare deck:
        cite: WSDOT 5.7.2 E
        formula: 2.5 in

  deck.min_bottom_cover:
    title: Standard bottom cover
    cite: WSDOT 5.7.2 E
    symbol: c_bot,min
    unit: in
    formula: 1.0 in

  deck.top_cover:
    override: replace
    cite: WSDOT 5.7.4 C
    default: deck.min_top_cover

  deck.bottom_cover:
    override: replace
    cite: WSDOT 5.7.2 E
    default: deck.min_bottom_cover

  deck.sacrificial:
    override: replace
    cite: WSDOT 5.7.2 E
    unit: in
    greatest_of:
      wearing course: deck.wearing_course
      wear of a bare deck: 0.5 in

  deck.cast_thickness:
    title: Thickness of the slab as cast
    cite: WSDOT 5.7.4 C
    symbol: t_slab
    unit: in
    cases:
      scarified, then overlaid:
        when: system == "System 2" and deck.wearing_course > 0
        formula: deck.thickness - deck.wearing_course + 0.25 in
      not scarified: deck.thickness - deck.wearing_course
