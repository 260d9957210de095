places:
  names: {north: north face, south: south face}
  may_differ: [face]
  told_apart: {wall.side: [wall.posts, north]}
provisions:
  wall.side: {cite: T, gives: [north, south], value: north}
  wall.posts: {cite: T, input: list, columns: {S: ft}, default: []}
  wall.count: {cite: T, input: whole number, required: yes, default: count(posts) + 1}
  wall.lines: {cite: T, columns: {x: ft, before: ft, after: ft}, formula: 'with_spans(mirrored(spaced_by(0 ft, posts), 30 ft))'}
  wall.bays:
    cite: T
    columns: {S: ft}
    rows:
      bay: {for_each: wall.lines, when: after > 0, S: after}
  face.wind: {cite: T, input: psf}
  face.end_bay:
    cite: T
    unit: ft
    cases:
      north: {when: wall.side == "north", formula: first(wall.bays.S)}
      south: last(wall.bays.S)
  face.holds: {cite: T, require: (wind - opposite.wind) * end_bay <= 1 klf}
  wall.wind: {cite: T, unit: psf, result: yes, formula: (north.face.wind + south.face.wind) / wall.count}
