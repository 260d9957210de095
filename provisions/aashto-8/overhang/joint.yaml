topic: A wheel beside a joint
order: 162
calculation: overhang

where:
  X: overhang.strength.X

provisions:
  overhang.carried_at_joints:
    title: At every transverse joint, an edge beam or an end bent carries the overhang out to the barrier
    cite: AASHTO 9.7.1.4
    via: INDOT 61-5.03(01), TCVN 11823
    symbol: carried
    input: yes/no
    default: no

  overhang.joint_wheel.E:
    title: Strip that carries a wheel at a free end
    cite: AASHTO 4.6.2.1.4
    via: INDOT 61-5.03(01) names the article, and no source prints its width
    note: Half the overhang's strip, as the wheel can spread only one way. That is these rules' reading.
    unit: in
    formula: overhang.strength.E / 2

  overhang.joint_wheel.M_wheel:
    title: Moment from the wheel at a free end, with its dynamic allowance
    cite: Statics
    note: A joint cuts the barrier too, so no line load may stand for the wheel.
    symbol: M_P+IM
    unit: kip*ft/ft
    formula: live_load.wheel / E * X * (1 + live_load.IM) * live_load.m_1

  overhang.joint_wheel.M_u:
    title: Strength I moment at a free end
    cite: AASHTO Table 3.4.1-1
    via: JTRP Eq. 3.9
    unit: kip*ft/ft
    formula: >-
      overhang.eta * (loads.gamma_DC * overhang.flange.M_DC + loads.gamma_DW * overhang.flange.M_DW
      + loads.gamma_LL * M_LL)

  overhang.joint_wheel:
    title: wheel beside a joint
    use: [all_live_load, nominal_moment, flexure]
    applies_if: X > 0 and not overhang.carried_at_joints
    with:
      M_PL: overhang.flange.M_PL
      M_railing: edge.M_railing
      A_s: overhang.end.flange.A_s
      d: overhang.end.flange.d

  overhang.wheel_at_joint:
    title: Support of the overhang at a joint
    cite: AASHTO 9.7.1.4
    via: INDOT 61-5.03(01)
    applies_if: X > 0 and overhang.carried_at_joints
    review: >-
      The job says that the overhang is carried at each joint, so the slab is not checked for a wheel
      there. Design the cantilever of that support for the whole wheel.
