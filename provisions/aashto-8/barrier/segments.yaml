# A barrier whose thickness varies, cut into horizontal slices.

topic: Flexural resistance of the barrier

where:
  fc: barrier.fc
  f_y: barrier.fy
  H: barrier.height
  A_sc: barrier.vertical.A_s
  epsilon_cu: concrete.epsilon_cu
  epsilon_y: barrier.epsilon_y

provisions:
  barrier.vertical_segments:
    title: Segments of the wall, for its vertical bars
    cite: Project data
    via: INDOT 61-5.02(02)
    note: Each has its height and its mean thickness.
    input: list
    columns:
      height: {gives: in, symbol: h}
      thickness: {gives: in, symbol: t}

  barrier.horizontal_segments:
    title: Segments of the wall, for its horizontal bars
    cite: Project data
    via: INDOT 61-5.02(02)
    note: Each has the bars in tension, and their depth for bending one way and the other.
    input: list
    columns:
      height: {gives: in, symbol: h}
      bars: bar count
      d_positive: {gives: in, symbol: d_pos}
      d_negative: {gives: in, symbol: d_neg}

  barrier.yield_depth_ratio:
    title: Deepest stress block at which the bars yield, over their depth
    cite: AASHTO 5.6.2.1
    via: WSDOT 5.2.9
    symbol: k_y
    formula: barrier.beta_1 * epsilon_cu / (epsilon_cu + epsilon_y)

  barrier.vertical_a:
    title: Stress block of the vertical bars
    cite: AASHTO 5.6.3
    via: INDOT 61-5.02(02)
    symbol: a_c
    unit: in
    formula: A_sc * f_y / (0.85 * fc * strip.width)

  barrier.segment_d:
    title: Depth of the vertical bars in each segment
    cite: Geometry
    via: INDOT 61-5.02(02)
    symbol: d
    unit: in
    for_each: barrier.vertical_segments
    formula: thickness - barrier.cover - barrier.vertical.d_b / 2

  barrier.segment_M_c:
    title: Resistance of each segment about the horizontal axis
    cite: AASHTO 5.6.3
    via: INDOT 61-5.02(02)
    symbol: M_ci
    unit: kip*ft/ft
    for_each: barrier.vertical_segments
    formula: A_sc * f_y * (segment_d - vertical_a / 2)

  barrier.segments_M_c:
    title: Mean of the segments, by height
    cite: AASHTO CA13.3.1
    via: INDOT 61-5.02(02)
    symbol: M_c,avg
    unit: kip*ft/ft
    valid_if:
      segments whose heights add up to the barrier's: abs(sum(vertical_segments.height) - H) <= 0.1 in
      vertical bars that yield in every segment: vertical_a <= yield_depth_ratio * smallest(segment_d)
    formula: sum(segment_M_c * vertical_segments.height) / H

  barrier.segment_A_b:
    title: Area of one horizontal bar in each segment
    cite: ASTM A615
    symbol: A_b
    unit: in^2
    for_each: barrier.horizontal_segments
    lookup: steel.bar_sizes
    match: {size: size(bars)}
    read: area

  barrier.segment_a:
    title: Stress block of the horizontal bars in each segment
    cite: AASHTO 5.6.3
    via: INDOT 61-5.02(02)
    symbol: a
    unit: in
    for_each: barrier.horizontal_segments
    formula: count(bars) * segment_A_b * f_y / (0.85 * fc * height)

  barrier.segment_M_w:
    title: Resistance of each segment about the vertical axis, mean of both ways
    cite: AASHTO 5.6.3
    via: INDOT 61-5.02(02)
    symbol: M_wi
    unit: kip*ft
    for_each: barrier.horizontal_segments
    cases:
      the bars yield:
        when: segment_a <= yield_depth_ratio * min(d_positive, d_negative)
        formula: count(bars) * segment_A_b * f_y * ((d_positive + d_negative) / 2 - segment_a / 2)
      too much steel:
        out_of_range: the horizontal bars of a segment do not yield

  barrier.segments_M_w:
    title: Sum of the segments
    cite: AASHTO A13.3.1
    via: INDOT 61-5.02(02)
    symbol: M_w,sum
    unit: kip*ft
    valid_if:
      segments that fit in the barrier's height: sum(horizontal_segments.height) - H <= 0.1 in
    formula: sum(segment_M_w)
