provisions:
  overhang.end.lap_length:
    override: withdraw
    cite: AASHTO 5.11
    via: INDOT 61-5.02(02)
    note: We have no source for the classes of lap in this edition.
