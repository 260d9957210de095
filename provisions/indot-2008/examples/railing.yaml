examples:
  outside of a curve governs:
    cite: INDOT 61-6.01, by arithmetic on made-up chart readings
    independent: yes
    given:
      road: {design_speed: 45 mph, class: state highway}
      traffic.construction_AADT: 4000
      railing.left: {K_g: 1.25, K_c: 1, K_s: 1.2, TL_4.start: 6001, TL_5.start: 30000}
      railing.right: {K_g: 1.25, K_c: 2, K_s: 1.2, TL_4.start: 12000, TL_5.start: 30000}
    expect:
      railing.left.adjusted_AADT: 6000
      railing.right.adjusted_AADT: 12000
      railing.left.level: 2
      railing.right.level: 4
      railing.required_level: 4
      railing.performance_level: PL-2
      railing.permitted: "FC, TR, CF-1, PS-1, PF-1, or a TL-5 type"
      railing.deferral: not_applicable
      railing.TL_6: review

  heavy traffic:
    cite: INDOT 61-6.01, by arithmetic on made-up chart readings
    independent: yes
    like: outside of a curve governs
    given: {road.design_speed: 65 mph, railing.left.K_c: 5}
    expect:
      railing.left.level: 5
      railing.required_level: 5
      railing.performance_level: PL-3
      railing.permitted: "FT, TF-2"

  minor rehabilitation:
    cite: INDOT 61-6.01, by arithmetic on made-up chart readings
    independent: yes
    like: heavy traffic
    given: {railing.existing_kept: yes}
    expect: {railing.required_level: 4, railing.deferral: review}

  beyond the charts:
    cite: INDOT 61-6.01, by arithmetic on made-up chart readings
    independent: yes
    like: heavy traffic
    given: {road.design_speed: 66 mph}
    expect: {railing.required_level: out_of_range}

  below the charts:
    cite: INDOT 61-6.01, by arithmetic on made-up chart readings
    independent: yes
    like: heavy traffic
    given: {road.design_speed: 29 mph}
    expect: {railing.required_level: out_of_range}

  light traffic:
    cite: INDOT 61-6.01, by arithmetic on made-up chart readings
    independent: yes
    like: outside of a curve governs
    given: {road.design_speed: 30 mph, traffic.construction_AADT: 1000}
    expect:
      railing.required_level: 2
      railing.performance_level: PL-1
      railing.permitted: "TS-1, PF-2, PS-2, TX, or a TL-4 or TL-5 type"

  light traffic on a fast state highway:
    cite: INDOT 61-6.01, by arithmetic on made-up chart readings
    independent: yes
    like: light traffic
    given: {road.design_speed: 46 mph}
    expect: {railing.required_level: 4}

  light traffic on a local road:
    cite: INDOT 61-6.01, by arithmetic on made-up chart readings
    independent: yes
    like: light traffic
    given: {road.design_speed: 55 mph, road.class: local road}
    expect: {railing.required_level: 2}

  light traffic on a fast local road:
    cite: INDOT 61-6.01, by arithmetic on made-up chart readings
    independent: yes
    like: light traffic
    given: {road.design_speed: 56 mph, road.class: local road}
    expect: {railing.required_level: 4}

  between two charts:
    cite: INDOT 61-6.01, by arithmetic on made-up chart readings
    independent: yes
    given:
      road.design_speed: 35 mph
      railing.left.TL_4: {start_30: 9000, start_40: 5000}
      railing.left.TL_5: {start_30: 90000, start_40: 60000}
      railing.right.TL_4: {start_30: 8000, start_40: 4000}
      railing.right.TL_5: {start_30: 80000, start_40: 50000}
    expect:
      railing.left.TL_4.start: 7000
      railing.left.TL_5.start: 75000
      railing.right.TL_4.start: 6000
      railing.right.TL_5.start: 65000

  railing TS-1:
    cite: INDOT Figure 61-6B
    given: {railing.type: TS-1, transition.road_nearby: no}
    expect:
      railing.level: 2
      railing.height: 2 ft 9 in
      transition.type: no transition
      transition.guardrail: TGS-1

  railing PF-2:
    cite: INDOT Figure 61-6B
    given: {railing.type: PF-2, transition.road_nearby: no}
    expect:
      railing.level: 2
      railing.height: 3 ft 6 in
      transition.type: TPF-2
      transition.guardrail: TGB

  railing PS-2:
    cite: INDOT Figure 61-6B
    given: {railing.type: PS-2, transition.road_nearby: no}
    expect:
      railing.level: 2
      railing.height: 3 ft 6 in
      transition.type: TPS-2
      transition.guardrail: TGB

  railing TX:
    cite: INDOT Figure 61-6B
    given: {railing.type: TX, transition.road_nearby: no}
    expect:
      railing.level: 2
      railing.height: 3 ft 6 in
      transition.type: TTX
      transition.guardrail: TGB

  railing FC:
    cite: INDOT Figure 61-6B
    given: {railing.type: FC, transition.road_nearby: no}
    expect:
      railing.level: 4
      railing.height: 2 ft 9 in
      transition.type: TBC
      transition.guardrail: TGB

  railing TR:
    cite: INDOT Figure 61-6B
    given: {railing.type: TR, transition.road_nearby: no}
    expect:
      railing.level: 4
      railing.height: 2 ft 10 in
      transition.type: no transition
      transition.guardrail: TGB

  railing CF-1:
    cite: INDOT Figure 61-6B
    given: {railing.type: CF-1, transition.road_nearby: no}
    expect:
      railing.level: 4
      railing.height: 2 ft 11 in
      transition.type: no transition
      transition.guardrail: TGT

  railing PS-1:
    cite: INDOT Figure 61-6B
    given: {railing.type: PS-1, transition.road_nearby: no}
    expect:
      railing.level: 4
      railing.height: 3 ft 6 in
      transition.type: TPS-1
      transition.guardrail: TGB

  railing PF-1:
    cite: INDOT Figure 61-6B
    given: {railing.type: PF-1, transition.road_nearby: no}
    expect:
      railing.level: 4
      railing.height: 4 ft 2 in
      transition.type: TPF-1
      transition.guardrail: TGB

  railing FT:
    cite: INDOT Figure 61-6B
    given: {railing.type: FT, transition.road_nearby: no}
    expect:
      railing.level: 5
      railing.height: 3 ft 9 in
      transition.type: TBT
      transition.guardrail: TGB

  railing TF-2:
    cite: INDOT Figure 61-6B
    given: {railing.type: TF-2, transition.road_nearby: no}
    expect:
      railing.level: 5
      railing.height: 4 ft 2 in
      transition.type: PBT
      transition.guardrail: TGB

  railing of the required level:
    cite: INDOT 61-6.02, by reading
    independent: yes
    given: {railing.type: FC, railing.required_level: 4, barrier.test_level: TL-4}
    expect:
      railing.strong_enough: pass
      railing.details: review
      railing.construction: review
      railing.approval: not_applicable

  railing below the required level:
    cite: INDOT 61-6.02, by reading
    independent: yes
    like: railing of the required level
    given: {railing.type: TS-1, road.class: local arterial}
    expect: {railing.strong_enough: fail, railing.local_only: fail}

  design forces below the required level:
    cite: INDOT 61-6.02, by reading
    independent: yes
    like: railing of the required level
    given: {railing.type: TR, barrier.test_level: TL-3, railing.replaces_aluminum: no}
    expect: {railing.strong_enough: fail, railing.retrofit_only: fail}

  railing that is not standard:
    cite: INDOT 61-6.02(02), by reading
    independent: yes
    like: railing of the required level
    given: {railing.type: other, sidewalk.layout: in front of the railing}
    expect:
      railing.level: 4
      railing.approval: review
      railing.height: missing
      sidewalk.crash_test: review
      transition.type: special design

  sidewalk beside slow traffic:
    cite: INDOT 61-6.02(03) and 61-7.01, by reading
    independent: yes
    given:
      railing.type: PS-1
      road.design_speed: 45 mph
      sidewalk: {layout: in front of the railing, width: 5 ft, bicycles: permitted}
    expect:
      sidewalk.separation: not_applicable
      sidewalk.mounting: pass
      sidewalk.pedestrian_need: review
      sidewalk.bicycle_need: review
      sidewalk.usual_curb_height: 8 in

  narrow sidewalk beside fast traffic:
    cite: INDOT 61-6.02(03), by reading
    independent: yes
    like: sidewalk beside slow traffic
    given: {road.design_speed: 46 mph, sidewalk.width: 4.9 ft}
    expect: {sidewalk.separation: fail, sidewalk.mounting: fail}

  deck railing on a sidewalk:
    cite: INDOT 61-6.02(03), by reading
    independent: yes
    like: sidewalk beside slow traffic
    given: {railing.type: FC}
    expect: {sidewalk.mounting: fail}

  sidewalk railing on a deck:
    cite: INDOT Figure 61-6B, by reading
    independent: yes
    like: sidewalk beside slow traffic
    given: {sidewalk.layout: no sidewalk}
    expect: {sidewalk.mounting: fail}

  shielded sidewalk:
    cite: INDOT 61-6.02(03) and 61-6.06(01), by reading
    independent: yes
    given:
      railing.type: FT
      road.design_speed: 50 mph
      sidewalk: {layout: behind the railing, bicycles: bicycle path, outer_railing_height: 42 in}
    expect:
      sidewalk.separation: pass
      sidewalk.mounting: pass
      sidewalk.min_railing_height: 42 in
      sidewalk.traffic_railing: pass
      sidewalk.outer_railing: pass
      sidewalk.shielded_details: review
      sidewalk.usual_curb_height: 0 in

  shielded sidewalk with a bicycle railing:
    cite: INDOT 61-6.02(03), by reading
    independent: yes
    like: shielded sidewalk
    given: {sidewalk.bicycles: bicycle railing warranted}
    expect:
      sidewalk.min_railing_height: 54 in
      sidewalk.traffic_railing: fail
      sidewalk.outer_railing: fail

  room for the transition:
    cite: INDOT 61-6.04, by reading
    independent: yes
    given:
      railing.type: FC
      bridge.end_bents: semi-integral
      transition: {road_nearby: yes, barrier_length: 25 ft, location: deck, post_clearance: 6 in}
    expect:
      transition.type: TBC
      transition.cramped: not_applicable
      transition.on_approach: not_applicable
      transition.on_deck: pass
      transition.corners: review

  no room for the transition:
    cite: INDOT 61-6.04, by reading
    independent: yes
    like: room for the transition
    given: {transition.barrier_length: 24.5 ft, transition.post_clearance: 5.9 in}
    expect: {transition.type: WBC, transition.cramped: review, transition.on_deck: fail}

  no room beside a truck railing:
    cite: INDOT 61-6.04, by reading
    independent: yes
    like: no room for the transition
    given: {railing.type: FT, transition.location: elsewhere}
    expect: {transition.type: special design, transition.approval: review}

  transition on a jointed deck:
    cite: INDOT 61-6.04(02), by reading
    independent: yes
    like: room for the transition
    given: {transition.road_nearby: no, bridge.end_bents: jointed}
    expect: {transition.on_approach: fail, transition.on_deck: fail}
