examples:
  pier with continuity:
    cite: WSDOT 5.7.2 C, D
    independent: yes
    given:
      bars.top: '#5 @ 6 in'
      bars.bottom: '#5 @ 7 in'
      bars.pier_top: '#7 @ 7.5 in'
      bars.pier_added: none
      bars.pier_bottom: '#7 @ 7.5 in'
      deck.thickness: 8.5 in
      distribution.A_s_required: 0.36 in^2/ft
      piers.continuity_counted: yes
      piers.A_s_moment: 1.4 in^2/ft
      piers.bar_length: 60 ft
      piers.cut_off: 20 %
    expect:
      piers.steel[ratio]: 0.91667
      piers.equal_layers: pass
      piers.bar_size[capacity]: 7
      piers.spacing[ratio]: 0.88235
      piers.bar_pattern: symmetrical
      piers.cut_off_limit[ratio]: 1.000

  pier of simple spans:
    cite: WSDOT 5.7.2 C, D
    independent: yes
    like: pier with continuity
    given:
      bars.pier_top: '#4 @ 12 in'
      bars.pier_added: '#7 @ 6 in'
      bars.pier_bottom: '#4 @ 8 in'
      piers.continuity_counted: no
      piers.bar_length: 61 ft
    expect:
      piers.bar_size[ratio]: 1.000
      piers.A_s_top: 1.400 in^2/ft
      piers.A_s_required: 1.400 in^2/ft
      piers.steel[ratio]: 1.200
      piers.equal_layers: not_applicable
      piers.spacing[ratio]: 1.000
      piers.bar_pattern: staggered

  large bars over a pier in a thin slab:
    cite: WSDOT 5.7.2 C, Table 5.7.2-1
    independent: yes
    like: pier with continuity
    given: {deck.thickness: 7.75 in, bars.pier_top: '#4 @ 12 in', bars.pier_added: '#9 @ 12 in'}
    expect:
      piers.clearance: 0.997 in
      piers.mat_clearance[ratio]: 1.003
      piers.whole_inches_limit: fail
      piers.thickness_for_large_bars: review
      piers.least_area[ratio]: 0.900

  the same bars under asphalt:
    cite: WSDOT Table 5.7.2-1
    independent: yes
    like: large bars over a pier in a thin slab
    given: {deck.protection_system: System 3}
    expect: {piers.mat_clearance: pass, piers.least_slab: 7.500 in, deck.overlay_deduction: 0.500 in, piers.thickness_for_large_bars: review}

  the largest bars under a concrete overlay:
    cite: WSDOT Table 5.7.2-1
    independent: yes
    like: large bars over a pier in a thin slab
    given: {deck: {protection_system: System 2, thickness: 8.75 in}, bars.top: '#7 @ 8 in'}
    expect: {'piers.whole_inches_limit[ratio]': 1.0667}

  the least slab under an overlay:
    cite: WSDOT Table 5.7.2-1
    independent: yes
    given: {deck.protection_system: System 2, piers.whole_inches: 7 in}
    expect: {piers.least_slab: 7 in}

  large bars in a slab that no fraction can fail:
    cite: WSDOT Table 5.7.2-1
    independent: yes
    like: large bars over a pier in a thin slab
    given: {deck.thickness: 9 in}
    expect: {piers.whole_inches_limit: pass, piers.thickness_for_large_bars: not_applicable}

  large bars in a slab that a fraction may fail:
    cite: WSDOT Table 5.7.2-1
    independent: yes
    like: large bars over a pier in a thin slab
    given: {deck.thickness: 8.95 in}
    expect: {piers.thickness_for_large_bars: review}

  the last row of the table:
    cite: WSDOT Table 5.7.2-1
    independent: yes
    like: large bars in a slab that no fraction can fail
    given: {bars.pier_added: '#10 @ 12 in'}
    expect: {piers.thickness_for_large_bars: review}

  transverse bars beyond the table:
    cite: WSDOT Table 5.7.2-1
    independent: yes
    like: large bars over a pier in a thin slab
    given: {deck.thickness: 11 in, bars.top: '#8 @ 8 in'}
    expect: {piers.thickness_for_large_bars: review}

  the last column of the table:
    cite: WSDOT Table 5.7.2-1
    independent: yes
    like: transverse bars beyond the table
    given: {bars.top: '#7 @ 8 in'}
    expect: {piers.thickness_for_large_bars: not_applicable}

  crowded top bars over a pier:
    title: 1.5 times 1.128 in., in a gap of 2.4 in. less 1.128 in.
    cite: AASHTO 5.10.3.1.1
    independent: yes
    like: large bars over a pier in a thin slab
    given: {bars.pier_added: '#9 @ 3 in'}
    expect: {'piers.clear_spacing[ratio]': 1.3302}

  crowded bottom bars over a pier:
    cite: AASHTO 5.10.3.1.1
    independent: yes
    like: pier with continuity
    given: {bars.pier_bottom: '#9 @ 2.5 in'}
    expect: {'piers.clear_spacing[ratio]': 1.2332}

  a pier of steel girders:
    title: 1.02 in^2/ft is needed, and 0.40 and 0.40 are given
    cite: AASHTO 6.10.1.7
    independent: yes
    like: pier with continuity
    given: {girders.type: steel, bars: {pier_top: '#4 @ 6 in', pier_bottom: '#4 @ 6 in'}}
    expect: {bridge.continuity: continuous girders, 'pier.minimum_steel[ratio]': 1.275}

  light bottom bars over a pier:
    cite: WSDOT 5.7.2 E
    independent: yes
    like: pier with continuity
    given: {bars.pier_bottom: '#3 @ 6 in'}
    expect: {'piers.least_area[ratio]': 1.2273}

  standard panels:
    cite: WSDOT 5.7.3
    independent: yes
    given:
      deck.thickness: 8.5 in
      deck.forms: precast panels
      girders.type: precast I
      girders.flange_width: 15 in
      panels.thickness: 3.5 in
      panels.in_negative_moment: no
      panels.in_closure_bay: no
      panels.bottom_stress: -0.2 ksi
    expect:
      panels.topping: 5.000 in
      panels.depths: pass
      panels.no_tension: pass
      panels.location: pass
      deck.panel_limit: pass
      panels.flange[ratio]: 0.800

  thin panels over a pier:
    cite: WSDOT 5.7.3
    independent: yes
    like: standard panels
    given:
      panels.thickness: 3 in
      panels.in_negative_moment: yes
      panels.bottom_stress: 0.1 ksi
      bridge.post_tensioned: no
    expect: {'panels.depths[ratio]': 1.1667, panels.no_tension: fail, panels.location: fail}

  thin topping on a post-tensioned bridge:
    cite: WSDOT 5.7.3
    independent: yes
    like: standard panels
    given: {panels.thickness: 4 in, panels.in_negative_moment: yes, bridge.post_tensioned: yes}
    expect: {'panels.depths[ratio]': 1.1111, panels.location: pass}

  panels in a closure bay:
    cite: WSDOT 5.7.3
    independent: yes
    like: standard panels
    given: {panels.in_closure_bay: yes}
    expect: {panels.location: fail, deck.panel_limit: fail}

  panels of which nothing is said:
    cite: WSDOT 5.7.3
    independent: yes
    given: {deck.thickness: 8.5 in, deck.forms: precast panels, girders.type: precast I}
    expect: {deck.panel_limit: missing}

  protection of most decks:
    cite: WSDOT 5.7.4 A
    independent: yes
    given: {deck.post_tensioned: no, deck.precast_members: no}
    expect: {protection.system: pass, protection.asphalt: not_applicable}

  protection of a post-tensioned deck:
    cite: WSDOT 5.7.4 A
    independent: yes
    given: {deck.post_tensioned: yes}
    expect: {protection.usual_system: System 2, protection.system: fail, protection.tendons: fail}

  protection of precast members:
    cite: WSDOT 5.7.4 A, C
    independent: yes
    given:
      deck.post_tensioned: no
      deck.precast_members: yes
      deck.protection_system: System 3
      deck.asphalt_thickness: 3 in
      traffic.ADT: 20000
    expect:
      protection.system: pass
      protection.asphalt[ratio]: 1.000
      protection.concrete_for_asphalt: not_applicable

  thin asphalt on a busy route:
    cite: WSDOT 5.7.4 A, C
    independent: yes
    like: protection of precast members
    given: {deck.asphalt_thickness: 1.5 in, traffic.ADT: 20001}
    expect: {'protection.asphalt[ratio]': 1.200, protection.concrete_for_asphalt: review}

  2 % delaminated, bars covered:
    cite: WSDOT 5.7.4 B
    independent: yes
    given: {deck.delaminated: 2 %, deck.bars_exposed: no}
    expect: {overlay.modified_concrete: no}

  2.1 % delaminated, bars covered:
    cite: WSDOT 5.7.4 B
    independent: yes
    given: {deck.delaminated: 2.1 %, deck.bars_exposed: no}
    expect: {overlay.modified_concrete: yes}

  0 % delaminated, bars exposed:
    cite: WSDOT 5.7.4 B
    independent: yes
    given: {deck.delaminated: 0 %, deck.bars_exposed: yes}
    expect: {overlay.modified_concrete: yes}
