title: Deck on W50G girders at 9 ft
rules: wsdot-2006
calculations: [interior, overhang, piers, protection, detailing]
deck:
  thickness: 8 in
  protection_system: System 1
  overhang: 3'-6"
  skew: 0 deg
  fc: 4 ksi
  future_wearing_surface: 25 psf
  post_tensioned: no
  precast_members: no
girders:
  type: precast I
  count: 5
  spacing: 9'-0"
  flange_width: 20 in
  web_width: 6 in
  depth: 50 in
barrier:
  type: INDOT FC             # our copy of the manual has no barrier, so this F shape stands in
  setback: 2 in
  centroid: 10 in
  continuous: yes
  length: 60 ft              # between joints that cut its horizontal bars
bars:
  top: '#5 @ 5 in'
  bottom: '#5 @ 7 in'
  top_longitudinal: '#4 @ 12 in'
  bottom_longitudinal: '#4 @ 6 in'
  top_hooked: yes
  overhang_added: '#5 @ 10 in'
  overhang_added_hooked: yes
  overhang_added_reach: 30 in  # into the first bay, from the centerline of the outer girder
  overhang_end_reach: 30 in
  hooks_confined: yes
  pier_top: '#4 @ 12 in'
  pier_added: '#7 @ 12 in'
  pier_bottom: '#6 @ 6 in'
piers:
  continuity_counted: no
  A_s_moment: 1.45 in^2/ft   # from the girders' own design
  bar_length: 54 ft
  cut_off: 20 %
