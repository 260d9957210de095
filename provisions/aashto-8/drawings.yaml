# Which drawing stands at which step of a report, and the results that feed it.

drawings:
  deck section:
    draw: deck section
    title: Deck section, and the slab enlarged. The outlines of girders and barriers are schematic.
    at: inputs
    with:
      width: deck.width
      thickness: deck.thickness
      wearing_course: deck.wearing_course
      overhang: deck.overhang
      count: girders.count
      spacing: girders.spacing
      bays: girders.spacings
      line_loads: deck.line_loads
      area_loads: deck.area_loads
      girder:
        by: girders.type
        precast I: bulb
        precast rectangular: rectangle
        steel: plate
        concrete box: rectangle
        cast-in-place T: rectangle
        steel tub: tub
      flange_width: girders.flange_width
      web_width: girders.web_width
      girder_depth: girders.depth
      barrier_height: barrier.height
      barrier_base: barrier.base_width
      barrier_mean: barrier.mean_thickness
      setback: barrier.setback
      recess: barrier.recess_in_deck
      top_cover: deck.top_cover
      top_bars_cover: deck.transverse_cover
      bottom_cover: deck.bottom_cover
      railing: {by: barrier.kind, parapet: parapet, post and beam: posts, parapet with rail: parapet and rail}
      barrier_back: barrier.back
      barrier_lift: barrier.lift
      railing_top: barrier.overall_height
      rail_height: barrier.rail.height
      walk_width: sidewalk.width
      walk_start: edge.walk_start
      walk_end: edge.walk_end
      walk_concrete: sidewalk.x_concrete
      walk_concrete_end: sidewalk.x_concrete_end
      curb: sidewalk.curb_height
      outer_x: sidewalk.x_outer_railing
      outer_height: sidewalk.outer_railing_height
      fence_x: fence.x
      fence_base: fence.base
      fence_height: fence.height
      wall_x: noise_wall.x
      wall_base: noise_wall.base
      wall_height: noise_wall.height
      top_bars: bars.top
      bottom_bars: bars.bottom
      top_longitudinal: bars.top_longitudinal
      bottom_longitudinal: bars.bottom_longitudinal

  yield lines:
    draw: yield lines
    title: Yield lines of the barrier, in elevation. The transverse force acts along the marked length.
    at: barrier.end.R_w
    length: full
    with:
      height: barrier.height
      force: barrier.F_t
      force_length: barrier.L_t
      interior_length: barrier.interior.L_c
      interior_resistance: barrier.interior.R_w
      end_length: barrier.end.L_c
      end_resistance: barrier.end.R_w

  overhang:
    draw: overhang
    title: >-
      The overhang and its design sections. The forces, of the interior region, belong to separate cases.
    at: overhang.toe.x
    with:
      overhang: deck.overhang
      thickness: deck.thickness
      thickening: overhang.thickening
      taper: overhang.taper
      toe_section: overhang.toe.x
      girder_section: overhang.flange.x
      girder:
        by: girders.type
        precast I: bulb
        precast rectangular: rectangle
        steel: plate
        concrete box: rectangle
      flange_width: girders.flange_width
      web_width: girders.web_width
      girder_depth: girders.depth
      railing: {by: barrier.kind, post and beam: posts}
      barrier_height: barrier.height
      barrier_base: barrier.base_width
      barrier_mean: barrier.mean_thickness
      setback: barrier.back
      recess: barrier.recess_in_deck
      top_cover: deck.transverse_cover
      bars: [bars.top, bars.overhang_added]
      transverse: barrier.F_t
      force_height: barrier.H_e
      vertical: barrier.F_v
      barrier_weight: barrier.weight
      centroid: barrier.centroid
      live_load: {by: overhang.live_load, wheel: wheel, line load: line}
      wheel: live_load.wheel
      line_load: overhang.strength.line_load
      wheel_arm: overhang.strength.X
      moment: overhang.interior.M_collision
      tension: overhang.interior.T

  interior interaction:
    draw: interaction
    title: Resistance to moment under tension, interior region. A demand under the curve passes.
    at: overhang.interior.flange.flexure
    length: full
    with:
      tension: [overhang.interior.toe.T, overhang.interior.flange.T]
      moment: [overhang.interior.toe.M_u, overhang.interior.flange.M_u]
      resistance: [overhang.interior.toe.phi_M_n, overhang.interior.flange.phi_M_n]

  end interaction:
    draw: interaction
    title: Resistance to moment under tension, end region. A demand under the curve passes.
    at: overhang.end.flange.flexure
    length: full
    with:
      tension: [overhang.end.toe.T, overhang.end.flange.T]
      moment: [overhang.end.toe.M_u, overhang.end.flange.M_u]
      resistance: [overhang.end.toe.phi_M_n, overhang.end.flange.phi_M_n]

  positive influence line:
    draw: influence line
    title: Influence line for positive moment, with the governing wheels.
    at: positive.wheels
    with:
      line: positive.line
      supports: strip.supports
      wheels: positive.wheels
      section: positive.section
      wheel: live_load.wheel

  negative influence line:
    draw: influence line
    title: Influence line for negative moment, with the governing wheels.
    at: negative.wheels
    with:
      line: negative.line
      supports: strip.supports
      wheels: negative.wheels
      section: negative.section
      wheel: live_load.wheel

  positive service influence line:
    draw: influence line
    title: Influence line for positive moment, at the section that governs in service.
    at: positive.service.wheels
    with:
      line: positive.service.line
      supports: strip.supports
      wheels: positive.service.wheels
      section: positive.service.section
      wheel: live_load.wheel

  negative service influence line:
    draw: influence line
    title: Influence line for negative moment, at the section that governs in service.
    at: negative.service.wheels
    with:
      line: negative.service.line
      supports: strip.supports
      wheels: negative.service.wheels
      section: negative.service.section
      wheel: live_load.wheel

  moment envelope:
    draw: moment envelope
    title: >-
      The strip with its dead loads, and its Strength I envelope against the resistance of each mat
      (dashed). Dots are the design moments. Negative moment is drawn for concentrated wheels, up to
      the design sections; beside the outer girders it belongs to the overhang calculation.
    at: strip.strength_factors
    with:
      supports: strip.supports
      length: strip.length
      loads: strip.standing_loads
      factors: strip.strength_factors
      axle: strip.axle
      presence: live_load.presence
      design_section: negative.design_section
      positive_correction: positive.correction
      positive_places: positive.places
      positive_wheels: positive.P_each
      positive_section: positive.section
      positive_moment: positive.M_u
      positive_resistance: positive.phi_M_n
      negative_places: negative.places
      negative_wheels: negative.P_each
      negative_section: negative.section
      negative_moment: negative.M_u
      negative_resistance: negative.phi_M_n

  overhang bars:
    draw: overhang bars
    title: Transverse bars of the overhang. The top bars lie in one layer, and are drawn apart.
    at: plans
    with:
      overhang: deck.overhang
      thickness: deck.thickness
      wearing_course: deck.wearing_course
      thickening: overhang.thickening
      taper: overhang.taper
      top_cover: deck.transverse_cover
      bottom_cover: deck.bottom_cover
      edge_cover: deck.edge_cover
      top: bars.top
      top_hooked: bars.top_hooked
      bottom: bars.bottom
      added: bars.overhang_added
      added_hooked: bars.overhang_added_hooked
      added_reach: bars.overhang_added_reach
      added_least_reach: overhang.interior.cut_off.length
      end: bars.overhang_end
      end_hooked: bars.overhang_end_hooked
      end_replaces: bars.overhang_end_replaces
      end_reach: bars.overhang_end_reach
      end_least_reach: overhang.end.cut_off.length
      lap: overhang.end.lap_length
      girder:
        by: girders.type
        precast I: bulb
        precast rectangular: rectangle
        steel: plate
        concrete box: rectangle
        cast-in-place T: rectangle
        steel tub: tub
      flange_width: girders.flange_width
      web_width: girders.web_width
      girder_depth: girders.depth
      railing: {by: barrier.kind, post and beam: posts}
      barrier_height: barrier.height
      barrier_base: barrier.base_width
      setback: barrier.back
