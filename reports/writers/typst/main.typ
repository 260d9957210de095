// The sheets of a calculation: title block, cover, contents and sections.

#import "blocks.typ": *

#let names = data.title-block
#let logo(width, height) = image(read("logo", encoding: none), format: data.logo.replace("jpeg", "jpg"), width: width, height: height, fit: "contain", alt: "Logo")

// Text in a box of fixed size is set smaller until it fits.
#let squeezed(words, size, height) = if words == "" { block(height: height) } else { layout(room => {
  let set-in(size) = text(size, wrapping(words, limit: 12))
  let sizes = range(14).map(step => size * calc.pow(0.88, step))
  let fitting = sizes.find(size => measure(set-in(size), width: room.width).height <= height)
  block(height: height, width: 100%, clip: fitting == none, set-in(if fitting == none { sizes.last() } else { fitting }))
}) }

#let field(name, words) = {
  block(below: 2.5pt, text(6pt, soft, upper(name)))
  squeezed(words, 9pt, 12pt)
}

#let title-block = context block({
  set par(leading: 0.25em)
  let number = [#counter(page).get().first() of #counter(page).final().first()]
  table(
    columns: (..if data.logo != none { (72pt,) }, 1fr, 92pt, 66pt, 72pt), align: top, stroke: 0.5pt + ink, inset: (x: 4pt, top: 3pt, bottom: 1pt),
    ..if data.logo != none { (table.cell(rowspan: 2, align: center + horizon, inset: 3pt, logo(64pt, 38pt)),) },
    field("Project", names.project), field("Designed by", names.designed_by), field("Date", names.designed_date), field("Bridge", names.bridge),
    field("Subject", if names.subject == "" { data.title } else { names.subject }), field("Checked by", names.checked_by), field("Date", names.checked_date),
    text(9pt, strong[#v(8.5pt)Sheet #number]),
  )
})

#set document(title: data.title, date: none)
#set text(sheet.text_size, ink, font: "Libertinus Serif", lang: "en", hyphenate: false, ligatures: false, overhang: false)
#set par(leading: 0.55em, spacing: 8pt)
#set list(spacing: 5pt, tight: false)
#show math.equation: set text(..as-maths)
#show heading: set text(10.5pt)
#show heading.where(level: 1): it => block(width: 100%, stroke: (bottom: 1pt + ink), inset: (bottom: 4pt), text(12.5pt, it.body))
#set page(
  width: sheet.width, height: sheet.height,
  margin: (left: sheet.left, right: sheet.right, top: sheet.top, bottom: sheet.bottom),
  header: title-block, header-ascent: 8pt, footer-descent: 6pt,
  footer: { set par(leading: 0.35em); set text(soft); squeezed((data.footer, data.stamp).filter(each => each != "").join("\n", default: ""), 7.5pt, 20pt) },
)

#let facts(spacing) = grid(
  columns: (104pt, 1fr), column-gutter: 10pt, row-gutter: spacing,
  ..data.facts.map(((name, words)) => (text(soft, wrapping(name, limit: 14)), [#wrapping(words)])).flatten(),
)

#let contents-in-columns = context {
  let entries = query(heading.where(level: 1)).map(each => link(each.location())[#each.body #box(width: 1fr, repeat(gap: 2pt)[.]) #each.location().page()])
  block(below: 6pt, text(10.5pt, strong[Contents]))
  set text(sheet.table_size)
  set par(leading: 0.45em)
  grid(columns: (1fr, 1fr), column-gutter: 20pt, ..entries.chunks(calc.max(1, calc.ceil(entries.len() / 2))).map(half => half.join(linebreak())))
}

#if data.letterhead != "" { block(text(soft, wrapping(data.letterhead))) }
#if data.cover == () {
  block(below: 10pt, text(16pt, strong(wrapping(data.title))))
  text(9pt, facts(5pt))
} else {
  v(0.5fr)
  if data.logo != none { align(right, logo(150pt, 54pt)) }
  block(text(11pt, soft, tracking: 1pt)[DESIGN CALCULATIONS])
  block(above: 12pt, below: 20pt, text(22pt, strong(wrapping(data.title))))
  blocks-of(data.cover)
  v(12pt)
  facts(7pt)
  v(1fr)
  block(breakable: false, grid(
    columns: (1fr, 180pt), column-gutter: 30pt, align: bottom,
    for name in ("Engineer of record", "License number", "Signature and date") {
      block(above: 32pt, width: 100%, stroke: (top: 0.5pt + ink), inset: (top: 3pt), text(8pt, soft, name))
    },
    rect(width: 180pt, height: 170pt, stroke: 0.5pt + ink, align(center + bottom, text(8pt, soft)[Seal])),
  ))
  pagebreak()
  if data.is-brief { contents-in-columns } else {
    outline(title: [Contents], depth: 2, indent: 12pt)
    pagebreak()
  }
}
#blocks-of(data.sections)
