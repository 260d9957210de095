examples:
  two sidewalks on the manual's slab moment:
    title: The sidewalks' moments come from a stiffness-method solver; the slab keeps the manual's formula
    cite: MnDOT 9.3 D, by a separate calculation
    independent: yes
    given:
      deck: {thickness: 9 in, wearing_course: 0 in, overhang: 3.5 ft, skew: 0 deg, future_wearing_surface: 25 psf}
      girders: {type: precast I, count: 6, spacing: 9 ft, flange_width: 36 in}
      barrier: {base_width: 16 in, setback: 2 in, centroid: 12 in, weight: 0.5 klf}
      sidewalk.curb_height: 8 in
      left.sidewalk.width: 6 ft
      right.sidewalk.width: 10 ft
    expect:
      positive.M_u: 13.524 kip*ft/ft
      positive.M_service: 8.102 kip*ft/ft
      negative.M_u: 8.5405 kip*ft/ft
      strip.standing_loads.group[component, left edge, barrier]: 3
      strip.standing_loads.weight[component, left edge, barrier]: 0.5 kip
