# What no source gives a method for. Each item stands in the report, so that a pass is not read as covering it.

topic: What the overhang checks leave to the engineer
order: 195
calculation: overhang

provisions:
  barrier.solid_parapet:
    title: Kind of railing
    cite: AASHTO A13.3.1
    via: JTRP 2.2
    applies_if: barrier.type == "custom"
    review: >-
      These checks are for a solid concrete parapet. They do not hold for a railing of posts and
      beams, of metal or of wood, nor for the deck under its posts.

  barrier.yield_line_pattern:
    title: Length of wall that the yield line needs
    cite: AASHTO A13.3.1
    via: JTRP 2.2
    review: >-
      The wall's length is not checked. Confirm that it is at least L_c between joints, and as strong
      in bending one way as the other. Each joint that cuts its horizontal bars makes an end region.

  overhang.base_moment:
    title: Resistance of the barrier at its base
    cite: AASHTO A13.4.2
    via: INDOT 61-5.02(02), JTRP 3.3
    applies_if: interior.M_collision == barrier.interior.M_c or end.M_collision == barrier.end.M_c
    review: >-
      The deck is checked for the wall's mean M_c, as JTRP works it, but the clause names the
      resistance at the base. A wall that thickens downward has more there. To design for that, give
      `overhang.interior.M_collision` and `overhang.end.M_collision`.

  overhang.other_loads:
    title: Longitudinal force, and other loads
    cite: AASHTO A13.4.1
    via: JTRP 3.2
    review: >-
      Neither the barrier nor the deck is checked for the longitudinal force F_L, nor for a sidewalk,
      fence or noise wall. The overhang is not checked for one-way shear or crack control.

  overhang.first_bay:
    title: Collision inside the outer girder
    cite: INDOT 61-5.02(02)
    review: >-
      The collision moment carries into the first bay, where no section is checked for it. Look
      there if the slab is thinner than at the girder, or has less top steel than the overhang.

  overhang.wheel_at_joint:
    title: Wheel beside a transverse joint
    cite: AASHTO 4.6.2.1.3
    via: INDOT 61-5.02, 61-5.03
    applies_if: overhang.strength.X > 0
    review: >-
      The wheel is spread along the deck both ways. Beside a transverse joint it cannot be, and the
      overhang is not checked for it there. Carry the edge beam out to the barrier, or design that corner.
