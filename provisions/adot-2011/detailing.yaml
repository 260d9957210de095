topic: Detailing
order: 200
calculation: detailing

provisions:
  detailing.protection:
    title: Deck protection system
    cite: ADOT 9.4
    review: >-
      Discuss it in the Bridge Selection Report. Any system but epoxy coated bars needs the Materials
      Group's advice and the Bridge Group's approval. On an existing bridge, settle any overlay of
      latex or silica fume concrete, or any membrane, with both.

  detailing.drip_groove:
    title: Drip groove
    cite: ADOT 9.4
    review: Form a 3/4 in. V groove in the underside of each overhang.

  detailing.distribution:
    title: Extent of the distribution steel
    cite: ADOT 9.7.3.2
    review: Lay the bottom longitudinal bars across the whole effective span of each bay.

  detailing.barrier_joints:
    title: Joints in a concrete barrier over the piers
    cite: ADOT Deck Overhang Design
    applies_if: bridge.continuity != "simple spans" and barrier.kind != "post and beam"
    until_given: If the superstructure is continuous, a concrete barrier needs an open joint over each pier.
    review: >-
      Leave a 1/2 in. joint over each pier, with bituminous filler, down to within 8 in. of the deck.
      Run the bars below it through. The overhang beside it is an end region.
