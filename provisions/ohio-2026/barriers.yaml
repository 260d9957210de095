# The railings that Figure 309-3 names. Each thickness is the listed area over the height, and each
# weight is that area at 0.150 kcf. A blank is not in the transcription, so a job gives it.

topic: Barrier

where:
  is_steel: barrier.type in ("TST-1-99", "TST-2-21")

provisions:
  barrier.type:
    override: amend
    cite: Ohio BDM Figure 309-3
    input: [36 in. BR-1-13, 42 in. BR-1-13, SBR-1-20, SBR-2-20, SBR-3-20, BR-2-15, TST-1-99, TST-2-21]

  barrier.standards:
    override: amend
    cite: Ohio BDM Figure 309-3, and the standard drawings that it names
    table: |
      type,           level, height, thickness, base, cover, vertical,   weight
      36 in. BR-1-13, TL-4,  36,     11.757,    18,   -,     -,          0.4409
      42 in. BR-1-13, TL-5,  42,     11.298,    18,   -,     -,          0.4943
      SBR-1-20,       TL-5,  42,     14,        18,   2,     #6 @ 12 in, 0.6125
      SBR-2-20,       -,     -,      -,         -,    -,     -,          -
      SBR-3-20,       TL-4,  36,     14.556,    18,   -,     -,          0.5458
      BR-2-15,        -,     -,      -,         -,    -,     -,          -
      TST-1-99,       -,     -,      -,         -,    -,     -,          -
      TST-2-21,       -,     -,      -,         -,    -,     -,          -

  barrier.kind:
    override: replace
    cite: Ohio BDM Figure 309-3
    note: The transcription does not describe the SBR-2-20 or the BR-2-15, so a job says what they are.
    default:
      cases:
        steel tubes on posts: {when: is_steel, value: post and beam}
        any other that is described: {when: 'not barrier.type in ("SBR-2-20", "BR-2-15")', value: parapet}

  barrier.M_w:
    override: replace
    cite: AASHTO A13.3.1
    via: JTRP Appendix B, INDOT 61-5.02(02)
    cases:
      steel bars: {when: barrier.type != "SBR-1-20", formula: inherited}
      GFRP bars:
        cite: Ohio BDM Figure 309-3, and the standard drawings that it names
        out_of_range: the SBR-1-20's horizontal bars are GFRP, for which no equation here holds; give barrier.M_w

  overhang.collision_method:
    title: Ohio's own method for the collision
    cite: Ohio BDM 309
    topic: What the overhang checks leave to the engineer
    calculation: overhang
    review: >-
      Our source gives neither Ohio's method for the overhang nor the resistance of any railing, so
      both are worked by AASHTO's Appendix A13. Nor does it say whether a railing's test level is
      that of MASH. Confirm the method, and `barrier.crash_standard`, against the manual.

  barrier.post.mounting:
    title: How the posts are fixed to the deck
    cite: Ohio BDM Figure 309-3
    topic: What the overhang checks leave to the engineer
    calculation: overhang
    applies_if: is_steel
    review: >-
      The deck is checked for a post on a base plate on top of it, and our source does not show this
      railing's. If its posts are fixed to the side of the deck, these checks do not hold.
