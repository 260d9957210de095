topic: Detailing
order: 200
calculation: detailing

provisions:
  detailing.slab_edge:
    title: Transverse bars at the slab edge
    cite: WSDOT 5.7.2 A
    review: >-
      Hook the top bars at the edge wherever there is a traffic barrier, and splice them between
      girders. Check that large hooks clear the longitudinal bar. Run the bottom bars out to lap
      with the barrier's main steel. Any extra steel for a collision can be short bars with hooks.

  detailing.bar_direction:
    title: Transverse bars on a skew
    cite: WSDOT 5.7.2 A
    applies_if: deck.skew > 0
    review: Fill the ends of the deck, and each side of a joint, with shorter transverse bars.

  detailing.crown:
    title: Bars at a crown or a crossbeam
    cite: WSDOT 5.7.2 A
    review: >-
      Keep the soffit and the bottom bars flat under a crown. Stop the bottom transverse bars at a
      raised crossbeam, and leave room between the bars over it to place its concrete.

  detailing.staggering:
    title: Staggered bars and laps
    cite: WSDOT 5.7.2 E
    review: >-
      Stagger the top longitudinal bars against the bottom ones. Use few laps, and stagger them in
      all four layers.

  detailing.epoxy:
    title: Epoxy coating
    cite: WSDOT 5.7.4 C
    review: >-
      Coat both mats in System 1, and the top mat in Systems 2 and 3. In Systems 1 and 2, coat the
      barrier's S1 bars too. Mark them on the plans and in the bar list. Girder stirrups may be
      bare, and are bent at 135 degrees.
