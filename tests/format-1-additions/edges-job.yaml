rules: aashto-8
calculations: [overhang]
deck: {thickness: 9 in, wearing_course: 0 in, top_cover: 2.5 in, overhang: 4 ft, fc: 4 ksi}
girders: {type: steel, count: 5, spacing: 9 ft, flange_width: 16 in}
overhang.thickening: 1 in
left:
  barrier:
    kind: post and beam
    height: 33 in
    setback: 3 in
    base_width: 16 in
    on_sidewalk: yes
    lift: 6 in
    rail: {M_p: 70 kip*ft, height: 25 in, free_ends: no}
    post: {spacing: 6 ft, M_post: 45 kip*ft, plate_width: 14 in, bolt_reach: 10 in, end_distance: 18 in}
    post.flange_area: 1.56 in^2
    post.fy: 50 ksi
    post.depth: 5.7 in
    post.edge_distance: 5 in
  sidewalk: {layout: in front of the railing, width: 6 ft, curb_height: 6 in, depth: 7 in}
  fence: {height: 6 ft, weight: 0.02 klf, post_spacing: 8 ft, x: 2 in, base: 6 in}
right:
  barrier:
    kind: parapet with rail
    section: outline
    height: 27 in
    setback: 2 in
    base_width: 14 in
    top_width: 10 in
    back_batter: 1 in
    rail: {weight: 0.03 klf, top: 44 in}
  sidewalk:
    layout: behind the railing
    width: 5 ft
    outer_railing_weight: 0.3 klf
    outer_railing_height: 42 in
    outer_railing_width: 8 in
    post_spacing: 0 ft
  noise_wall: {height: 10 ft, weight: 0.3 klf, post_spacing: 12 ft, wind_pressure: 40 psf}
