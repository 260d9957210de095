# Every x runs from the edge of the deck, and every height from the riding surface.

topic: Sidewalk
order: 16

provisions:
  sidewalk.width:
    title: Clear width of the sidewalk; 0 if there is none
    cite: Project data
    symbol: b_sw
    input: ft
    plausible: 0 ft to 40 ft
    default: 0 ft

  sidewalk.layout:
    title: Where the sidewalk lies, seen from the roadway
    cite: Project data
    symbol: sidewalk
    input: [no sidewalk, in front of the railing, behind the railing]
    default:
      cases:
        with a railing of its own at the coping:
          when: sidewalk.width > 0 and outer_railing_weight > 0
          value: behind the railing
        raised behind a curb: {when: sidewalk.width > 0, value: in front of the railing}
        no width is given: no sidewalk

  sidewalk.in_front:
    title: A sidewalk lies between the roadway and the traffic railing, so vehicles can mount it
    cite: Project data
    symbol: mountable
    gives: yes/no
    formula: sidewalk.width > 0 and layout == "in front of the railing"

  sidewalk.behind:
    title: A sidewalk lies behind the traffic railing
    cite: Project data
    symbol: shielded
    gives: yes/no
    formula: sidewalk.width > 0 and layout == "behind the railing"

  sidewalk.present:
    title: This edge has a sidewalk
    cite: Project data
    symbol: has_walk
    gives: yes/no
    formula: sidewalk.width > 0 and layout != "no sidewalk"

  sidewalk.curb_height:
    title: Height of a raised sidewalk at the gutter line; 0 if there is none
    cite: Project data
    symbol: h_curb
    input: in
    plausible: 0 in to 18 in
    default:
      cases:
        the highest curb allowed: {when: in_front, cite: AASHTO 13.11.2, via: one public source, formula: 8 in}
        level with the roadway: 0 in

  sidewalk.depth:
    title: Mean depth of the concrete that raises the sidewalk above the slab
    cite: Geometry
    note: Give it for a walk that rises from its curb. It adds weight, and no strength.
    symbol: t_sw
    input: in
    plausible: 0 in to 24 in
    default:
      cases:
        raised: {when: curb_height > 0, formula: curb_height + deck.asphalt_thickness}
        level with the roadway: 0 in

  sidewalk.outer_railing_weight:
    title: Weight of the pedestrian or bicycle railing at the coping; 0 if there is none
    cite: Project data
    symbol: w_out
    input: klf
    plausible: 0 klf to 3 klf
    default: 0 klf

  sidewalk.has_outer_railing:
    title: A pedestrian or bicycle railing stands at the coping
    cite: Project data
    symbol: has_out
    gives: yes/no
    formula: behind and outer_railing_weight > 0

  sidewalk.outer_railing_height:
    title: Height of the pedestrian or bicycle railing at the coping; 0 if there is none
    cite: Project data
    symbol: H_out
    input: in
    plausible: 0 in to 144 in
    default:
      cases:
        a fence or a wall stands there alone:
          when: outer_railing_weight == 0 and (fence.height > 0 or noise_wall.height > 0)
          formula: 0 in

  sidewalk.outer_railing_width:
    title: Width of the railing, fence or wall at the coping
    cite: Project data
    symbol: b_out
    input: in
    plausible: 0 in to 36 in
    default:
      cases:
        nothing is described there:
          when: outer_railing_weight == 0 and fence.height == 0 and noise_wall.height == 0
          formula: 0 in

  sidewalk.post_spacing:
    title: Spacing of the posts of the railing at the coping; 0 for a wall
    cite: Project data
    symbol: L_out
    input: ft
    plausible: 0 ft to 20 ft

  sidewalk.x_outer_railing:
    title: Edge of the deck to the middle of the railing at the coping
    cite: Geometry
    symbol: x_out
    unit: ft
    formula: barrier.setback + outer_railing_width / 2

  sidewalk.x_behind:
    title: Edge of the deck to the inner face of the railing at the coping
    cite: Geometry
    symbol: x_face
    unit: ft
    formula: barrier.setback + outer_railing_width

  edge.walk_start:
    title: Edge of the deck to the outer side of the sidewalk
    cite: Geometry
    symbol: x_sw1
    unit: ft
    cases:
      in front of the railing: {when: sidewalk.in_front, formula: barrier.toe}
      behind the railing: {when: sidewalk.behind, formula: sidewalk.x_behind}
      no sidewalk: 0 ft

  edge.walk_end:
    title: Edge of the deck to the inner side of the sidewalk
    cite: Geometry
    symbol: x_sw2
    unit: ft
    cases:
      sidewalk: {when: sidewalk.present, formula: walk_start + sidewalk.width}
      no sidewalk: 0 ft

  sidewalk.x_concrete:
    title: Edge of the deck to the concrete that raises the sidewalk
    cite: Geometry
    symbol: x_sw0
    unit: ft
    cases:
      cast against the traffic railing: {when: in_front and not barrier.on_sidewalk, formula: barrier.toe}
      carried out to the edge: 0 ft

  sidewalk.x_concrete_end:
    title: Edge of the deck to the inner side of that concrete
    cite: Geometry
    symbol: x_sw3
    unit: ft
    cases:
      under the traffic railing too: {when: behind and barrier.on_sidewalk, formula: barrier.toe}
      the sidewalk alone: edge.walk_end

  sidewalk.weight:
    title: Weight of the raised sidewalk
    cite: Statics
    symbol: w_sw
    unit: klf
    formula: concrete.unit_weight * depth * (x_concrete_end - x_concrete)

  edge.w_pedestrian:
    title: Pedestrian load
    cite: AASHTO 3.6.1.6
    via: two public sources
    symbol: w_PL
    unit: ksf
    cases:
      a sidewalk over 2 ft wide: {when: sidewalk.present and sidewalk.width > 2 ft, formula: 0.075 ksf}
      no such sidewalk: 0 ksf

  edge.walk_parts:
    title: Parts of the sidewalk that pedestrians may stand on, or leave empty
    cite: Geometry
    symbol: parts
    columns:
      part: whole number
      start: {gives: ft, symbol: x_a}
      end: {gives: ft, symbol: x_b}
    where:
      x_1: min(max(deck.overhang, walk_start), walk_end)
      x_2: min(max(deck.overhang + girders.outer_bay, walk_start), walk_end)
    rows:
      on the overhang: {when: w_pedestrian > 0 and x_1 > walk_start, part: 1, start: walk_start, end: x_1}
      over the first bay: {when: w_pedestrian > 0 and x_2 > x_1, part: 2, start: x_1, end: x_2}
      further in: {when: w_pedestrian > 0 and walk_end > x_2, part: 3, start: x_2, end: walk_end}
