# What these rules rest on. A `cite` or a `via` names a source by its first words. AASHTO is not
# here: we do not have the book, so each of its clauses says under `via` who quotes it.

sources:
  INDOT: own document
  JTRP: own document
  MnDOT: own document
  WSDOT: own document
  TCVN 11823: own document
  # Each row of the table of barriers cites its agency's document.
  Standard barrier: no clause

  # Open programs that implement the clause, and agree. Their independence is not proved.
  two public sources: two sources
  two public transcriptions of the table: two sources
  public implementations: two sources

  # The standard sizes of bars, as the manuals use them.
  ASTM: one source

  # What the step after it says: the research's value, or the job's.
  MASH design forces: no clause
  Geometry: no clause
  Statics: no clause
  Project data: no clause
