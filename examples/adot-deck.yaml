title: Arizona deck on precast girders, with a 32 in. F shape barrier
rules: adot-2011
deck:
  thickness: 8.5 in            # with its 1/2 in. wearing surface; the overhang is 1 in. thicker
  overhang: 3'-6"
  skew: 0 deg
  future_wearing_surface: 25 psf
girders:
  type: precast I
  count: 6
  spacing: 8'-6"
  flange_width: 40 in
  web_width: 6 in
barrier:
  type: SD 1.01                # the guidelines list its resistances; the rest is this job's own
  base_width: 17 in
  setback: 0 in
  weight: 0.355 klf
  centroid: 11 in
  fc: 4 ksi
  cover: 2 in
  vertical_bars: '#5 @ 12 in'
  dowel_embedment: 22 in
  length: 100 ft
bars:
  top: '#5 @ 5 in'
  top_hooked: yes
  bottom: '#5 @ 6 in'
  top_longitudinal: '#5 @ 12 in'
  bottom_longitudinal: '#5 @ 8 in'
