coverage:
  AASHTO 13.7.3:
    title: Railing design, and the edge of the deck
    provisions: [overhang.edge_limit, barrier.height_limit, barrier.solid_parapet]
    not_encoded: The crash test that a railing must have passed, which no calculation replaces.
  AASHTO 13.8 to 13.11:
    title: Pedestrian, bicycle and combination railings, curbs and sidewalks
    provisions: [overhang.other_loads]
    not_encoded: Their heights and loads, since a job describes only a traffic barrier.
  AASHTO A13.1:
    title: Anchorage of the railing
    provisions: [barrier.anchorage]
    not_encoded: The openings between rails, which a solid parapet does not have.
  AASHTO A13.2:
    title: Railing design forces and heights
    provisions: [barrier.forces, barrier.F_*, barrier.L_*, barrier.H_*, barrier.height_limit]
  AASHTO A13.3.1:
    title: Yield line of a concrete railing
    provisions: [barrier.M_*, barrier.*.M_c, barrier.*.L_c, barrier.*.R_w, barrier.*.strength, barrier.dowel_strength, barrier.yield_line_pattern]
  AASHTO A13.3.2 to A13.3.4:
    title: Post-and-beam, combination and wood railings
    provisions: [barrier.solid_parapet]
    not_encoded: Their resistance, since a job describes only a solid concrete parapet.
  AASHTO A13.4.1:
    title: Design Cases of the overhang
    provisions: [overhang.*.M_u, overhang.vertical.*, overhang.strength.*, overhang.governing_case, overhang.other_loads]
    note: Dead load takes 1.25 in Design Cases 1 and 2, as JTRP and INDOT work them. The article's 1.0 asks for less.
    not_encoded: The longitudinal force of Design Case 1, which no source puts in an equation.
  AASHTO A13.4.2:
    title: Decks that carry a concrete parapet
    provisions: [overhang.*.T, overhang.*.M_collision, overhang.*.toe.*, overhang.*.flange.*, overhang.base_moment, first_bay.collision, overhang.first_bay]
    note: The deck is checked for the wall's mean resistance. The greater one at the base of a tapered wall is a review item.
  AASHTO A13.4.3:
    title: Decks that carry posts
    provisions: [barrier.solid_parapet]
    not_encoded: The moment and punching under a post, since a job describes only a solid concrete parapet.
