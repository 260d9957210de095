# A new job starts with the 32 in. F shape barrier. The guidelines list its resistances; its other
# values here are only typical.
form:
  typical:
    deck.thickness: 8.5 in
    girders.spacing: 8 ft
    barrier.type: SD 1.01
    bars:
      top: '#5 @ 5 in'
      bottom: '#5 @ 6 in'
      top_longitudinal: '#5 @ 12 in'
      bottom_longitudinal: '#5 @ 8 in'
      overhang_added: default
      overhang_added_hooked: default

  goes_with:
    girders.type:
      precast I:
        girders: {flange_width: 40 in, web_width: 6 in, depth: 63 in}
    barrier.type:
      SD 1.01:
        barrier:
          base_width: 17 in
          setback: 0 in
          weight: 0.355 klf
          centroid: 11 in
          fc: 4 ksi
          cover: 2 in
          vertical_bars: '#5 @ 12 in'
