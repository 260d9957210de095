# The resistance factor is 1.0 in an extreme event, so these are nominal moments.

topic: Flexural resistance of the barrier
order: 110

where:
  fc: barrier.fc
  f_y: barrier.fy
  H: barrier.height

provisions:
  barrier.section:
    title: How the barrier's section is described
    cite: Project data
    via: JTRP Appendix B, INDOT 61-5.02(02)
    symbol: section
    input: [mean thickness, segments, outline]
    default: mean thickness

  barrier.beta_1:
    title: Depth factor of the barrier's stress block
    cite: AASHTO 5.6.3
    via: MnDOT 9.3 F for 0.85; public implementations for stronger concrete
    symbol: beta_1b
    cases:
      up to 4 ksi:
        when: barrier.fc <= 4 ksi
        formula: 0.85
      stronger concrete:
        formula: max(0.85 - 0.05 * (fc - 4), 0.65)
    where:
      fc: barrier.fc as ksi

  barrier.vertical:
    title: vertical bars
    use: [bar_size, bar_layer, nominal_moment]
    with:
      bars: barrier.vertical_bars
      fc: barrier.fc
      f_y: barrier.fy
      epsilon_y: barrier.epsilon_y
      beta_1: barrier.beta_1

  barrier.vertical.d:
    title: Effective depth, vertical bars
    cite: Geometry
    via: JTRP Appendix B
    symbol: d_c
    unit: in
    formula: mean_thickness - cover - d_b / 2

  barrier.horizontal:
    title: horizontal bars
    use: [bar_size, nominal_moment]
    with:
      bars: barrier.horizontal_bars
      fc: barrier.fc
      f_y: barrier.fy
      epsilon_y: barrier.epsilon_y
      beta_1: barrier.beta_1
      b: barrier.height
      area_unit: in^2
      moment_unit: kip*ft

  barrier.horizontal.A_s:
    title: Steel at one face, horizontal bars
    cite: Geometry
    via: JTRP Appendix B
    symbol: A_sw
    unit: in^2
    formula: count(horizontal_bars) * A_b

  barrier.horizontal.d:
    title: Effective depth, horizontal bars
    cite: Geometry
    via: JTRP Appendix B
    symbol: d_w
    unit: in
    formula: mean_thickness - cover - d_v - d_b / 2
    where:
      d_v: barrier.vertical.d_b

  barrier.M_w:
    title: Resistance of the whole wall about its vertical axis
    cite: AASHTO A13.3.1
    via: JTRP Appendix B, INDOT 61-5.02(02)
    unit: kip*ft
    plausible: 0 kip*ft to 2000 kip*ft
    cases:
      worked back for the 36 in. Type S, under MASH:
        when: barrier.crash_standard == "MASH" and barrier.is_tabulated and barrier.section == "mean thickness"
        formula: barrier.mash.type_S_M_w
      by the mean thickness:
        when: barrier.section != "segments"
        formula: barrier.horizontal.M_n
      by segments: barrier.segments_M_w

  barrier.M_b:
    title: Added resistance of a beam at the top of the wall
    cite: AASHTO A13.3.1
    via: JTRP Appendix B, INDOT 61-5.02(02)
    input: kip*ft
    plausible: 0 kip*ft to 2000 kip*ft
    default: 0 kip*ft

  barrier.interior.M_c:
    title: Resistance about the horizontal axis, interior region
    cite: AASHTO A13.3.1
    via: JTRP Appendix B, INDOT 61-5.02(02)
    unit: kip*ft/ft
    plausible: 0.5 kip*ft/ft to 200 kip*ft/ft
    cases:
      listed for the 36 in. Type S:
        when: barrier.is_tabulated
        cite: Standard barrier
        formula: barrier.interior.M_c_listed
      by the mean thickness:
        when: barrier.section != "segments"
        formula: barrier.vertical.M_n
      by segments: barrier.segments_M_c

  barrier.end.M_c:
    title: Resistance about the horizontal axis, end region
    cite: AASHTO A13.3.1
    via: INDOT 61-5.02(02)
    note: Give it in the job if the vertical bars are closer near a joint.
    unit: kip*ft/ft
    plausible: 0.5 kip*ft/ft to 200 kip*ft/ft
    cases:
      listed for the 36 in. Type S:
        when: barrier.is_tabulated
        cite: Standard barrier
        formula: barrier.end.M_c_listed
      the same bars as the interior: barrier.interior.M_c
