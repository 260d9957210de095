# People against a railing, and wind on a fence or a wall, as moments about mid-depth of the slab.
# None acts with a collision. No source says how far a post's moment spreads, so it is spread as that
# of a traffic railing's post is: at 1 to 1 each way, down any wall and across the overhang.

topic: Pedestrian railings, fences and noise walls
order: 133
calculation: overhang

templates:
  post_spread:
    title: The length of deck that carries one post of a railing, a fence or a wall
    parameters:
      x: edge of the deck to the post
      L: spacing of the posts, or 0
      h_wall: height of the concrete wall that it stands on
      section: the section, with its x
    provisions:
      b:
        title: Length of deck that one post's moment reaches
        cite: Geometry
        unit: ft
        formula: deck.thickness + 2 * (max(section.x - x, 0 in) + h_wall)

      k:
        title: Spacing of the posts over that length
        cite: Statics
        symbol: k_post
        formula: max(L / b, 1)

  people_on_post:
    title: People who lean on a post; use it with post_spread
    parameters:
      H: height of its top above the sidewalk
      L: spacing of the posts, or 0
    provisions:
      M_people:
        title: Moment from people against the railing
        cite: AASHTO 13.8.2
        via: one public source, TCVN 11823
        note: A post takes 0.20 kip, and 0.050 kip for each foot between posts, at no more than 5 ft up.
        unit: kip*ft/ft
        formula: (0.20 kip / b + 0.050 klf * k) * (min(H, 5 ft) + sidewalk.curb_height + edge.h_surface)

provisions:
  edge.h_surface:
    title: Mid-depth of the slab to the riding surface
    cite: Geometry
    symbol: h_0
    unit: in
    formula: deck.thickness / 2 + deck.asphalt_thickness

  fence.pressure:
    title: Load on the fabric of a fence
    cite: AASHTO 13.8.2
    via: two public sources
    symbol: p_f
    unit: ksf
    formula: 0.015 ksf

  fence.M_fabric:
    title: Moment from the load on the fabric
    cite: Statics
    unit: kip*ft/ft
    formula: pressure * height * (height / 2 + base + edge.h_surface) * post.k

  sidewalk.post:
    title: railing at the coping
    use: [post_spread, people_on_post]
    with:
      x: sidewalk.x_outer_railing
      L: sidewalk.post_spacing
      H: sidewalk.outer_railing_height
      h_wall: 0 in
      section: overhang.flange

  fence.post:
    title: fence
    use: [post_spread, people_on_post]
    with:
      x: fence.x
      L: fence.post_spacing
      H: fence.base + fence.height - sidewalk.curb_height
      h_wall: fence.h_wall
      section: overhang.flange

  fence.on_overhang:
    title: A fence stands where it bends the overhang
    cite: Geometry
    symbol: has_fence
    gives: yes/no
    formula: height > 0 and not (barrier.inboard and x > deck.overhang)

  edge.has_railing_load:
    title: A pedestrian railing or a fence bends the overhang
    cite: Project data
    symbol: has_guard
    gives: yes/no
    formula: sidewalk.has_outer_railing or fence.on_overhang

  edge.M_railing:
    title: Moment from a pedestrian railing or a fence, as a live load
    cite: AASHTO 13.8.2
    via: one public source, TCVN 11823
    symbol: M_rail
    unit: kip*ft/ft
    greatest_of:
      neither: 0 kip*ft/ft
      people against the railing at the coping: {when: sidewalk.has_outer_railing, formula: sidewalk.post.M_people}
      people against the fence: {when: fence.on_overhang and sidewalk.present, formula: fence.post.M_people}
      load on the fabric: {when: fence.on_overhang, formula: fence.M_fabric}
