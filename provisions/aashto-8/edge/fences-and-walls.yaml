# What stands on the outermost railing. Every x runs from the edge of the deck.

topic: Fence and noise wall
order: 17

templates:
  screen:
    title: A fence or a wall
    provisions:
      height:
        title: Height above its own base; 0 if there is none
        cite: Project data
        symbol: H_s
        input: ft
        plausible: 0 ft to 30 ft
        default: 0 ft

      weight:
        title: Weight
        cite: Project data
        symbol: w_s
        input: klf
        plausible: 0.001 klf to 5 klf
        default:
          cases:
            there is none: {when: height == 0, formula: 0 klf}

      post_spacing:
        title: Spacing of the posts; 0 if it is held all along
        cite: Project data
        symbol: L_s
        input: ft
        plausible: 0 ft to 40 ft

      x:
        title: Distance from the edge of the deck
        cite: Project data
        symbol: x_s
        input: ft
        plausible: 0 ft to 40 ft
        default:
          cases:
            at the coping: {when: sidewalk.behind, formula: sidewalk.x_outer_railing}
            over the traffic railing's center of gravity: barrier.x_weight

      at_coping:
        title: It stands outside a sidewalk that lies behind the traffic railing
        cite: Geometry
        symbol: outside
        gives: yes/no
        formula: sidewalk.behind and x < barrier.back

      base:
        title: Height of its base above the riding surface
        cite: Project data
        symbol: h_s
        input: ft
        plausible: 0 ft to 20 ft
        default:
          cases:
            on what stands at the coping:
              when: at_coping
              formula: sidewalk.curb_height + sidewalk.outer_railing_height
            on the traffic railing: barrier.lift + barrier.height - barrier.recess

      h_wall:
        title: Height of the concrete wall that spreads its load
        cite: Geometry
        unit: ft
        cases:
          on the barrier:
            when: barrier.kind != "post and beam" and barrier.back <= x <= barrier.toe
            formula: min(base, barrier.height)
          on a wall at the coping:
            when: sidewalk.has_outer_railing and sidewalk.post_spacing == 0 and x <= sidewalk.x_behind
            formula: min(max(base - sidewalk.curb_height, 0 ft), sidewalk.outer_railing_height)
          on anything else: 0 ft

provisions:
  fence:
    title: fence
    use: screen

  noise_wall:
    title: noise wall
    use: screen

  noise_wall.wind_pressure:
    title: Design wind pressure on the noise wall, for Strength III
    cite: AASHTO 3.8.1
    via: one public source
    symbol: P_z
    input: ksf
    plausible: 5 psf to 200 psf
