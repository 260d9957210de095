report:
  plans:
    Edge of the deck:
      - '{deck.edge_thickness} thick'
      - 'bottom bars end {deck.bottom_edge_cover} from it'
      - 'top bars hooked for {overhang.end.hooked_length} from each joint'
