// Running text and equations. Every string here is data, and is only ever set as text.

#let data = json("document.json")
#let sheet = data.sheet.pairs().map(((name, points)) => (name, points * 1pt)).to-dict()
#let (ink, soft, rule, wash) = ("#1c2126", "#4d5661", "#c9cfd6", "#f1f3f5").map(rgb)
#let (passing, failing, warning) = ("#17662f", "#a8141a", "#7d4e00").map(rgb)

// A word that may be too long for its column can break between any two letters. To make a
// regular expression is slow, so each is made once.
#let (word, joint) = (regex("[^ \n]+"), regex("[^._/-]*[._/-]+|[^._/-]+"))
#let wrapping(words, limit: 22) = {
  if words.len() < limit or calc.max(..words.split(" ").map(str.len)) < limit { return words }
  let at = 0
  for gap in words.matches(word).filter(each => each.text.clusters().len() >= limit) {
    words.slice(at, gap.start)
    for piece in gap.text.matches(joint) {
      let letters = piece.text.clusters()
      for each in if letters.len() < limit { (piece.text,) } else { letters } { [#each#box()] }
    }
    at = gap.end
  }
  words.slice(at)
}

// A failure is white on solid and a gap is boxed, so that both show in grayscale.
#let styled(words, style, limit: 22) = {
  let body = wrapping(words, limit: limit)
  if style == "" { return [#body] }
  let badge(colour) = text(0.85em, colour, weight: "bold", body)
  let padded = box.with(inset: (x: 2.5pt), outset: (y: 2.2pt))
  if style == "strong" { strong(body) }
  else if style == "soft" { text(soft, body) }
  else if style == "code" { text(0.72em, soft, font: "DejaVu Sans Mono", body) }
  else if style == "pass" { badge(passing) }
  else if style == "fail" { padded(fill: failing, badge(white)) }
  else if style in ("missing", "out_of_range", "review", "accepted") { padded(stroke: 1pt + warning, badge(warning)) }
  else { [#body] }
}

#let as-maths = (font: ("New Computer Modern Math", "Libertinus Serif"), top-edge: "bounds", bottom-edge: "bounds", weight: 450)

#let shapes(atoms) = for (kind, words, parts) in atoms {
  if kind == "text" { math.class("normal", math.upright(text(words))) }
  else if kind == "letter" { math.italic(symbol(words)) }
  else if kind == "fraction" { math.frac(..parts.map(part => math.display(shapes(part)))) }
  else if kind == "root" { math.sqrt(shapes(parts.first())) }
  else if kind == "brackets" { math.lr($($.body + shapes(parts.first()) + $)$.body) }
  else {
    let (base, sub, sup) = parts
    let primes = if sup.len() == 1 and sup.first().at(1).trim("′") == "" { sup.first().at(1) }
    let raised = if primes != none { math.primes(primes.clusters().len()) } else { shapes(sup) }
    math.attach(shapes(base), br: shapes(sub), tr: raised)
  }
}

// Lines come broken to an estimate. Whatever still measures too wide is shrunk, never cut.
#let fitted(atoms, room, indent: 0pt) = {
  // A bare number or word needs none of the work of an equation.
  let is-plain = atoms.len() == 1 and atoms.first().first() == "text"
  let line = box(if is-plain { text(..as-maths, atoms.first().at(1)) } else { math.equation(math.display(shapes(atoms))) })
  if room == false { return line }
  context {
    let (width, room) = (measure(line).width, room * 1pt - indent)
    if width <= room { line } else { box(scale(room / width * 100%, reflow: true, box(width: width, line))) }
  }
}

#let equation(piece) = {
  let (first, ..rest) = piece.lines
  fitted(first, piece.room)
  for line in rest { if piece.flows { [ ] } else { linebreak() + h(14pt) } + fitted(line, piece.room, indent: 14pt) }
}

#let anchor(id) = if id != "" [#metadata(none)#label("to:" + id)]

#let piece(each, limit: 22) = if "lines" in each { equation(each) } else {
  let body = styled(each.text, each.style, limit: limit)
  if each.link == "" { body } else { link(label("to:" + each.link), body) }
}

#let phrase(pieces, limit: 22) = [#for each in pieces { piece(each, limit: limit) }]
