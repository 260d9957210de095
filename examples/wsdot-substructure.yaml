# The two lateral runs are the example of 7.2.5. The other values are this job's own.
title: Pile springs and footing steel
rules: wsdot-2006
calculations: [pile_springs, component_shrinkage]
pile:
  shear: 25 kip              # first run: the head cannot turn
  deflection: 2.67 in
  induced_moment: 3830 kip*in
  moment: 3910 kip*in        # second run: the head cannot move
  rotation: 0.00845 rad
  induced_shear: 18.9 kip
  length: 60 ft
  area: 24.3 in^2
  E: 29000 ksi
  G: 11200 ksi
  J: 2700 in^4
component:
  type: footing
  width: 14 ft
  thickness: 4 ft
  fy: 60 ksi
  bars: '#6 @ 12 in'
