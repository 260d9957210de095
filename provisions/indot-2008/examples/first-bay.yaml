examples:
  step 9 with the right yield line:
    title: The manual's bars are enough away from a joint, and not beside one
    cite: INDOT 61-5.02(02), by a separate calculation
    independent: yes
    like: yield line
    expect:
      first_bay.interior.M_u: 22.315 kip*ft/ft
      first_bay.interior.phi_M_n: 26.510 kip*ft/ft
      first_bay.end.M_u: 30.949 kip*ft/ft
      first_bay.end.phi_M_n: 26.510 kip*ft/ft
      first_bay.M_slab: 0.8461 kip*ft/ft
      first_bay.collision: fail
      overhang.first_bay: review
      overhang.end.least_thickening_reach: not_applicable

  step 9 with no added bars:
    title: The end region is left out, so that the interior shows
    cite: INDOT 61-5.02(02), by a separate calculation
    independent: yes
    like: yield line
    given: {bars.overhang_added: none, overhang.end.M_collision: 0 kip*ft/ft}
    expect:
      first_bay.collision: fail
      first_bay.collision[demand]: 22.315 kip*ft/ft
      first_bay.collision[capacity]: 14.668 kip*ft/ft

  added depth that stops at the girder:
    title: It weighs on the first bay and at the joint, and strengthens only the overhang
    cite: INDOT 61-5.02(02), by a separate calculation
    independent: yes
    like: thickened near a joint
    expect:
      first_bay.M_slab: 1.1094 kip*ft/ft
      first_bay.end.M_u: 31.338 kip*ft/ft
      first_bay.end.phi_M_n: 26.510 kip*ft/ft
      first_bay.collision: fail
      overhang.end.least_thickening_reach: 17.513 in
      overhang.joint_wheel.M_u: 36.535 kip*ft/ft

  added depth carried far enough:
    cite: INDOT 61-5.02(02), by a separate calculation
    independent: yes
    like: thickened near a joint
    given:
      overhang.end: {thickening_reach: 18 in, thickening_length: 7.6 ft}
      bars: {overhang_added_reach: 37 in, overhang_end_reach: 52 in}
    expect:
      first_bay.end.phi_M_n: 38.910 kip*ft/ft
      first_bay.plain.M_u: 26.319 kip*ft/ft
      first_bay.collision: pass
      first_bay.cut_off: pass
      overhang.end.extent: pass

  added depth and bars that stop short:
    cite: INDOT 61-5.02(02), by a separate calculation
    independent: yes
    like: added depth carried far enough
    given:
      overhang.end: {thickening_reach: 17 in, thickening_length: 7.5 ft}
      bars.overhang_added_reach: 36 in
    expect:
      first_bay.plain.M_u: 26.711 kip*ft/ft
      first_bay.collision: fail
      first_bay.cut_off: fail
      overhang.added_bars_anchorage: pass
      overhang.end.extent: fail

  weight of a deep end beam on the first bay:
    cite: INDOT 61-5.02(02), by a separate calculation
    independent: yes
    like: weight of a deep end beam
    expect:
      first_bay.M_slab: 4.0049 kip*ft/ft
      overhang.joint_wheel.M_u: 39.869 kip*ft/ft

  added depth that the first bay does not need:
    cite: INDOT 61-5.02(02), by reading
    independent: yes
    like: thickened near a joint
    given: {overhang.end.M_collision: 16 kip*ft/ft}
    expect: {overhang.end.least_thickening_reach: 0 in, first_bay.collision: pass}
