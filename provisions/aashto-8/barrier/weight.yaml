topic: Barrier

provisions:
  barrier.parts:
    title: Parts of the barrier's section
    cite: Standard barrier
    via: MnDOT Table 9.3.1
    note: Each arm runs from the barrier's toe to the centroid of the part.
    input: list
    columns:
      shape: [rectangle, triangle, less a rectangle, less a triangle]
      width: {gives: in, symbol: b}
      height: {gives: in, symbol: h}
      arm: {gives: in, symbol: x}
    default:
      cases:
        from its outline:
          when: barrier.section == "outline"
          cite: Geometry
          rows:
            traffic face: {shape: triangle, width: face_batter, height: barrier.height, arm: 2 * face_batter / 3}
            stem: {shape: rectangle, width: top_width, height: barrier.height, arm: face_batter + top_width / 2}
            back face: {shape: triangle, width: back_batter, height: barrier.height, arm: base_width - 2 * back_batter / 3}
        36 in. Type S on a 2 in. wearing course:
          when: barrier.is_tabulated
          rows:
            enclosing block: {shape: rectangle, width: 18.38 in, height: 38 in, arm: 9.19 in}
            traffic face: {shape: less a triangle, width: 7.38 in, height: 38 in, arm: 2.46 in}
            back face: {shape: less a rectangle, width: 2 in, height: 25 in, arm: 17.38 in}
            base: {shape: less a triangle, width: 16.38 in, height: 2 in, arm: 10.92 in}

  barrier.is_tabulated:
    title: The barrier is a 36 in. Type S on a 2 in. wearing course, whose results are published
    cite: Standard barrier
    symbol: tabulated
    gives: yes/no
    formula: >-
      barrier.type == "36 in. Type S" and barrier.height == 38 in
      and size(vertical_bars) == 5 and spacing(vertical_bars) == 12 in
      and barrier.fy == 60 ksi and abs(base_width - 16.38 in) <= 0.01 in

  barrier.part_area:
    title: Area of each part
    cite: Geometry
    via: MnDOT Table 9.3.1
    symbol: A
    unit: in^2
    for_each: barrier.parts
    cases:
      rectangle:
        when: shape == "rectangle"
        formula: width * height
      triangle:
        when: shape == "triangle"
        formula: width * height / 2
      less a rectangle:
        when: shape == "less a rectangle"
        formula: -width * height
      less a triangle: -width * height / 2

  barrier.area:
    title: Area of the barrier's section
    cite: Geometry
    via: MnDOT Table 9.3.1
    symbol: A_bar
    unit: in^2
    valid_if:
      parts that add up to some area: sum(part_area) > 0
    formula: sum(part_area)

  barrier.type_S_weight:
    title: Weight of the 36 in. Type S on a wearing course
    cite: MnDOT 9.3 A
    symbol: w_S
    unit: klf
    formula: 0.513 klf

  barrier.weight:
    title: Weight of the barrier
    cite: Project data
    symbol: w_bar
    input: klf
    plausible: 0.02 klf to 3 klf
    default:
      cases:
        as its row lists it:
          when: lists_weight and is_as_listed
          cite: Standard barrier
          formula: listed_weight
        as its standard plan gives it:
          when: barrier.is_tabulated
          cite: Standard barrier
          formula: type_S_weight
        from the mean thickness:
          when: barrier.type in ("INDOT FC", "T221", "BR221") and barrier.kind != "post and beam"
          cite: Geometry
          formula: concrete.unit_weight * mean_thickness * barrier.height
        from its parts:
          when: barrier.kind != "post and beam"
          cite: Geometry
          formula: concrete.unit_weight * area

  barrier.centroid:
    title: Toe of the barrier to its center of gravity
    cite: Statics
    symbol: x_cg
    input: in
    plausible: 1 in to 48 in
    default:
      cases:
        as its row lists it:
          when: lists_centroid and is_as_listed
          cite: Standard barrier
          formula: listed_centroid
        over the base plates:
          when: barrier.kind == "post and beam"
          formula: base_width - post.bolt_reach / 2
        from its parts: sum(part_area * parts.arm) / area
