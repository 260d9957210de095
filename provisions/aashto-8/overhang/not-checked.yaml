# What no source gives a method for. Each item stands in the report, so that a pass is not read as covering it.

topic: What the overhang checks leave to the engineer
order: 195
calculation: overhang

provisions:
  barrier.solid_parapet:
    title: Kind of railing
    cite: AASHTO A13.3.1
    via: JTRP 2.2
    applies_if: barrier.type == "custom" and barrier.kind == "parapet" and barrier.section != "outline"
    review: >-
      The railing is taken as a solid concrete parapet. If it has posts and beams, or a rail on top,
      give `barrier.kind`. No check here holds for a railing of wood.

  overhang.base_moment:
    title: Resistance of the barrier at its base
    cite: AASHTO A13.4.2
    via: INDOT 61-5.02(02), JTRP 3.3
    applies_if: >-
      barrier.kind != "post and beam" and barrier.section != "outline"
      and (interior.M_collision == barrier.interior.M_c or end.M_collision == barrier.end.M_c)
    review: >-
      The deck is checked for the wall's mean M_c, as JTRP works it, but the clause names the
      resistance at the base. A wall that thickens downward has more there, `barrier.M_c_base`. To
      design for that, give `overhang.interior.M_collision` and `overhang.end.M_collision`.

  overhang.other_loads:
    title: Longitudinal force, shear and cracking
    cite: AASHTO A13.4.1
    via: JTRP 3.2
    review: >-
      Neither the barrier nor the deck is checked for the longitudinal force F_L. The overhang is not
      checked for one-way shear, nor for punching by a wheel, and for cracking only inside its girder.
      There, beside a joint, an edge beam or diaphragm must carry the slab.

  barrier.listed_concrete:
    title: Concrete of a barrier whose resistance is listed
    cite: AASHTO A13.3.1
    via: MnDOT 9.3 K, which lists the resistance without its concrete
    applies_if: barrier.is_tabulated and barrier.fc < deck.fc
    until_given: Confirm that the barrier's concrete is that of its standard plan.
    review: >-
      The barrier's resistance is taken as listed, whatever `barrier.fc` is, and this concrete is
      weaker than the deck's. Confirm that it is that of the standard plan.
