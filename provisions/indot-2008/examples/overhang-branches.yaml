examples:
  straight bars, with the right yield line:
    cite: INDOT 61-5.02(02), by a separate calculation
    independent: yes
    like: yield line
    expect:
      overhang.eta: 1.1025
      overhang.toe.l_available: 13.5 in
      barrier.hairpin.l_available: 19.00 in
      overhang.interior.T: 4.645 kip/ft
      overhang.interior.flange.phi_M_n: 25.268 kip*ft/ft
      overhang.interior.toe.M_u: 18.855 kip*ft/ft
      overhang.interior.toe.A_st: 1.054 in^2/ft
      overhang.interior.toe.phi_M_n: 15.994 kip*ft/ft
      overhang.interior.toe.flexure: fail
      overhang.interior.toe.l_required: 16.790 in
      overhang.interior.toe.development: fail
      overhang.interior.cut_off.M_ext: 22.315 kip*ft/ft
      overhang.interior.cut_off.x_0: 2.2845 ft
      overhang.added_bars_anchorage: review
      overhang.coping: review
      overhang.other_railing: not_applicable
      overhang.edge_beam: not_applicable
      bars.coating_limit: pass

  near a joint:
    title: The manual's bars are not enough in the end region, which it leaves to the designer
    cite: INDOT 61-5.02(02), by a separate calculation
    independent: yes
    like: yield line
    expect:
      overhang.end.F: 67.036 kip
      overhang.end.F[governs]: all that the barrier resists
      overhang.end.T: 8.878 kip/ft
      overhang.end.M_collision: 24.402 kip*ft/ft
      overhang.end.flange.M_u: 30.217 kip*ft/ft
      overhang.end.flange.phi_M_n: 24.137 kip*ft/ft
      overhang.end.flange.flexure: fail
      overhang.end.toe.l_required: 22.5 in
      overhang.end.cut_off.length: 51.460 in

  too much top steel:
    cite: INDOT 61-5.02(02), by a separate calculation
    independent: yes
    like: yield line
    given: {bars.top: '#6 @ 4 in', bars.overhang_added: '#6 @ 4 in'}
    expect:
      overhang.interior.flange.f_s: 44.531 ksi
      overhang.interior.flange.M_n: 36.094 kip*ft/ft
      overhang.interior.flange.maximum_steel: fail
      overhang.interior.cut_off.x_0: 0 ft
      overhang.interior.cut_off.length: 20.333 in   # 0.4 x 0.75 x 60 x 1.5 - 20 / 3

  tension beyond the steel:
    cite: INDOT 61-5.02(02), by reading
    independent: yes
    like: yield line
    given: {overhang.interior.T: 100 kip/ft}
    expect:
      overhang.interior.flange.phi_M_n: 0 kip*ft/ft
      overhang.interior.flange.flexure: fail
      overhang.interior.toe.development: out_of_range

  bars near joints alone, in a deep slab:
    cite: INDOT 61-5.02(02), by arithmetic
    independent: yes
    like: yield line
    given: {deck.thickness: 13 in, bars.overhang_added: none, bars.overhang_end: '#5 @ 6 in'}
    expect:
      overhang.interior.cut_off.length: not_applicable
      overhang.end.cut_off.extension: 10.1875 in
      overhang.end.cut_off.l_d: 22.5 in

  added bars in a wide bay:
    cite: INDOT 61-5.02(02), by arithmetic
    independent: yes
    like: yield line
    given: {girders.spacing: 15 ft, bars.top: '#4 @ 6 in', bars.overhang_added: '#4 @ 6 in'}
    expect: {overhang.interior.cut_off.extension: 8.000 in}

  important bridge with a post and beam railing:
    cite: INDOT 61-5.01 and 61-5.02, by arithmetic
    independent: yes
    given:
      loads: {eta_R: 1.10, eta_I: 1.10}
      barrier.continuous: no
      railing.type: TX
      deck.thickness: 8 in
      bars.coating: uncoated
    expect:
      overhang.eta: 1.210
      overhang.edge_beam: review
      empirical.min_overhang: 24 in
      bars.coating_limit: fail

  a railing that is not the barrier checked:
    cite: INDOT 61-5.02(02), by reading
    independent: yes
    given: {barrier.type: INDOT FC, railing.type: FT}
    expect: {overhang.other_railing: review}

  overhang limited by beam depth:
    title: The manual's own overhang is wider than it advises
    cite: INDOT 61-5.02(01), by arithmetic
    independent: yes
    like: overhang under dead and live load
    expect: {overhang.max_width: 45.90 in, overhang.width_limit: fail}

  overhang limited by spacing:
    cite: INDOT 61-5.02(01), by arithmetic
    independent: yes
    given:
      deck.overhang: 43 in
      girders: {type: steel, spacing: 8 ft, web_depth: 60 in}
    expect: {overhang.max_width: 43.20 in, overhang.width_limit: pass}

  overhang limited by web depth:
    cite: INDOT 61-5.02(01), by arithmetic
    independent: yes
    like: overhang limited by spacing
    given: {girders.web_depth: 48 in}
    expect: {overhang.max_width: 40.80 in}

  widest overhang:
    cite: INDOT 61-5.02(01), by arithmetic
    independent: yes
    like: overhang limited by spacing
    given: {girders.spacing: 12 ft, girders.web_depth: 84 in}
    expect: {overhang.max_width: 60 in}

  overhang of a box beam:
    cite: INDOT 61-5.02(01), by arithmetic
    independent: yes
    given:
      deck.overhang: 49 in
      girders: {type: concrete box, spacing: 10 ft, flange_width: 48 in}
    expect: {overhang.max_width: 48 in, overhang.box_limit: fail}

  thickened near a joint:
    title: Two more inches carry the end zone, and leave the interior as it is
    cite: INDOT 61-5.02(02), by a separate calculation
    independent: yes
    like: yield line
    given: {overhang.end.thickening: 2 in}
    expect:
      barrier.M_c_base: 30.447 kip*ft/ft
      overhang.end.M_collision: 24.402 kip*ft/ft
      overhang.below: 7.5 in
      overhang.interior.flange.d: 5.1875 in
      overhang.end.toe.d: 7.1875 in
      overhang.end.toe.M_u: 27.527 kip*ft/ft
      overhang.end.flange.M_u: 30.520 kip*ft/ft
      overhang.end.flange.phi_M_n: 35.427 kip*ft/ft
      overhang.end.flange.flexure: pass
      overhang.end.cut_off.M_ext: 31.338 kip*ft/ft
      overhang.end.extent: review

  weight of a deep end beam:
    title: The collision is left out, so that the weight shows
    cite: INDOT 61-5.02(02), by a separate calculation
    independent: yes
    like: yield line
    given: {overhang.end: {thickening: 24 in, M_collision: 0 kip*ft/ft}}
    expect:
      overhang.end.toe.M_u: 1.0260 kip*ft/ft
      overhang.end.flange.M_u: 6.9499 kip*ft/ft
      overhang.end.cut_off.M_ext: 8.7096 kip*ft/ft

  upright wall near a joint:
    title: Step 8 asks more of the deck than the base of the wall resists
    cite: INDOT 61-5.02(02), by a separate calculation
    independent: yes
    given:
      barrier: {type: BR221, base_width: 9 in, M_w: 20 kip*ft}
    expect:
      overhang.end.M_collision: 19.496 kip*ft/ft
      overhang.end.M_base: 16.553 kip*ft/ft
      overhang.end.extent: not_applicable

  closer wall bars near a joint:
    cite: INDOT 61-5.02(02), by a separate calculation
    independent: yes
    like: yield line
    given: {barrier.end.M_c: 24 kip*ft/ft}
    expect: {overhang.end.M_base: 38.059 kip*ft/ft}

  light bars across the joint:
    cite: INDOT 61-5.02(02), by reading
    independent: yes
    like: yield line
    given: {barrier.dowel_bars: '#4 @ 12 in'}
    expect: {overhang.end.M_base: 19.2 kip*ft/ft, overhang.end.M_collision: 24.402 kip*ft/ft}

  too much steel at the barrier face alone:
    title: A taper deepens the girder section more
    cite: INDOT 61-5.02(02), by a separate calculation
    independent: yes
    like: yield line
    given:
      overhang.taper: 2 in
      bars: {top: '#5 @ 5 in', overhang_added: '#5 @ 5 in', top_hooked: yes, overhang_added_hooked: yes}
    expect:
      overhang.interior.flange.maximum_steel: pass
      overhang.interior.toe.depth_ratio: 0.4340
      overhang.interior.toe.maximum_steel: fail

  standard railing on a thin deck:
    cite: INDOT 61-5.02(02), by arithmetic
    independent: yes
    given: {deck: {thickness: 7 in, fc: 4 ksi}, barrier.type: INDOT FC}
    expect: {barrier.hairpin.l_available: 18.00 in, barrier.hairpin.development: pass}

  another agency's railing with short ties:
    cite: INDOT 61-5.02(02), by reading
    independent: yes
    given: {deck: {thickness: 8 in, fc: 4 ksi}, barrier: {type: T221, hairpin.leg: 4 in}}
    expect: {barrier.hairpin.development: fail, barrier.anchorage: fail}

  hairpins of a given embedment:
    cite: INDOT 61-5.02(02), by arithmetic
    independent: yes
    like: yield line
    given: {barrier.dowel_embedment: 14 in}
    expect:
      barrier.hairpin.development: fail
      barrier.anchorage: fail
      barrier.anchorage[demand]: 14.40 in

  ties that end in a hook:
    title: A hook has its own depth, and no hairpin's leg stands for it
    cite: INDOT 61-5.02(02), by reading
    independent: yes
    like: yield line
    given: {barrier.dowel_end: hook}
    expect: {barrier.hairpin.development: not_applicable, barrier.anchorage: review}
