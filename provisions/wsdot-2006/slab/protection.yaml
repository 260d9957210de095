topic: Deck protection
order: 230
calculation: protection

where:
  system: deck.protection_system

provisions:
  deck.post_tensioned:
    title: The deck is post-tensioned transversely
    cite: Project data
    symbol: PT_deck
    input: yes/no

  deck.precast_members:
    title: The deck is the top of precast bulb tees or prestressed slabs
    cite: Project data
    symbol: precast
    input: yes/no

  traffic.ADT:
    title: Average daily traffic
    cite: Project data
    symbol: ADT
    input: number
    plausible: 0 to 1000000

  protection.usual_system:
    title: Usual system for a new deck
    cite: WSDOT 5.7.4 A
    gives: [System 1, System 2, System 3]
    result: yes
    cases:
      post-tensioned deck:
        when: deck.post_tensioned
        value: System 2
      precast deck members:
        when: deck.precast_members
        value: System 3
      most bridges: System 1

  protection.system:
    title: The usual system is used
    cite: WSDOT 5.7.4 A
    note: The manual says which system most bridges get, and leaves the choice to two units, so this is advice.
    severity: should
    detailing: yes
    require: system == usual_system

  protection.tendons:
    title: A post-tensioned deck has System 2
    cite: WSDOT 5.7.4 A
    note: The manual leaves no choice here, short of consulting on another system.
    applies_if: deck.post_tensioned and system != "other"
    detailing: yes
    require: system == "System 2"

  protection.asphalt:
    title: Thickness of the asphalt
    cite: WSDOT 5.7.4 C
    note: The thicker is preferred, since it can be renewed without harm to the membrane.
    calculation: [interior, overhang, protection]
    applies_if: system == "System 3" or deck.asphalt_thickness > 0
    detailing: yes
    require:
      least: deck.asphalt_thickness >= 0.15 ft
      most: deck.asphalt_thickness <= 0.25 ft

  protection.concrete_for_asphalt:
    title: A concrete overlay on a busy route
    cite: WSDOT 5.7.4 A
    applies_if: deck.precast_members and traffic.ADT > 20000
    review: >-
      A reinforced concrete overlay may take the asphalt's place. Ask the Bridge Design Engineer
      and the Bridge Management Unit.

  protection.approval:
    title: Choice of the system
    cite: WSDOT 5.7.4
    review: >-
      The Preliminary Plan and Bridge Management units choose the system, and the preliminary plan
      shows it. Consult the Bridge Design Engineer and the Bridge Management Unit on any other than
      Systems 1 to 3. A widening has epoxy coated bars, and the overlay of the existing deck, or
      System 1 if that has and needs none. Beside modified concrete, ask whether the new slab may
      be cast up to the overlay's profile.
