rules: rows
span:
  L: 20 ft
  bars: '3 #8'
  loads: [{P: 10 kip, a: 8 ft}]
  stations: [5 ft, 8 ft]
