examples:
  pour over a pier:
    cite: INDOT 61-4.06(02), Figure 61-4F
    given: {girders.type: precast I, bridge.continuity: continuous girders}
    expect:
      pours.pier_joint_offset: 2.5 ft
      pours.pier_length: 5 ft
      pours.over_piers: review
      pours.diaphragms: review
      pours.hold_down: review
      pours.sequence: not_applicable

  narrow deck on steel:
    cite: INDOT 61-4.06, by arithmetic
    independent: yes
    given:
      deck: {width: 50 ft, thickness: 8 in, varying_section: no, phased: no}
      girders.type: steel
      placement.extra_area: 1.5 ft^2
      bridge: {length: 201 ft, continuity: continuous girders, end_span: 61 ft, adjacent_span: 100 ft}
    expect:
      pours.bearings: not_applicable
      pours.needs_longitudinal_joint: no
      pours.volume: 259.31 yd^3   # (33.333 + 1.5) x 201 / 27
      pours.in_one: yes
      pours.sequence: not_applicable
      pours.uplift: not_applicable
      pours.effects: review

  longer deck on steel:
    cite: INDOT 61-4.06, by arithmetic
    independent: yes
    like: narrow deck on steel
    given: {deck.width: 50.5 ft, bridge.length: 200 ft, bridge.end_span: 60 ft}
    expect:
      pours.bearings: review
      pours.volume: 260.49 yd^3
      pours.in_one: no
      pours.sequence: review
      pours.uplift: review

  widest single pour:
    cite: INDOT 61-4.06(02), by reading
    independent: yes
    like: narrow deck on steel
    given: {deck.width: 64.5 ft}
    expect: {pours.needs_longitudinal_joint: no, pours.width_limit: not_applicable}

  deck that needs a construction joint:
    cite: INDOT 61-4.06(02), by reading
    independent: yes
    like: narrow deck on steel
    given: {deck.width: 65 ft, pours.widest: 55 ft}
    expect: {pours.needs_longitudinal_joint: yes, pours.width_limit: pass, pours.longitudinal_joint: review}

  phased deck with no joint:
    cite: INDOT 61-4.06(02), by reading
    independent: yes
    like: narrow deck on steel
    given: {deck.phased: yes, pours.widest: 50 ft}
    expect: {pours.width_limit: fail}

  widest deck with no open joint:
    cite: INDOT 61-4.06(01), by reading
    independent: yes
    given: {deck.width: 90 ft, pours.widest: 55.5 ft, pours.width_relief: closure pour}
    expect: {pours.wide_deck: not_applicable, pours.closure: not_applicable, pours.width_limit: fail}

  closure pour:
    cite: INDOT 61-4.06(01), by reading
    independent: yes
    given: {deck.width: 90.5 ft, pours.width_relief: closure pour, pours.closure_width: 2 ft}
    expect: {pours.wide_deck: pass, pours.closure: review}

  narrow closure pour:
    cite: INDOT 61-4.06(01), by reading
    independent: yes
    like: closure pour
    given: {pours.closure_width: 23 in}
    expect: {pours.wide_deck: fail}

  wide deck with no relief:
    cite: INDOT 61-4.06(01), by reading
    independent: yes
    like: closure pour
    given: {pours.width_relief: nothing}
    expect: {pours.wide_deck: fail}

  strip seal on its limits:
    cite: INDOT 61-4.06(03), by reading
    independent: yes
    given:
      expansion_joint: {type: strip seal, length: 400 ft, movement: 4 in}
    expect:
      expansion_joint.recommended: strip seal
      expansion_joint.permitted: pass
      expansion_joint.suits: pass
      expansion_joint.setting: review

  strip seal on too long a deck:
    cite: INDOT 61-4.06(03), by reading
    independent: yes
    like: strip seal on its limits
    given: {expansion_joint.length: 405 ft}
    expect: {expansion_joint.recommended: modular, expansion_joint.suits: fail}

  strip seal with too much movement:
    cite: INDOT 61-4.06(03), by reading
    independent: yes
    like: strip seal on its limits
    given: {expansion_joint.movement: 4.1 in}
    expect: {expansion_joint.recommended: modular, expansion_joint.suits: fail}

  spliced modular joint:
    cite: INDOT 61-4.06(03) and Figure 61-4 I, by reading
    independent: yes
    given:
      expansion_joint: {type: modular, length: 600 ft, movement: 6 in, spliced: yes, support_spacing: 24 in, support_offset: 12 in}
    expect: {expansion_joint.suits: pass, expansion_joint.splice: pass, expansion_joint.seal: review}

  needless modular joint:
    cite: INDOT 61-4.06(03) and Figure 61-4 I, by reading
    independent: yes
    like: spliced modular joint
    given:
      expansion_joint: {length: 300 ft, movement: 3 in, support_offset: 8.8 in}
    expect: {expansion_joint.suits: fail, expansion_joint.splice: fail}

  support box far from the splice:
    cite: INDOT Figure 61-4 I, by reading
    independent: yes
    like: spliced modular joint
    given: {expansion_joint.support_offset: 12.5 in}
    expect: {expansion_joint.splice: fail}

  support beams far apart:
    cite: INDOT 61-4.06(03), by reading
    independent: yes
    like: spliced modular joint
    given: {expansion_joint.support_spacing: 25 in}
    expect: {expansion_joint.splice: fail}

  sealing system on a new bridge:
    cite: INDOT 61-4.06(03), by reading
    independent: yes
    given: {expansion_joint.type: sealing system, bridge.work: new}
    expect: {expansion_joint.suits: fail, expansion_joint.sealing_system: review}

  compression seal:
    cite: INDOT 61-4.06(03), by reading
    independent: yes
    given: {expansion_joint.type: compression seal}
    expect: {expansion_joint.permitted: fail}
