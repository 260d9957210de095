title: INDOT 61-2.03 slab bridge
rules: indot-2008
calculations: [slab_bridge]
bridge:
  spans: [57.75 ft, 72 ft, 57.75 ft]
deck:
  width: 39 ft
  roadway_width: 36 ft
  skew: 0 deg
