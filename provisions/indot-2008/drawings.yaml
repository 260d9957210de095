drawings:
  edge beam negative:
    draw: influence line
    title: Influence line for negative moment in the edge beam, with the governing wheels.
    at: edge_beam.negative.wheels
    with:
      line: edge_beam.negative.line
      supports: edge_beam.supports
      wheels: edge_beam.negative.wheels
      section: edge_beam.negative.section
      wheel: live_load.wheel

  edge beam positive:
    draw: influence line
    title: Influence line for positive moment in the edge beam, with the governing wheels.
    at: edge_beam.positive.wheels
    with:
      line: edge_beam.positive.line
      supports: edge_beam.supports
      wheels: edge_beam.positive.wheels
      section: edge_beam.positive.section
      wheel: live_load.wheel

  edge beam shear:
    draw: influence line
    title: Influence line for shear in the edge beam, with the governing wheels.
    at: edge_beam.shear.wheels
    with:
      line: edge_beam.shear.line
      supports: edge_beam.supports
      wheels: edge_beam.shear.wheels
      section: edge_beam.shear.section
      wheel: live_load.wheel

  overhang bars:
    with:
      end_thickening: overhang.end.thickening
      end_thickening_reach: overhang.end.thickening_reach
