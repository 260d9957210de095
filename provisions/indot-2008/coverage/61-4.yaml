coverage:
  INDOT 61-4.01:
    title: General requirements
    provisions:
      - deck.thickness_limit
      - deck.cover_limit
      - deck.sacrificial
      - deck.strength_limit
      - deck.material_limit
      - bars.coating_limit
      - bars.length_limit
      - bars.transverse_direction
      - detailing.bars
      - detailing.concrete
  INDOT 61-4.02(01):
    title: Screed elevations
    provisions: [screed.*]
    note: The finished grade and the deflection at each point are inputs.
  INDOT 61-4.02(02):
    title: Fillets on steel girders
    provisions: [fillet.Y_required, fillet.Y]
  INDOT 61-4.02(03):
    title: Fillets on concrete beams
    provisions: [fillet.A, fillet.spare_camber, fillet.beam_ends]
  INDOT 61-4.03(01):
    title: Precast deck panels
    provisions: [panels.*, deck.panel_depth]
    note: The added depth is an input, since Figure 61-4D is absent.
  INDOT 61-4.03(02):
    title: Permanent metal forms
    provisions: [detailing.metal_forms, detailing.flange_welds]
  INDOT 61-4.03(03):
    title: Overhang forms
    provisions: [detailing.overhang_forms]
  INDOT 61-4.04:
    title: Skewed deck
    provisions: [bars.transverse_direction, bars.along_skew, bars.skew_limit, detailing.heavy_skew]
    note: As the manual allows, the strip spans square to the girders at any skew, unless the job says otherwise.
  INDOT 61-4.05:
    title: Shear connectors and vertical ties
    provisions: [detailing.shear_connectors]
    not_encoded: Their design is in Chapters 62 to 64, which we do not have.
  INDOT 61-4.06(01):
    title: Longitudinal open joint
    provisions: [pours.wide_deck, pours.closure, pours.bearings]
  INDOT 61-4.06(02):
    title: Construction joints and pours
    provisions:
      - pours.needs_longitudinal_joint
      - pours.width_limit
      - pours.longitudinal_joint
      - pours.in_one
      - pours.sequence
      - pours.pier_*
      - pours.over_piers
      - pours.diaphragms
      - pours.uplift
      - pours.effects
      - pours.hold_down
  INDOT 61-4.06(03):
    title: Expansion joints
    provisions: [expansion_joint.*]
    note: The movement is an input, since the temperature ranges are not quoted.
  INDOT 61-4.07:
    title: Drainage outlets
    provisions: [drains.*]
    not_encoded: The hydraulics are in Chapter 33, which we do not have. Steel grid decks are left out.
  INDOT Figures 61-4A to 61-4 I:
    title: Screeds, fillets, panels, skews, pours and modular joints
    provisions:
      - pours.pier_length
      - pours.over_piers
      - pours.sequence
      - expansion_joint.splice
      - expansion_joint.seal
    not_encoded: The drawings are absent from our copy. Only their notes are encoded.
