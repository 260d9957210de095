provisions:
  in_the_broken_file:
    cite: Manual 7
     formula: 1
