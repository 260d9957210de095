topic: Sidewalks and bicycles
order: 260
calculation: railing

where:
  V: road.design_speed

provisions:
  sidewalk.must_be_shielded:
    title: Traffic is too fast for a railing at the back of the sidewalk
    cite: INDOT 61-6.02(03), 61-6.05
    note: The manual names 45 mph or lower, and 50 mph or higher. A speed between counts as higher.
    symbol: fast
    gives: yes/no
    formula: V > 45 mph

  sidewalk.separation:
    title: A railing parts fast traffic from the sidewalk
    cite: INDOT 61-6.02(03), 61-6.05
    applies_if: layout != "no sidewalk" and must_be_shielded
    detailing: yes
    waivable: no
    require: layout == "behind the railing"

  sidewalk.mounting:
    title: The railing is crashworthy where it stands
    cite: INDOT 61-6.02(03), Figure 61-6B
    applies_if: railing.is_standard
    detailing: yes
    waivable: no
    valid_if:
      a sidewalk whose width is given, as sidewalk.width: layout != "in front of the railing" or sidewalk.width > 0
    require:
      a type made for a sidewalk:
        when: layout == "in front of the railing"
        require: railing.mounting in ("sidewalk", "deck or sidewalk")
      width of that sidewalk:
        when: layout == "in front of the railing"
        require: sidewalk.width >= 5 ft
      a type made for the deck:
        when: layout != "in front of the railing"
        require: railing.mounting != "sidewalk"

  sidewalk.crash_test:
    title: A wall, or a railing that is not standard
    cite: INDOT 61-6.02(03)
    applies_if: railing.type == "vertical wall" or (railing.type == "other" and layout == "in front of the railing")
    review: >-
      A vertical concrete wall belongs at the back of a sidewalk, with the height and test level of
      the shape F railing that it stands for. Any other railing there must have been shown
      crashworthy with a sidewalk.

  sidewalk.bicycles:
    title: Bicycles on the bridge
    cite: Project data
    note: A bicycle path is parted from traffic by a barrier or by open space.
    symbol: bicycles
    input: [not permitted, bicycle path, permitted, bicycle railing warranted]

  sidewalk.min_railing_height:
    title: Least height of a railing beside people
    cite: INDOT 61-6.02(03), 61-6.06(01)
    symbol: H_min
    unit: in
    cases:
      bicycle railing: {when: bicycles == "bicycle railing warranted", formula: 54 in}
      pedestrian railing, also on a bicycle path: 42 in

  sidewalk.traffic_railing:
    title: Height of the traffic railing beside people
    cite: INDOT 61-6.02(03), 61-6.06
    applies_if: >-
      (layout == "behind the railing" and must_be_shielded)
      or (layout != "behind the railing" and bicycles in ("bicycle path", "bicycle railing warranted"))
    detailing: yes
    waivable: no
    require: railing.height >= min_railing_height

  sidewalk.outer_railing:
    title: Height of the railing at the coping
    cite: INDOT 61-6.02(03), 61-6.05, 61-6.06(01)
    applies_if: layout == "behind the railing"
    detailing: yes
    waivable: no
    require: outer_railing_height >= min_railing_height

  sidewalk.shielded_details:
    title: Details of a sidewalk behind the railing
    cite: INDOT 61-6.02(03)
    applies_if: layout == "behind the railing"
    review: >-
      Review how the sidewalk drains. Join the transitions to the pedestrian railing, and end the
      traffic railing with a type R1 impact attenuator.

  sidewalk.pedestrian_need:
    title: Need to shield pedestrians from slow traffic
    cite: INDOT 61-6.05
    applies_if: layout != "no sidewalk" and not must_be_shielded
    review: >-
      Judge the need for a combined traffic and pedestrian railing from speed, the numbers of
      vehicles and walkers, accidents, sight distance, end treatments, cost and local wishes.

  sidewalk.bicycle_need:
    title: Need for a bicycle railing
    cite: INDOT 61-6.06(02)
    applies_if: bicycles == "permitted"
    review: >-
      Judge the need for a combined traffic and bicycle railing from speed, the numbers of vehicles
      and riders, accidents, sight distance, end treatments, cost and local wishes. If there is one,
      set sidewalk.bicycles to "bicycle railing warranted".

  sidewalk.usual_curb_height:
    title: Usual height of the outside curb
    cite: INDOT 61-7.01
    note: Apart from the base of a two-tube railing, a bridge has outside curbs only at a sidewalk.
    symbol: h_curb
    unit: in
    result: yes
    applies_if: layout != "no sidewalk"
    cases:
      raised sidewalk: {when: layout == "in front of the railing", formula: 8 in}
      level with the roadway, behind the railing: 0 in
