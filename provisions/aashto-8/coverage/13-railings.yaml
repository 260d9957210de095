coverage:
  AASHTO 13.7.3:
    title: Railing design, and the edge of the deck
    provisions: [overhang.edge_limit, barrier.height_limit, barrier.solid_parapet]
    not_encoded: The crash test that a railing must have passed, which no calculation replaces.
  AASHTO 13.8 to 13.11:
    title: Pedestrian, bicycle and combination railings, curbs and sidewalks
    provisions: [sidewalk.curb_limit, sidewalk.guard_limit, sidewalk.crashworthy, edge.M_railing, fence.pressure, '*.post.M_people', edge.attachments]
    not_encoded: The members of those railings and the openings in them. Only what they hand to the deck is checked.
  AASHTO A13.1:
    title: Anchorage of the railing
    provisions: [barrier.anchorage, barrier.rail.details]
    not_encoded: The anchor bolts of a post; and the openings between rails, whose limits stand in figures that no source has.
  AASHTO A13.2:
    title: Railing design forces and heights
    provisions: [barrier.forces, barrier.F_*, barrier.L_*, barrier.H_*, barrier.rail.resultant_height, barrier.height_limit]
  AASHTO A13.3.1:
    title: Yield line of a concrete railing
    provisions: [barrier.M_*, barrier.*.M_c, barrier.*.L_c, barrier.*.R_w, barrier.interior.strength, barrier.end.strength, barrier.outline, barrier.dowel_strength, barrier.yield_line_pattern]
  AASHTO A13.3.2:
    title: Post-and-beam railings
    provisions: [barrier.post.P_p, 'barrier.rail.R*', barrier.rail.strength]
  AASHTO A13.3.3:
    title: A concrete parapet with a metal rail
    provisions: ['barrier.*.with_rail.*']
  AASHTO A13.3.4:
    title: Wood railings
    provisions: [barrier.solid_parapet]
    not_encoded: Their resistance, which no source gives.
  AASHTO A13.4.1:
    title: Design Cases of the overhang
    provisions: [overhang.*.M_u, overhang.vertical.*, overhang.strength.*, overhang.governing_case, overhang.inboard.sagging, overhang.other_loads]
    note: Dead load takes 1.25 in Design Cases 1 and 2, as JTRP and INDOT work them. The article's 1.0 asks for less.
    not_encoded: The longitudinal force of Design Case 1, which no source puts in an equation.
  AASHTO A13.4.2:
    title: Decks that carry a concrete parapet
    provisions: [overhang.*.T, overhang.*.M_collision, overhang.*.toe.*, overhang.*.flange.*, overhang.base_moment, first_bay.collision, overhang.first_bay]
    note: The deck is checked for the wall's mean resistance, and the greater one at the base of a tapered wall is a review item. A wall given by its outline hands on that of its base.
  AASHTO A13.4.3:
    title: Decks that carry posts
    provisions: ['overhang.post.*', 'overhang.*.post.*']
    not_encoded: A post on the side of the slab, for which no source has an equation.
