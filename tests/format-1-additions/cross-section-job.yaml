rules: [aashto-10, mndot-2017]
live_load.method: strip analysis
deck:
  thickness: 9 in
  skew: 0 deg
  asphalt_thickness: 2 in
  line_loads:
    - {name: median barrier, x: 17 ft, weight: 0.6 klf}
  area_loads:
    - {name: raised median, start: 15 ft, end: 19 ft, weight: 75 psf}
girders: {type: steel tub, spacings: [9 ft, 10'-6", 9 ft], flange_width: 16 in}
barrier: {base_width: 16 in, setback: 2 in, centroid: 9 in, weight: 0.45 klf}
left:
  deck.overhang: 3'-6"
right:
  deck.overhang: 2'-6"
  barrier: {weight: 0.55 klf}
