topic: What the overhang checks leave to the engineer
calculation: overhang

where:
  collides: overhang.collides and not barrier.inboard

provisions:
  overhang.tested_range:
    title: Likeness to the barrier that was tested
    cite: JTRP 4.2 and 6.4
    applies_if: as_tested and (barrier.type != "INDOT FC" or barrier.F_t != 54 kip or barrier.L_t != 3.5 ft)
    review: >-
      The tests modeled a Type FC on an 8 in. deck, under the TL-4 force. Judge whether they hold
      here. For a wall that thins upward give `punching.d`: the mean thickness overstates it.

  overhang.joint_reading:
    title: Collision beside a joint
    cite: JTRP 6.5 and 7.4
    applies_if: as_tested
    review: >-
      No test struck the barrier beside a joint, and the report gives no length of deck there. Where
      the collision is checked, these rules spread it one way only. Punching over the whole face
      beside a joint is not checked, and can be the weakest mode.

  overhang.base_moment:
    override: replace
    cite: JTRP 7.4
    applies_if: not as_tested and barrier.kind != "post and beam" and barrier.section != "outline"

  overhang.first_bay:
    override: replace
    cite: JTRP 7.4
    applies_if: collides and not first_bay.collision

  first_bay.collision:
    override: replace
    cite: JTRP 7.4
    applies_if: collides

  first_bay.cut_off:
    override: replace
    cite: JTRP 7.4
    applies_if: collides and (bars.overhang_added != none or bars.overhang_end != none)
