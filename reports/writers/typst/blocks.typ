// One function for each block of reports/document.py. Columns have their widths from Python, since
// an `auto` column is laid out twice.

#import "text.typ": *

#let letters-in(points) = calc.max(3, int((points - 8) / 5.2))

// A short lead, such as "here" or "ratio", stays on one line with its value.
#let gloss-of(pieces) = {
  let is-short = pieces.first().at("text", default: "").len() in range(1, 16)
  let held = if is-short { calc.min(2, pieces.len()) } else { 0 }
  if is-short { box(phrase(pieces.slice(0, held))) }
  phrase(pieces.slice(held))
}

#let marked(said, line) = if line.mark == "" { said } else {
  let mark = styled(line.mark, line.style)
  grid(columns: (1fr, line.mark_width * 1pt), align: (left, right + horizon), said, if line.style in ("strong", "soft") { text(0.85em, mark) } else { mark })
}

#let line-of(part, sticky: false) = {
  set text(soft) if part.aside
  let said = {
    if part.label != "" {
      emph(wrapping(part.label))
      if part.cite != "" { text(0.9em, soft)[ \[#wrapping(part.cite)\]] }
      [: ]
    }
    if part.parts != () {
      let (first, ..gloss) = part.parts
      if part.label != "" { if first.at("lines", default: ()).len() > 1 { linebreak() } else [#h(0.25em, weak: false)#box()] }
      piece(first)
      if first.at("text", default: none) == "" { phrase(gloss) }
      else if gloss != () { [#h(0.4em) ] + text(soft, gloss-of(gloss)) }
    }
  }
  block(spacing: 6pt, sticky: sticky or part.parts == (), inset: (left: part.depth * sheet.indent), marked(said, part))
}

#let band-of(band, padding) = {
  let limits = band.widths.map(width => letters-in(width) + 6)
  let cells(row, r) = for (c, cell) in row.enumerate() {
    let body = phrase(cell, limit: limits.at(c))
    (if (r, c) in band.marked { strong(body) } else { body },)
  }
  table(
    columns: band.widths.map(width => width * 1pt), align: (horizon + left,) + (horizon + right,) * (limits.len() - 1), stroke: 0.5pt + rule,
    inset: (x: sheet.padding, y: padding), fill: (_, y) => if y == 0 { wash },
    table.header(..cells(band.rows.first(), -1)),
    ..band.rows.slice(1).enumerate().map(((r, row)) => cells(row, r)).flatten(),
  )
}

#let rows-in(part) = part.bands.map(band => band.rows.len()).at(0, default: 0)

#let grid-of(part) = block(spacing: 5pt, breakable: rows-in(part) > 12, inset: (left: part.depth * sheet.indent), {
  set text(sheet.table_size)
  set par(leading: 0.35em)
  anchor(part.anchor)
  grid(columns: part.bands.map(band => band.widths.sum() * 1pt), column-gutter: sheet.gutter, ..part.bands.map(band => band-of(band, 2.3pt)))
})

#let part-of(part, sticky: false) = if part.kind == "Line" { line-of(part, sticky: sticky) } else { grid-of(part) }

// In lines, roughly.
#let height-of(part) = if part.kind == "Grid" { rows-in(part) } else {
  let of-piece(each) = if "lines" in each { each.lines.len() } else { each.text.len() / 80 }
  calc.max(1, part.parts.map(of-piece).sum(default: 0))
}

#let remarks-of(entry) = text(8.5pt, soft, (..if entry.note != "" { (wrapping(entry.note),) }, ..entry.remarks.map(each => emph(wrapping(each)))).join[ ])

// The rules of a step's margin and of its work.
#let ruled = ((bottom: 0.4pt + rule, left: none), (bottom: 0.4pt + rule, left: 0.4pt + rule))

#let entry-of(entry) = {
  let margin = {
    set par(leading: 0.4em)
    text(8.5pt, strong(wrapping(entry.cite, limit: 17)))
    if entry.via != "" { linebreak() + text(7.5pt, soft)[via #wrapping(entry.via, limit: 19)] }
  }
  let work = {
    block(below: 7pt, sticky: true, anchor(entry.anchor) + strong(wrapping(entry.title)) + [ #h(1fr) ] + box(inset: (left: 8pt), styled(entry.id, "code")))
    // A long step that breaks leaves no lone line at either side of the break.
    for (n, part) in entry.parts.enumerate() { part-of(part, sticky: n in (0, entry.parts.len() - 2) and n + 1 < entry.parts.len() and height-of(part) < 8) }
    if entry.note != "" or entry.remarks != () { block(above: 6pt, remarks-of(entry)) }
  }
  let body = grid(
    columns: (sheet.cite_column + sheet.gutter, 1fr),
    inset: ((y: 5pt, right: sheet.gutter), (y: 5pt, x: sheet.padding)),
    fill: (none, if entry.is_check { wash }),
    stroke: ruled,
    margin, work,
  )
  // A step stays on one sheet, unless it would leave much of the one before it empty.
  let is-tall = entry.parts.map(height-of).sum(default: 0) + entry.note.len() / 100 > 8
  block(spacing: 0pt, breakable: is-tall, body)
}

// A line whose label, equation and gloss flow as words do.
#let flowing(line, lead) = {
  let (first, ..gloss) = if line.parts == () { ((text: "", style: "", link: ""),) } else { line.parts }
  set text(soft) if line.aside
  marked(par(hanging-indent: sheet.indent, leading: 3.5pt, {
    lead
    if line.label != "" { emph(wrapping(line.label)) + if line.cite != "" { text(0.9em, soft)[ \[#wrapping(line.cite)\]] } + [: ] }
    piece(first)
    if gloss != () { [#h(0.5em, weak: false) ] + text(sheet.table_size, soft, phrase(gloss)) }
  }), line)
}

#let concise-of(entry) = {
  let title = anchor(entry.anchor) + wrapping(entry.title)
  let work = if entry.form == "row" {
    let (first, ..gloss) = entry.parts.first().parts
    set text(sheet.table_size)
    set par(leading: 0.35em)
    par(title + if gloss != () { [#h(0.4em) ] + text(soft, phrase(gloss)) } + [ ] + h(1fr) + box(inset: (left: 4pt), piece(first)))
  } else {
    let lead = text(sheet.table_size, strong(title)) + [#h(0.5em) ]
    let runs-on = entry.parts != () and entry.parts.first().kind == "Line"
    if not runs-on { block(below: 4pt, sticky: true, lead) }
    for (n, part) in entry.parts.enumerate() {
      if part.kind == "Grid" { grid-of(part) }
      else { block(spacing: 3.5pt, inset: (left: if n > 0 { (1 + part.depth) * sheet.indent } else { 0pt }), flowing(part, if n == 0 { lead })) }
    }
    if entry.note != "" or entry.remarks != () { block(above: 4pt, remarks-of(entry)) }
  }
  let padding = if entry.form == "row" { 2.2pt } else { 2.8pt }
  block(spacing: 0pt, breakable: entry.form != "row" and entry.parts.map(height-of).sum(default: 0) > 14, grid(
    columns: (sheet.cite_column + sheet.gutter, 1fr), align: if entry.parts.len() > 2 or entry.parts.any(each => each.kind == "Grid") { top } else { horizon },
    inset: ((y: 2.2pt, right: 2pt), (y: padding, x: sheet.padding)),
    fill: (none, if entry.is_check { wash }),
    stroke: ruled,
    par(leading: 0.25em, text(8.5pt, wrapping(entry.cite, limit: 17))), work,
  ))
}

#let table-of(block) = if block.rows != () {
  set text(sheet.table_size)
  set par(leading: 0.4em)
  let limits = block.widths.map(letters-in)
  let row-of(row) = {
    let is-short = row.cells.flatten().map(each => each.at("text", default: "").len() + 60 * each.at("lines", default: ()).len()).sum(default: 0) < 600
    for (c, cell) in row.cells.enumerate() {
      let body = phrase(cell, limit: limits.at(c))
      (table.cell(breakable: not is-short, fill: if row.strong { wash }, if c == 0 { anchor(row.anchor) } + if row.strong { strong(body) } else { body }),)
    }
  }
  table(
    columns: block.widths.map(width => width * 1pt), inset: (x: sheet.padding, y: 2.8pt),
    align: (x, _) => if x in block.right { right } else { left },
    stroke: (_, y) => (bottom: if y == 0 and block.head != () { 0.7pt + ink } else { 0.4pt + rule }),
    ..if block.head != () { (table.header(..block.head.map(name => strong(wrapping(name)))),) },
    ..block.rows.map(row-of).flatten(),
  )
}

#let banner-of(banner) = {
  let colour = (pass: passing, fail: failing).at(banner.status, default: warning)
  let is-solid = banner.status != "pass"
  block(breakable: false, grid(
    columns: (auto, 1fr), inset: 9pt, align: horizon, stroke: (if is-solid { 2.5pt } else { 1pt }) + colour,
    grid.cell(fill: if is-solid { colour }, text(16pt, if is-solid { white } else { colour }, weight: "bold", banner.word)),
    banner.lines.map(phrase).join(linebreak()),
  ))
}

#let bullets-of(items) = if items != () { list(..items.map(phrase)) }

#let notice-of(notice) = pad(left: 2pt, block(width: 100%, inset: (x: 9pt, y: 6pt), spacing: 8pt, fill: wash, stroke: (left: 4pt + warning), {
  set text(9.5pt)
  block(sticky: notice.items != (), below: 6pt, strong(wrapping(notice.title)))
  bullets-of(notice.items)
}))

#let figure-of(drawing) = block(width: 100%, breakable: false, above: 5pt, below: 7pt, align(center, {
  image(bytes(drawing.svg), format: "svg", width: drawing.width * 1pt, alt: drawing.caption)
  block(above: 5pt, par(leading: 0.4em, text(9pt, emph(wrapping(drawing.caption)))))
}))

#let blocks-of(blocks, level: 1) = for each in blocks {
  if each.kind == "Section" {
    block(sticky: true, above: (13pt, 10pt, 9pt).at(calc.min(level, 3) - 1), below: if each.blocks != () and each.blocks.first().kind in ("Entry", "Table") { 2pt } else { 6pt }, anchor(each.anchor) + heading(level: level, wrapping(each.title)))
    blocks-of(each.blocks, level: level + 1)
  }
  else if each.kind == "Entry" { if each.form == "full" { entry-of(each) } else { concise-of(each) } }
  else if each.kind == "Table" { table-of(each) }
  else if each.kind == "Banner" { banner-of(each) }
  else if each.kind == "Notice" { notice-of(each) }
  else if each.kind == "Figure" { if each.floats { place(bottom, float: true, clearance: 6pt, figure-of(each)) } else { figure-of(each) } }
  else if each.kind == "Bullets" { bullets-of(each.items) }
  else if each.kind == "Paragraph" {
    if each.small { block(spacing: 7pt, inset: (right: sheet.padding), par(leading: 3.6pt, text(8.5pt, soft, phrase(each.text)))) } else { par(phrase(each.text)) }
  }
  else { part-of(each) }
}
