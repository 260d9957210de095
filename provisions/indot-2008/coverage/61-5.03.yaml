coverage:
  INDOT 61-5.03(01):
    title: Design of a transverse edge beam
    provisions: [edge_beam.span, edge_beam.P_u, edge_beam.negative.A_s_deck, edge_beam.negative.d, edge_beam.top_steel, edge_beam.anchorage]
    note: The beam's own width is used, as the manual accepts. The optional fillet is not counted.
  INDOT 61-5.03(02):
    title: Flexure and shear of a transverse edge beam
    provisions: [edge_beam.width_limit, 'edge_beam.negative.*', 'edge_beam.positive.*', 'edge_beam.shear.*', edge_beam.unchecked]
    note: Stirrups are vertical. A shear stress of 0.125 f'c or more is out of range, since the manual gives no spacing limit for it. AASHTO's minimum steel is checked too.
  INDOT Figures 61-5H to 61-5N:
    title: Figures of the edge beam
    provisions: [edge_beam.positive.M_u, edge_beam.negative.M_u, edge_beam.shear.line, 'edge_beam.cantilever.*', overhang.carried_at_joints]
    note: Their notes run the beam from coping to coping. The manual does not work that cantilever; its method for an interior girder is used.
    not_encoded: The suggested details of Figures 61-5H to 61-5L are absent from our copy.
