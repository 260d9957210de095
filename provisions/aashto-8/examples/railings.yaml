# Unless a source is named, these come from a separate program: walls summed in thin slices, yield
# lines found by search, and every number of failed spans up to 60.

examples:
  single slope by its outline:
    cite: AASHTO A13.3.1, by a separate calculation
    independent: yes
    given:
      deck: {thickness: 9 in, wearing_course: 0 in, top_cover: 2.5 in, bottom_cover: 1 in, overhang: 4 ft, fc: 4 ksi}
      deck.future_wearing_surface: 25 psf
      girders: {type: steel, count: 4, spacing: 9 ft, flange_width: 16 in}
      bars: {top: '#5 @ 6 in', top_hooked: yes, bottom: '#5 @ 6 in'}
      barrier:
        test_level: TL-4
        section: outline
        height: 42 in
        base_width: 16 in
        top_width: 8 in
        setback: 2 in
        fc: 4 ksi
        cover: 2 in
        vertical_bars: '#5 @ 12 in'
        horizontal_bars: '4 #5'
    expect:
      barrier.weight: 0.525 klf
      barrier.centroid: 9.7778 in
      barrier.interior.M_c: 14.662 kip*ft/ft
      barrier.M_w: 54.572 kip*ft
      barrier.interior.R_w: 101.44 kip
      barrier.end.R_w: 48.27 kip
      barrier.end.strength: fail
      overhang.interior.T: 5.309 kip/ft
      overhang.interior.M_collision: 20.862 kip*ft/ft
      overhang.base_moment: not_applicable
      barrier.solid_parapet: not_applicable

  outline whose back leans too:
    cite: Geometry, by a separate calculation
    independent: yes
    like: single slope by its outline
    given: {barrier.back_batter: 3 in}
    expect: {barrier.weight: 0.525 klf, barrier.centroid: 8.4444 in}

  outline that is wider at the top:
    cite: Geometry
    like: single slope by its outline
    given: {barrier.top_width: 18 in}
    expect: {barrier.outline: fail}

  outline too thin at the top for its bars to yield:
    cite: AASHTO 5.6.2.1
    like: single slope by its outline
    given: {barrier: {top_width: 4 in, vertical_bars: '#6 @ 4 in'}}
    expect: {barrier.outline: out_of_range}

  outline just thick enough at the top for its bars to yield:
    cite: AASHTO 5.6.2.1
    like: outline too thin at the top for its bars to yield
    given: {barrier.top_width: 6.25 in}
    expect: {barrier.outline: pass}

  thickened overhang:
    cite: Statics, by a separate calculation
    independent: yes
    like: single slope by its outline
    given: {overhang.thickening: 2 in}
    expect:
      overhang.toe.t: 11 in
      overhang.flange.t: 11 in
      overhang.flange.M_DC: 2.4896 kip*ft/ft
      first_bay.M_DC: 2.58 kip*ft/ft
      first_bay.d: 6.1875 in

  posts and rails of the Austroads example:
    cite: Austroads AP-G108-25 Example 2, through a public implementation
    given:
      barrier: {kind: post and beam, height: 1300 mm, L_t: 1.2 m}
      barrier.rail: {M_p: 72.4 kN*m, height: 925 mm}
      barrier.post: {M_post: 103 kN*m, spacing: 3.0 m}
    expect:
      barrier.rail.R_N[1]: 241 kN
      barrier.rail.R_N[2]: 231 kN
      barrier.rail.R_N[3]: 228 kN
      barrier.rail.R_N[4]: 285 kN
      barrier.rail.R_N[5]: 319 kN
      barrier.rail.R_N[6]: 378 kN
      barrier.rail.R: 228 kN

  posts closer than half the force is long:
    cite: AASHTO A13.3.2, by a separate calculation
    independent: yes
    given:
      barrier: {kind: post and beam, height: 50 in, test_level: TL-5}
      barrier.rail: {M_p: 150 kip*ft, height: 42 in}
      barrier.post: {M_post: 100 kip*ft, spacing: 3 ft}
    expect: {barrier.rail.N_first: 2, barrier.rail.R: 191.6 kip, barrier.rail.R_end: 125.89 kip, barrier.rail.strength: pass}

  weak posts under a long force:
    cite: AASHTO A13.3.2, by a separate calculation
    independent: yes
    like: posts closer than half the force is long
    given: {barrier: {L_t: 20 ft, rail.M_p: 92.5 kip*ft, post.M_post: 35 kip*ft, post.spacing: 2 ft}}
    expect: {barrier.rail.N_first: 6, barrier.rail.N_last: 17, barrier.rail.R: 149 kip}

  steel rail:
    cite: AASHTO A13.3.2 and A13.4.3, by a separate calculation
    independent: yes
    given:
      deck: {thickness: 9 in, wearing_course: 0 in, top_cover: 2.5 in, bottom_cover: 1 in, overhang: 4 ft, fc: 4 ksi}
      deck.future_wearing_surface: 25 psf
      girders: {type: steel, count: 4, spacing: 9 ft, flange_width: 16 in}
      bars: {top: '#5 @ 6 in', top_hooked: yes, bottom: '#5 @ 6 in'}
      barrier: {kind: post and beam, test_level: TL-3, height: 34 in, setback: 3 in, base_width: 16 in, weight: 0.08 klf}
      barrier.rail: {M_p: 60 kip*ft, height: 27 in}
      barrier.post: {M_post: 40 kip*ft, spacing: 6.25 ft, plate_width: 14 in, bolt_reach: 10 in}
      barrier.post.flange_area: 1.56 in^2
      barrier.post.fy: 36 ksi
      barrier.post.depth: 5.7 in
    expect:
      barrier.centroid: 11 in
      barrier.post.P_p: 17.778 kip
      barrier.rail.R: 55.191 kip
      barrier.rail.R_end: 37.46 kip
      barrier.rail.strength: fail
      barrier.rail.resultant_height: pass
      barrier.rail.details: review
      barrier.continuous: no
      overhang.interior.T: 8.8889 kip/ft
      overhang.interior.M_collision: 20 kip*ft/ft
      overhang.end.M_collision: 25.263 kip*ft/ft
      overhang.interior.toe.M_u: 20.124 kip*ft/ft
      overhang.interior.flange.T: 2.8444 kip/ft
      overhang.interior.flange.M_u: 7.7267 kip*ft/ft
      overhang.strength.M_LL: 5.9457 kip*ft/ft
      overhang.post.V_u: 56.16 kip
      overhang.post.V_n: 61.885 kip
      overhang.post.punching: pass
      barrier.interior.strength: not_applicable
      barrier.interface.shear: not_applicable
      barrier.anchorage: not_applicable
      barrier.solid_parapet: not_applicable

  steel rail that runs past the joints:
    cite: AASHTO A13.3.2 and A13.4.3, by a separate calculation
    independent: yes
    like: steel rail
    given: {barrier.rail.free_ends: no, barrier.post.end_distance: 12 in}
    expect:
      barrier.rail.strength: pass
      overhang.end.M_collision: 20 kip*ft/ft
      overhang.end.flange.M_collision: 8.4956 kip*ft/ft
      overhang.vertical.M_v: 1.1338 kip*ft/ft
      overhang.post.V_n: 89.188 kip

  steel rail far from any joint:
    cite: AASHTO A13.4.3.2, by a separate calculation
    independent: yes
    like: steel rail
    given: {barrier.post.end_distance: 4 ft}
    expect: {overhang.post.V_n: 91.918 kip}

  steel rail with heavy posts:
    cite: AASHTO A13.4.3.2, by a separate calculation
    independent: yes
    like: steel rail
    given: {barrier.post.flange_area: 4 in^2}
    expect: {overhang.post.punching: fail, overhang.governing_case: 2.3269}

  deep posts on long, narrow plates:
    cite: AASHTO A13.4.3.2, by a separate calculation
    independent: yes
    like: steel rail far from any joint
    given: {barrier.post: {plate_width: 24 in, bolt_reach: 8 in, depth: 12 in}}
    expect:
      overhang.post.v_c: 0.21067 ksi
      overhang.post.b_o: 60 in
      overhang.post.b_o[closed, far from the edge]: 108 in

  steel rail in front of a sidewalk:
    cite: AASHTO A13.4.3, by a separate calculation
    independent: yes
    like: steel rail
    given:
      barrier.post.end_distance: 4 ft
      sidewalk: {layout: behind the railing, width: 6 ft}
    expect:
      barrier.inboard: yes
      overhang.post.V_n: 156.53 kip
      overhang.inboard.w_v: 0.78125 klf

  parapet with a rail:
    cite: AASHTO A13.3.3, by a separate calculation
    independent: yes
    like: single slope by its outline
    given:
      barrier: {kind: parapet with rail, height: 27 in, base_width: 12 in, top_width: 12 in}
      barrier.rail: {M_p: 30 kip*ft, height: 42 in, weight: 0.03 klf}
      barrier.post: {M_post: 15 kip*ft, spacing: 8 ft}
    expect:
      barrier.interior.with_rail.R_span: 169.44 kip
      barrier.interior.with_rail.Y_span: 30.4 in
      barrier.interior.with_rail.R_post: 141.21 kip
      barrier.interior.with_rail.Y_post: 30.064 in
      barrier.interior.with_rail.strength: pass
      barrier.end.with_rail.R_span: 71.418 kip
      barrier.end.with_rail.Y_span: 28.008 in
      barrier.end.with_rail.R_post: 64.751 kip
      barrier.end.with_rail.Y_post: 30.892 in
      barrier.rail.resultant_height: fail
      barrier.exposed_height: 42 in
      barrier.interior.strength: not_applicable
      barrier.interior.V_ct: 11.642 kip/ft
      barrier.end.V_ct: 9.7017 kip/ft
      overhang.interior.T: 11.642 kip/ft
      overhang.end.T: 9.7017 kip/ft
      overhang.interior.M_collision: 14.662 kip*ft/ft
      overhang.flange.M_DC: 1.8587 kip*ft/ft

  parapet that is weaker than its posts:
    cite: AASHTO A13.3.3, by a separate calculation
    independent: yes
    like: parapet with a rail
    given: {barrier.rail.free_ends: no, barrier.post.M_post: 60 kip*ft}
    expect:
      barrier.end.with_rail.R_span: 105.02 kip
      barrier.end.with_rail.P_p: 42.826 kip
      barrier.end.with_rail.R_post: 59.668 kip
      barrier.end.with_rail.Y_post: 42 in
      overhang.end.T: 14.266 kip/ft

  rail on a parapet, with posts closer than half the force is long:
    cite: AASHTO A13.3.3
    like: parapet with a rail
    given: {barrier.L_t: 4.2 ft, barrier.post.spacing: 2 ft}
    expect: {barrier.interior.with_rail.strength: out_of_range}
