// One drawing, alone on a page of its own size.

#let drawing = json("document.json")
#set page(width: auto, height: auto, margin: 0pt)
#image(bytes(drawing.svg), format: "svg", width: drawing.width * 0.75pt)
