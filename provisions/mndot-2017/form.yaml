# A new job starts from a deck like that of the manual's design example, 9.3.
form:
  groups:
    Girders:
      first: [girders.stool]

  typical:
    girders.stool: 1.5 in
    deck.wearing_course: 2 in
    barrier.type: 36 in. Type S
    bars:
      top: '#4 @ 6 in'
      overhang_added: '#4 @ 12 in'
      top_hooked: default
      overhang_end: '#6 @ 5 in'
      overhang_end_replaces: yes
      overhang_end_hooked: yes

  goes_with:
    girders.type:
      precast I:
        girders: {flange_width: 34 in, web_width: 6.5 in, depth: 63 in}
    barrier.type:
      36 in. Type S: {barrier.fc: 4 ksi}

drawings:
  edge:
    with: {stool: girders.stool}
