# The section is worked at the eccentricity of its load, so each curve is swept by that.

drawings:
  interior interaction:
    title: Interaction of tension and moment, interior region. The check runs along the dashed ray.
    with:
      tension: [overhang.interior.toe.P_u, overhang.interior.flange.P_u]
      eccentricity: [overhang.interior.toe.e_u, overhang.interior.flange.e_u]

  end interaction:
    title: Interaction of tension and moment, end region. The check runs along the dashed ray.
    with:
      tension: [overhang.end.toe.P_u, overhang.end.flange.P_u]
      eccentricity: [overhang.end.toe.e_u, overhang.end.flange.e_u]

  overhang bars:
    with: {bottom_edge_cover: deck.bottom_edge_cover}
