# Asphalt lies on the slab and is no part of it. It adds weight, and takes from the barrier's height.

topic: Geometry and materials
calculation: [interior, overhang]

provisions:
  deck.asphalt_thickness:
    override: replace
    cite: WSDOT 5.7.4 C
    default:
      cases:
        System 3, as preferred: {when: deck.protection_system == "System 3", formula: 0.25 ft}
        no asphalt: 0 in

  deck.asphalt_in_allowance:
    override: replace
    cite: WSDOT 5.7.4 C
    default: yes

  deck.asphalt_load:
    title: Weight of the asphalt
    cite: WSDOT 5.7.4 C
    topic: Slab thickness and cover
    applies_if: asphalt_thickness > 0 and asphalt_in_allowance
    review: >-
      `deck.future_wearing_surface` is taken to include the asphalt, and the asphalt's weight is
      used if that is more. If it is an allowance on top of the asphalt, give
      `deck.asphalt_in_allowance` as no.

  barrier.recess:
    override: replace
    cite: WSDOT 5.7.4 C
    note: Any overlay is placed against the barrier, and takes from its height above the roadway.
    default: deck.wearing_course + deck.asphalt_thickness

  barrier.recess_in_deck:
    title: Depth of the barrier's toe below the top of the concrete
    cite: Geometry
    topic: Barrier
    symbol: h_r,c
    unit: in
    formula: max(recess - deck.asphalt_thickness, 0 in)

  overhang.embedment:
    override: replace
    cite: AASHTO 5.11.2
    via: INDOT 61-5.02(02)
    calculation: overhang
    valid_if:
      top bars that lie below the base of the barrier: deck.top_cover > barrier.recess_in_deck

drawings:
  deck section:
    with: {recess: barrier.recess_in_deck}

  overhang:
    with: {recess: barrier.recess_in_deck}
