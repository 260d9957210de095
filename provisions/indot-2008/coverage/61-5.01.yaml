coverage:
  INDOT 61-5.01:
    title: Longitudinal edge beam
    provisions: [overhang.edge_beam]
  INDOT 61-5.02:
    title: Strip width in the overhang
    provisions: [overhang.strength.E]
  INDOT 61-5.02(01):
    title: Overhang width
    provisions:
      - empirical.min_overhang
      - barrier.composite
      - overhang.max_width
      - overhang.width_limit
      - overhang.box_limit
      - drains.overhang
      - drains.clear_flange
  INDOT 61-5.02(02), details:
    title: Copings
    provisions: [overhang.coping, fillet.low_coping, fillet.high_coping]
  INDOT 61-5.02(02), end zone:
    title: Impact near the end of the railing
    provisions: [barrier.end.*, overhang.end.*, first_bay.plain.*]
    note: The manual asks for it and gives no worked example. The method of step 8 is applied to the end's own yield line.
  INDOT 61-5.02(02), step 1:
    title: Strength I
    provisions:
      - overhang.eta
      - overhang.eta_R
      - overhang.eta_I
      - overhang.live_load
      - overhang.strength.*
      - overhang.vertical.*
    note: The manual says that the vertical collision force never governs. It is checked all the same.
  INDOT 61-5.02(02), steps 2 to 6:
    title: Resistance of the railing
    provisions: [barrier.segment*, barrier.hairpin.*, barrier.anchorage, overhang.other_railing, barrier.M_w, barrier.interior.*, barrier.end.*]
  INDOT 61-5.02(02), step 7:
    title: Shear between the railing and the deck
    provisions: [barrier.interface.*]
  INDOT 61-5.02(02), step 8:
    title: Top steel, and its development
    provisions:
      - overhang.interior.F
      - overhang.interior.T
      - overhang.interior.M_collision
      - overhang.interior.toe.*
      - overhang.interior.flange.*
      - barrier.M_c_base
    note: The manual's first guess at the steel is left out. As in the manual, the moment may exceed what the wall's base resists.
  INDOT 61-5.02(02), step 9:
    title: The first bay, and the cut-off of the added bars
    provisions:
      - first_bay.collision
      - first_bay.cut_off
      - overhang.interior.cut_off.*
      - overhang.end.cut_off.*
      - overhang.added_bars_anchorage
    note: A deck with no added bars is held to the same moment at the outer girder.
  INDOT Figures 61-5A to 61-5G:
    title: Copings, dimensions, railing bars, interaction and cut-off
    provisions: [overhang.strength.M_u]
    not_encoded: Only Figure 61-5C, a table, is in our copy.
