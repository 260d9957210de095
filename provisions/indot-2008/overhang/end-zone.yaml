# The manual sends the end zone to AASHTO's equations for a wall's end, and expects that the deck may
# need strengthening there: more top steel, or the end beam carried out to the railing.

topic: Collision in the end region
calculation: overhang

where:
  h: overhang.end.thickening
  w_end: overhang.end.w_u

provisions:
  overhang.end.thickening:
    title: Depth added under the overhang near a joint
    cite: INDOT 61-5.02(02)
    symbol: h_end
    input: in
    plausible: 0 in to 24 in
    default: 0 in

  overhang.end.w_u:
    title: Factored weight of that depth
    cite: INDOT 61-5.02(02)
    symbol: w_u,end
    unit: ksf
    valid_if:
      depth added under a barrier that stands on the overhang: h == 0 or not barrier.inboard
    formula: overhang.eta * overhang.gamma_DC * concrete.unit_weight * h

  overhang.below:
    override: replace
    cite: INDOT 61-5.02(02)
    formula: inherited + h

  overhang.end.toe.d:
    override: replace
    cite: INDOT 61-5.02(02)
    formula: inherited + h

  overhang.end.toe.M_u:
    override: replace
    cite: INDOT 61-5.02(02)
    formula: inherited + w_end * overhang.toe.x^2 / 2

  overhang.end.flange.d:
    override: replace
    cite: INDOT 61-5.02(02)
    formula: inherited + h

  overhang.end.flange.M_u:
    override: replace
    cite: INDOT 61-5.02(02)
    formula: inherited + w_end * overhang.flange.x^2 / 2

  overhang.joint_wheel.M_u:
    override: replace
    cite: AASHTO Table 3.4.1-1
    via: INDOT 61-5.02(02)
    formula: inherited + overhang.eta * loads.gamma_DC * concrete.unit_weight * h * overhang.flange.x^2 / 2

  overhang.end.thickening_length:
    title: Length of the added depth along the bridge, from the joint
    cite: Project data
    symbol: L_h
    input: ft
    plausible: 0.5 ft to 500 ft

  overhang.end.extent:
    title: Extent of the thickened end zone
    cite: INDOT 61-5.02(02)
    applies_if: h > 0 in
    detailing: yes
    waivable: no
    until_given: >-
      The added depth is counted from the coping to the girder, and along the whole length L_T from
      the joint; an end beam narrower than that is not enough.
    require: thickening_length >= overhang.end.L
