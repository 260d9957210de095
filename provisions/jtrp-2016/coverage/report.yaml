coverage:
  JTRP 2.2:
    title: Assumptions of the yield line
    provisions: [barrier.solid_parapet, barrier.yield_line_pattern]
  JTRP 2.3:
    title: Yield line equations
    provisions: [barrier.interior.L_c, barrier.interior.R_w]
  JTRP 2.4:
    title: Railing design forces, Table 2.1
    provisions: [barrier.forces, barrier.F_*, barrier.L_*, barrier.H_*, barrier.height_limit]
  JTRP 2.5:
    title: Effect of the reinforcement on the railing's resistance
    provisions: [barrier.moment_ratio, barrier.vertical_share]
  JTRP 3.2:
    title: Design Cases and design sections
    provisions: [overhang.toe.*, overhang.flange.*, overhang.governing_case]
  JTRP 3.2.1:
    title: Design Case 1
    provisions: [overhang.interior.toe.*, overhang.interior.flange.*, overhang.spread_angle, overhang.other_loads]
    not_encoded: The longitudinal force, which the report names but puts in no equation.
    note: This pack changes the force and its length. For the case as AASHTO has it, use aashto-8.
  JTRP 3.2.2:
    title: Design Case 2
    provisions: [overhang.vertical.*]
  JTRP 3.2.3:
    title: Design Case 3
    provisions: [overhang.strength.*]
    not_encoded: The tandem, the lane load and more lanes than one. Eq. 3.8 takes one wheel of the truck.
  JTRP 3.3:
    title: Comparison of the Design Cases
    provisions: [overhang.governing_case]
  JTRP 3.4:
    title: Empirical deck design
    not_encoded: A survey of practice, with no rule of its own.
  JTRP 3.5.1:
    title: INDOT method
    not_encoded: It is the method of indot-2008, and is encoded there.
  JTRP 3.5.2:
    title: Alternative method
    provisions: [overhang.method, overhang.*.F, overhang.*.T, overhang.*.M_collision]
    note: The report gives it for the interior. At a joint, the length is L_c + H.
  JTRP 3.5.3:
    title: Comparison of the methods, Tables 3.2 and 3.3
    provisions: [overhang.interior.A_s_*]
  JTRP 4 and 5:
    title: The tests
    not_encoded: Their loads are in the examples of chapter 6. The rest bears on no design.
  JTRP 6.2:
    title: Joint shear of the strip specimens
    provisions: [joint_shear.n, joint_shear.rho, joint_shear.c]
  JTRP 6.3:
    title: Joint shear and punching of the long specimens
    provisions: [joint_shear.K, joint_shear.V_c, punching.d]
  JTRP 6.4.1:
    title: Joint shear strength
    provisions: [joint_shear.v_c]
  JTRP 6.4.2:
    title: Punching shear strength
    provisions: [punching.top.*, punching.face.*, punching.d, punching.loaded_depth, overhang.tested_range]
  JTRP 6.4.3:
    title: Yield line mechanism
    provisions: [barrier.interior.R_w]
  JTRP 6.4.4:
    title: The mode that controls, and the shortest deck
    provisions: [overhang.failure_load, joint_shear.L_min, joint_shear.ruled_out]
  JTRP 6.5:
    title: Punching beside a joint
    provisions: [punching.joint.*, punching.strength, barrier.end.R, overhang.joint_reading]
    note: The report works a high impact at a joint, but not one over the whole face.
  JTRP 6.6:
    title: Length that the collision spreads over
    provisions: [overhang.L_eff, overhang.length_limit]
  JTRP 7.4:
    title: Design recommendations
    provisions: [overhang.method, barrier.*.R, overhang.*.F, overhang.*.L, overhang.*.M_collision, first_bay.collision]
    note: >-
      The report gives the force and its length. The moment is that force times the barrier's
      height, as in Eq. 3.12, and half the length is taken at a joint. Where Design Case 1 is dropped,
      so is the collision in the first bay.
  JTRP Appendix A:
    title: Derivation of the yield line equations
    provisions: [barrier.interior.L_c, barrier.interior.R_w]
  JTRP Appendix B:
    title: Three standard barriers
    provisions: [barrier.standards, barrier.vertical.*, barrier.horizontal.*]
  JTRP Appendix C:
    title: Overhang of the test specimens
    provisions: [overhang.*.toe.M_n, overhang.*.flange.M_n]
    note: Its development length is the older clause, which aashto-3 holds.
  JTRP Appendix D:
    title: Sensors, and the yield line with the tested bars
    not_encoded: The appendix is absent from our copy.
