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
