# The workbench's form. None of this is a clause: a starting value is marked until it is confirmed.
form:
  groups:
    Girders:
      first: [girders.type, girders.count, girders.spacing, girders.flange_width, girders.web_width, girders.depth]
      more: [girders.*, bridge.*]
    Deck:
      first: [deck.overhang, deck.skew, deck.thickness, deck.wearing_course, deck.top_cover, deck.bottom_cover, deck.fc]
      more: [deck.*, panels.*, overhang.*, empirical.*]
    Barrier:
      first: [barrier.type, barrier.kind, barrier.crash_standard, barrier.setback]
      more: [barrier.*, railing.*, punching.*]
    Bars:
      first: [bars.top, bars.bottom, bars.top_longitudinal, bars.bottom_longitudinal, bars.overhang_added, bars.overhang_end]
      more: [bars.*]
    Unequal bays:
      first: [girders.spacings]
    Loads:
      first: [deck.future_wearing_surface, live_load.method, deck.line_loads, deck.area_loads]
      more: [loads.*, live_load.*, traffic.*, deck.asphalt_*, deck.form_weight, overhang.live_load]
    Sidewalk, fence and noise wall:
      first: [sidewalk.width, fence.height, noise_wall.height]
      more: [sidewalk.*, fence.*, noise_wall.*]
    Materials:
      more: [concrete.*, steel.*, deck.fy, deck.exposure, deck.gamma_e]
    Over the piers:
      more: [pier.*, piers.*, bars.pier_*, bridge.continuity]

  typical:
    girders: {type: precast I, count: 5, spacing: 9 ft}
    deck:
      overhang: 3'-3"
      skew: 0 deg
      thickness: 9 in
      wearing_course: 0 in
      top_cover: 2.5 in
      bottom_cover: 1 in
      fc: 4 ksi
      future_wearing_surface: 25 psf
    barrier.type: INDOT FC
    bars:
      top: '#5 @ 6 in'
      bottom: '#5 @ 7 in'
      top_longitudinal: '#4 @ 12 in'
      bottom_longitudinal: '#5 @ 10 in'
      overhang_added: '#5 @ 6 in'
      top_hooked: yes
      overhang_added_hooked: yes
      hooks_confined: yes

  goes_with:
    girders.type:
      precast I:
        girders: {flange_width: 20 in, web_width: 8 in, depth: 54 in}
      precast rectangular:
        girders: {flange_width: 26 in, web_width: 26 in, depth: 22 in}
      steel:
        girders: {flange_width: 16 in, web_width: 0.5 in, depth: 54 in}
      concrete box:
        girders: {flange_width: 12 in, web_width: 12 in, depth: 60 in}
      cast-in-place T:
        girders: {web_width: 16 in, depth: 36 in}
      steel tub:
        girders: {flange_width: 16 in, web_width: 0.5 in, depth: 60 in}
        girders.spacings: [8 ft, 9 ft, 8 ft]
        girders.count: default
        girders.spacing: default
    girders.spacings:
      girders: {count: default, spacing: default}
    barrier.type:
      INDOT FC:
        barrier: {setback: 2 in, centroid: 10 in, continuous: yes}
      custom:
        barrier:
          test_level: TL-4
          height: 36 in
          base_width: 16 in
          mean_thickness: 12 in
          setback: 2 in
          centroid: 10 in
          weight: 0.45 klf
          fc: 4 ksi
          cover: 2 in
          vertical_bars: '#4 @ 6 in'
          horizontal_bars: '4 #5'
          continuous: yes

  # A depth is given only where the source states it. WSDOT's is the number in the girder's name.
  lists:
    Standard girder:
      AASHTO Type IV:
        cite: INDOT 61-2.02
        girders: {type: precast I, flange_width: 20 in, web_width: 8 in}
      MnDOT MN63:
        cite: MnDOT 9.3
        girders: {type: precast I, flange_width: 34 in, web_width: 6.5 in}
      WSDOT W42G:
        cite: WSDOT Table 5.7.2-2
        girders: {type: precast I, flange_width: 15 in, web_width: 6 in, depth: 42 in}
      WSDOT W50G:
        cite: WSDOT Table 5.7.2-2
        girders: {type: precast I, flange_width: 20 in, web_width: 6 in, depth: 50 in}
      WSDOT W58G:
        cite: WSDOT Table 5.7.2-2
        girders: {type: precast I, flange_width: 25 in, web_width: 6 in, depth: 58 in}
      WSDOT W74G:
        cite: WSDOT Table 5.7.2-2
        girders: {type: precast I, flange_width: 43 in, web_width: 6 in, depth: 74 in}
      WSDOT WF42G:
        cite: WSDOT Table 5.7.2-2
        girders: {type: precast I, flange_width: 49 in, web_width: 6.125 in, depth: 42 in}
      WSDOT WF50G:
        cite: WSDOT Table 5.7.2-2
        girders: {type: precast I, flange_width: 49 in, web_width: 6.125 in, depth: 50 in}
      WSDOT WF58G:
        cite: WSDOT Table 5.7.2-2
        girders: {type: precast I, flange_width: 49 in, web_width: 6.125 in, depth: 58 in}
      WSDOT WF74G:
        cite: WSDOT Table 5.7.2-2
        girders: {type: precast I, flange_width: 49 in, web_width: 6.125 in, depth: 74 in}
      WSDOT W83G:
        cite: WSDOT Table 5.7.2-2
        girders: {type: precast I, flange_width: 49 in, web_width: 6.125 in, depth: 83 in}
      WSDOT W95G:
        cite: WSDOT Table 5.7.2-2
        girders: {type: precast I, flange_width: 49 in, web_width: 6.125 in, depth: 95 in}

drawings:
  edge:
    draw: edge
    title: The overhang, drawn with the outside on the left. The outlines are schematic.
    at: form
    with:
      overhang: deck.overhang
      thickness: deck.thickness
      wearing_course: deck.wearing_course
      top_cover: deck.top_cover
      bottom_cover: deck.bottom_cover
      edge_cover: deck.edge_cover
      taper: overhang.taper
      thickening: overhang.thickening
      railing: {by: barrier.kind, parapet: parapet}
      barrier_back: barrier.back
      barrier_lift: barrier.lift
      girder: {by: girders.type, precast I: bulb, steel: plate, steel tub: tub}
      flange_width: girders.flange_width
      web_width: girders.web_width
      girder_depth: girders.depth
      barrier_height: barrier.height
      barrier_base: barrier.base_width
      barrier_mean: barrier.mean_thickness
      setback: barrier.setback
      recess: barrier.recess
      centroid: barrier.centroid
