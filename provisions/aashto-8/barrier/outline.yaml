# A wall with one straight face on each side: a single slope, or a vertical parapet. Its bars' depth
# changes in a straight line with height, so its mean resistance is that of its mean thickness.

topic: Barrier

provisions:
  barrier.top_width:
    title: Width of the barrier at its top
    cite: Project data
    symbol: b_top
    input: in
    plausible: 4 in to 48 in

  barrier.back_batter:
    title: How far the back face leans in, from its foot to its top
    cite: Project data
    symbol: b_back
    input: in
    plausible: 0 in to 24 in
    default: 0 in

  barrier.face_batter:
    title: How far the traffic face leans back, from its toe to its top
    cite: Geometry
    symbol: b_face
    unit: in
    formula: base_width - top_width - back_batter

  barrier.outline_thickness:
    title: Thickness of the wall at mid-height
    cite: AASHTO CA13.3.1
    via: INDOT 61-5.02(02)
    symbol: h_mid
    unit: in
    formula: top_width + (face_batter + back_batter) / 2

  barrier.outline:
    title: The outline is one that the mean thickness stands for
    cite: AASHTO CA13.3.1
    via: INDOT 61-5.02(02)
    calculation: overhang
    applies_if: barrier.section == "outline" and barrier.kind != "post and beam"
    detailing: yes
    waivable: no
    valid_if:
      vertical bars that yield at the top of the wall: >-
        vertical_a <= yield_depth_ratio * (top_width - cover - vertical.d_b / 2)
    require: top_width + back_batter <= base_width
