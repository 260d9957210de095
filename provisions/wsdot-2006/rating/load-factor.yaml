topic: Load factor rating
order: 420
calculation: load_rating

templates:
  rating_factors:
    title: Inventory and operating factors for one load effect, from the values beside them
    provisions:
      spare:
        title: Capacity left for live load
        cite: WSDOT 13.1.2 A
        symbol: C_LL
        unit: effect_unit
        signed: yes
        formula: phi * R_n - rating.gamma_DL * D - S

      live:
        title: Live load effect, with impact and lane reduction
        cite: WSDOT 13.1.2 A, D
        symbol: L_I
        unit: effect_unit
        formula: rating.lane_factor * L * (1 + rating.impact)

      inventory:
        title: Inventory rating factor
        cite: WSDOT 13.1.2 A
        symbol: RF_inv
        result: yes
        formula: spare / (2.17 * live)

      operating:
        title: Operating rating factor
        cite: WSDOT 13.1.2 A
        symbol: RF_op
        result: yes
        formula: spare / (1.30 * live)
    parameters:
      effect_unit: kip*ft for a moment, kip for a shear

provisions:
  rating.member:
    title: Kind of member
    cite: Project data
    note: >-
      Where bars resist a prestressed member's negative moment, choose reinforced concrete; but if
      tendons run on over that support, choose post-tensioned over a support. A straightened truss
      member is one with three or more repairs by heat.
    symbol: member
    input:
      [steel, straightened truss member, prestressed concrete, post-tensioned concrete,
       post-tensioned over a support, reinforced concrete]

  rating.effects:
    title: What is rated
    cite: Project data
    symbol: effects
    input: [flexure, shear, flexure and shear]

  rating.loaded_length:
    title: Length of span that is loaded for the greatest effect
    cite: Project data
    note: If it differs for flexure and shear, give the shorter, or rate the two in separate jobs.
    symbol: L
    input: ft
    plausible: 1 ft to 2000 ft

  rating.service_inventory:
    title: Inventory rating factor by allowable stress, from Article 13.1.1 B
    cite: Project data
    symbol: RF_service
    input: number
    plausible: 0 to 20

  rating.flexure.R_n:
    title: Nominal moment capacity
    cite: Project data
    input: kip*ft

  rating.flexure.D:
    title: Unfactored dead load moment, with concrete at 155 pcf
    cite: Project data
    input: kip*ft

  rating.flexure.L:
    title: Unfactored HS-20 moment, before impact and lane reduction
    cite: Project data
    input: kip*ft

  rating.flexure.S:
    title: Secondary moment from prestress, positive if it adds to the load; 0 if there is none
    cite: Project data
    input: kip*ft
    signed: yes

  rating.shear.R_n:
    title: Nominal shear capacity
    cite: Project data
    input: kip

  rating.shear.D:
    title: Unfactored dead load shear, with concrete at 155 pcf
    cite: Project data
    input: kip

  rating.shear.L:
    title: Unfactored HS-20 shear, before impact and lane reduction
    cite: Project data
    input: kip

  rating.shear.S:
    title: Secondary shear from prestress, positive if it adds to the load; 0 if there is none
    cite: Project data
    input: kip
    signed: yes

  rating.gamma_DL:
    title: Dead load factor
    cite: WSDOT 13.1.2 A
    formula: 1.3

  rating.impact:
    title: Impact
    cite: WSDOT 13.1.2 E
    note: The manual prints no upper limit, so none is applied.
    symbol: I
    formula: 50 / (125 + L)
    where:
      L: rating.loaded_length as ft

  rating.impact_cap:
    title: Impact on a short span
    cite: AASHTO Standard Specifications 3.8.2.1
    via: WSDOT 13.1.2 E, which names the article; the limit is from public implementations
    applies_if: impact > 0.30
    review: >-
      The manual's formula gives over 0.30 and is used as printed, which lowers the rating factors.
      The article that it cites stops at 0.30. To take that limit, give `rating.impact` as 0.30.

  rating.lane_factor:
    title: Live load reduction factor
    cite: WSDOT 13.1.2 F
    symbol: m
    cases:
      one or two lanes: {when: lanes <= 2, formula: 1.0}
      three lanes: {when: lanes == 3, formula: 0.9}
      four or more lanes: 0.75

  rating.resistance_factors:
    title: Resistance factors
    cite: WSDOT 13.1.2 C, 13.2.12
    columns: {member: text, flexure: number, shear: number}
    table: |
      member,                        flexure, shear
      steel,                         1.00,    1.00
      straightened truss member,     0.90,    0.90
      prestressed concrete,          1.00,    0.90
      post-tensioned concrete,       0.95,    0.90
      post-tensioned over a support, 0.90,    0.85
      reinforced concrete,           0.90,    0.85

  rating.flexure.phi:
    title: Resistance factor, flexure
    cite: WSDOT 13.1.2 C
    lookup: rating.resistance_factors
    match: {member: rating.member}
    read: flexure

  rating.shear.phi:
    title: Resistance factor, shear
    cite: WSDOT 13.1.2 C
    lookup: rating.resistance_factors
    match: {member: rating.member}
    read: shear

  rating.flexure:
    title: flexure
    use: rating_factors
    applies_if: rating.effects != "shear"
    with: {effect_unit: kip*ft}

  rating.shear:
    title: shear
    use: rating_factors
    applies_if: rating.effects != "flexure"
    with: {effect_unit: kip}

  rating.prestressed:
    title: The member is rated by service stress too
    cite: WSDOT 13.1.2 B
    symbol: prestressed
    gives: yes/no
    formula: member in ("prestressed concrete", "post-tensioned concrete", "post-tensioned over a support")

  rating.inventory:
    title: Governing inventory rating factor
    cite: WSDOT 13.1.2 A
    symbol: RF_inv
    result: yes
    least_of:
      flexure: rating.flexure.inventory
      shear: rating.shear.inventory
      service stress:
        when: prestressed and effects != "shear"
        cite: WSDOT 13.1.2 B
        formula: service_inventory

  rating.operating:
    title: Governing operating rating factor
    cite: WSDOT 13.1.2 A
    symbol: RF_op
    result: yes
    least_of:
      flexure: rating.flexure.operating
      shear: rating.shear.operating

  rating.carries_HS20:
    title: The member carries HS-20
    cite: WSDOT 13.1.2 A
    note: >-
      This limit is ours: the manual asks only for the factors. A failure means that the member
      rates below HS-20, and not that the rating breaks a rule.
    require:
      inventory: rating.inventory >= 1
      operating: rating.operating >= 1

  rating.basis:
    title: Basis of the given load effects
    cite: WSDOT 13.1.2 D, 13.2.1 to 13.2.12
    review: >-
      Confirm that they take concrete at 155 pcf, no sidewalk live load, and the distribution of
      the Standard Specifications, for one lane on a roadway under 20 ft wide. Rate concrete for
      shear from half its depth beyond the bearing. Rate prestressed girders, spread boxes, precast
      panels and trusses one by one, other boxes by the bridge, and solid slabs by the foot.
      Leave out serviceability for existing reinforced concrete and steel, and fatigue for steel.
      Crossbeams, hinges, slabs on piles and steel floors have rules of their own in 13.2.5 to
      13.2.12.
