coverage:
  AASHTO 3.6.1.3.4:
    title: Line load on a deck overhang
    provisions: [overhang.live_load, overhang.strength.line_load]
  AASHTO 4.6.2.1.3, overhang:
    title: Strip width for a wheel on the overhang
    provisions: [overhang.strength.E, overhang.wheel_at_joint]
    not_encoded: A wheel beside a transverse joint, and an overhang wide enough for two wheels.
  AASHTO 5.7.4:
    title: Interface shear
    provisions: [barrier.interface.*, barrier.*.V_ct]
    note: For a joint that is not roughened. For any other, give c and mu in the job.
  AASHTO 5.10.8.2.1:
    title: Development of straight bars in tension
    provisions: [overhang.*.l_db, overhang.*.l_d, overhang.embedment, bars.coating]
    not_encoded: Lightweight concrete, and the credit for transverse steel.
  AASHTO 5.10.8.2.4:
    title: Development of standard hooks
    provisions: [overhang.*.l_hb, overhang.*.l_dh, bars.hooks_confined]
    not_encoded: Lightweight concrete.
  AASHTO A13.2:
    title: Railing design forces and heights
    provisions: [barrier.forces, barrier.F_*, barrier.L_*, barrier.H_*, barrier.height_limit]
  AASHTO A13.3.1:
    title: Yield line of a concrete railing
    provisions: [barrier.M_*, barrier.*.M_c, barrier.*.L_c, barrier.*.R_w, barrier.*.strength, barrier.solid_parapet, barrier.yield_line_pattern]
  AASHTO A13.3 and A13.4, other railings:
    title: Post-and-beam, combination and wood railings, and the decks that carry them
    not_encoded: None of our sources quotes their clauses.
  AASHTO A13.4.1:
    title: Design Cases of the overhang
    provisions: [overhang.*.M_u, overhang.vertical.*, overhang.strength.*, overhang.governing_case, overhang.other_loads]
    not_encoded: The longitudinal force of Design Case 1, which no source puts in an equation.
  AASHTO A13.4.2:
    title: Decks that carry a concrete parapet
    provisions: [overhang.*.T, overhang.*.M_collision, overhang.*.toe.*, overhang.*.flange.*, overhang.base_moment, overhang.first_bay]
    not_encoded: The first bay, inside the outer girder, and the resistance at the base of a tapered wall.
