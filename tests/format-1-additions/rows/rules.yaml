provisions:
  sizes:
    cite: Manual Table 1
    columns: {size: whole number, area: in^2}
    of_bars: [area]
    table: |
      size, area
      8, 0.79
  span.L: {cite: Data, input: ft}
  span.bars: {cite: Data, input: bar count}
  span.loads: {cite: Data, input: list, columns: {P: kip, a: ft}}
  span.stations: {cite: Data, input: list, columns: {x: ft}}
  span.d:
    cite: Manual 1
    unit: in
    where: {S: span.L as ft}
    formula: round_up((S + 17) / 3, 0.25 in)
  span.M:
    cite: Statics
    unit: kip*ft
    for_each: span.stations
    formula: sum(loads.P * min(x, loads.a) * (span.L - max(x, loads.a)) / span.L)
  span.strength:
    cite: Manual 2
    for_each: span.stations
    require: M <= count(bars) * area(bars) * 60 ksi * 0.8 * d
drawings:
  moments: {draw: plot, at: span.M, with: {x: span.stations.x, y: span.M}}
