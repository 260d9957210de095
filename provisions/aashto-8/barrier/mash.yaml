# MASH forces are no part of any edition. The research derived them for barriers on moment slabs.
# What we have no source for is asked of the job.

topic: Railing design forces
order: 105
calculation: overhang

where:
  is_MASH: barrier.crash_standard == "MASH"
  is_listed: barrier.test_level in ("TL-3", "TL-4", "TL-5")

provisions:
  barrier.mash.forces:
    title: Design forces for railings tested to MASH
    cite: NCHRP Web-Only Document 326
    via: one public source
    note: Texas A&M put TL-4 at 80 kip in 2011, with a height of 36 in. If the owner asks for that, give barrier.F_t.
    columns:
      level: [TL-3, TL-4, TL-5]
      barrier: [any, least height, taller]
      F_t: kip
      H_e: in
    table: |
      level, barrier,      F_t, H_e
      TL-3,  any,          70,  24
      TL-4,  least height, 70,  25
      TL-4,  taller,       80,  30
      TL-5,  least height, 160, 34
      TL-5,  taller,       260, 43

  barrier.mash.H_min:
    title: Least height of the railing, under MASH
    cite: NCHRP Web-Only Document 326
    via: two public sources
    unit: in
    cases:
      TL-3: {when: test_level == "TL-3", via: one public source, formula: 32 in}
      TL-4: {when: test_level == "TL-4", formula: 36 in}
      TL-5: {when: test_level == "TL-5", formula: 42 in}
      any other level: owner_H_min

  barrier.mash.row:
    title: Height class of the barrier, under MASH
    cite: NCHRP Web-Only Document 326
    via: one public source
    note: Beside a raised sidewalk, the height above the roadway decides, which gives the greater force.
    symbol: class
    gives: [any, least height, taller]
    cases:
      TL-3: {when: test_level == "TL-3", value: any}
      above the least height: {when: overall_height + lift - recess > barrier.mash.H_min, value: taller}
      no higher: least height

  barrier.mash.F_t:
    title: Transverse force, under MASH
    cite: NCHRP Web-Only Document 326
    via: one public source
    unit: kip
    cases:
      TL-3 to TL-5:
        when: is_listed
        lookup: barrier.mash.forces
        match: {level: test_level, barrier: row}
        read: F_t
      any other level: owner_F_t

  barrier.mash.H_e:
    title: Height of the transverse force above the roadway, under MASH
    cite: NCHRP Web-Only Document 326
    via: one public source
    unit: in
    cases:
      TL-3 to TL-5:
        when: is_listed
        lookup: barrier.mash.forces
        match: {level: test_level, barrier: row}
        read: H_e
      any other level: owner_H_e

  barrier.mash.L_t:
    title: Length that the transverse force acts on, under MASH
    cite: Project data
    symbol: L_t,MASH
    input: ft
    plausible: 1 ft to 20 ft

  barrier.mash.F_L:
    title: Longitudinal force, under MASH
    cite: Project data
    symbol: F_L,MASH
    input: kip
    plausible: 1 kip to 500 kip

  barrier.mash.F_v:
    title: Vertical force, under MASH
    cite: Project data
    symbol: F_v,MASH
    input: kip
    plausible: 1 kip to 500 kip

  barrier.mash.L_v:
    title: Length that the vertical force acts on, under MASH
    cite: Project data
    symbol: L_v,MASH
    input: ft
    plausible: 5 ft to 100 ft

  barrier.mash.owner_F_t:
    title: Transverse force, under MASH at TL-1, TL-2 or TL-6
    cite: Project data
    symbol: F_t,MASH
    input: kip
    plausible: 1 kip to 500 kip

  barrier.mash.owner_H_e:
    title: Height of the transverse force, under MASH at TL-1, TL-2 or TL-6
    cite: Project data
    symbol: H_e,MASH
    input: in
    plausible: 12 in to 120 in

  barrier.mash.owner_H_min:
    title: Least height of the railing, under MASH at TL-1, TL-2 or TL-6
    cite: Project data
    symbol: H_min,MASH
    input: in
    plausible: 12 in to 120 in

  barrier.mash.type_S_M_w:
    title: Resistance of the 36 in. Type S about its vertical axis, worked back from the listed end region
    cite: AASHTO A13.3.1
    via: public implementations
    note: >-
      MnDOT lists yield lines for a force 3.5 ft long. It does not print M_w, which holds for any
      length. The interior region's listed values give 1.4 % more.
    topic: Flexural resistance of the barrier
    symbol: M_w,std
    unit: kip*ft
    formula: R_w * (R_w * barrier.height / (2 * M_c) - 3.5 ft) / 2
    where:
      R_w: barrier.end.R_w_listed
      M_c: barrier.end.M_c_listed

  barrier.mash.adoption:
    title: Use of the MASH forces
    cite: NCHRP Web-Only Document 326
    via: one public source
    applies_if: is_MASH
    review: >-
      These forces are research, derived for barriers on moment slabs, and no part of AASHTO. Confirm
      that the owner has adopted them, and that this railing has passed MASH at this test level. Only
      the `overhang` calculation applies them. An agency's standard bars, and the level that it lists
      for a railing, may rest on NCHRP 350.
