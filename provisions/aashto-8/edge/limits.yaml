topic: Sidewalk
calculation: overhang

provisions:
  sidewalk.curb_limit:
    title: Height of the sidewalk's curb
    cite: AASHTO 13.11.2
    via: one public source, TCVN 11823
    applies_if: in_front
    detailing: yes
    require: curb_height <= 8 in

  sidewalk.guard_height:
    title: Height above the sidewalk of what guards the edge
    cite: Geometry
    symbol: H_guard
    unit: in
    greatest_of:
      traffic railing: {when: in_front, formula: barrier.overall_height - barrier.buried}
      railing at the coping: {when: behind, formula: outer_railing_height}
      fence: {when: fence.height > 0 and fence.x <= edge.walk_start, formula: fence.base + fence.height - curb_height}
      noise wall:
        when: noise_wall.height > 0 and noise_wall.x <= edge.walk_start
        formula: noise_wall.base + noise_wall.height - curb_height

  sidewalk.guard_limit:
    title: Height of the railing beside pedestrians and bicycles
    cite: AASHTO 13.8.1 and 13.9
    via: one public source, TCVN 11823
    applies_if: present
    detailing: yes
    until_given: Confirm that the railing at the coping is at least 42 in. above the sidewalk.
    require: guard_height >= 42 in

  sidewalk.no_width:
    title: A sidewalk whose width is not given
    cite: AASHTO 3.6.1.6
    via: two public sources
    calculation: [interior, overhang]
    applies_if: sidewalk.width == 0 and (layout != "no sidewalk" or curb_height > 0)
    review: The job names a sidewalk, but none of its loads is counted until `sidewalk.width` is given.

  sidewalk.no_railing_weight:
    title: A railing at the coping whose weight is not given
    cite: AASHTO 13.8.2
    via: one public source, TCVN 11823
    calculation: [interior, overhang]
    applies_if: behind and not has_outer_railing and outer_railing_height > 0
    until_given: Describe the railing, fence or wall at the coping. None of its loads is counted.
    review: >-
      Neither the weight of the railing at the coping nor the people who lean on it are counted until
      `sidewalk.outer_railing_weight` is given.

  edge.left_out:
    title: Each fence, wall or rail whose weight is given is counted
    cite: Project data
    calculation: [interior, overhang]
    applies_if: >-
      (fence.height == 0 and fence.weight > 0) or (noise_wall.height == 0 and noise_wall.weight > 0)
      or (barrier.kind != "parapet with rail" and barrier.rail.weight > 0)
    note: The weight of posts and beams goes in `barrier.weight`.
    require:
      fence.height is given: fence.height > 0 or fence.weight == 0
      noise_wall.height is given: noise_wall.height > 0 or noise_wall.weight == 0
      barrier.kind is parapet with rail: barrier.kind == "parapet with rail" or barrier.rail.weight == 0

  sidewalk.crashworthy:
    title: A sidewalk with only a curb between it and traffic
    cite: AASHTO 13.7 and 13.11
    via: one public source, TCVN 11823
    applies_if: in_front
    review: >-
      Confirm that the railing was crash tested with a sidewalk and a curb as high, and that traffic is
      slow enough. Beside fast traffic, the sidewalk belongs behind the railing.

  edge.attachments:
    title: What stands on the deck at this edge
    cite: AASHTO 13.8 to 13.11
    via: one public source, TCVN 11823
    applies_if: sidewalk.present or fence.height > 0 or noise_wall.height > 0
    review: >-
      The deck is checked for their loads, but a sidewalk, pedestrian railing, fence or noise wall is
      not itself designed here. Design its members, its openings and its ties to the deck, the slab
      around its anchors, and any barrier that carries it. A fence is checked only as it is pushed
      outward on the overhang; over a bay, only its weight is counted. Judge whether a vehicle can
      strike any of them.
