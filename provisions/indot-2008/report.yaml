report:
  unnamed: [edge_beam.shear.sign]

  plans:
    Slab near joints:
      - '{overhang.end.thickening} deeper'
      - 'from the edge to {overhang.end.thickening_reach} past the girder centerline'
      - 'for {overhang.end.thickening_length} from the joint'
