coverage:
  INDOT 61-5.04:
    title: Design of a bridge railing
    provisions: [railing.construction, barrier.interface.shear]
