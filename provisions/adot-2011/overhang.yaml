topic: Strain, thickness and development in the overhang
order: 164
calculation: overhang

templates:
  limited_strain:
    title: The strain of the top bars in Design Case 1; use it with flexure_with_tension
    provisions:
      c:
        title: Depth to the neutral axis
        cite: AASHTO 5.6.3
        via: MnDOT 9.3 F
        unit: in
        formula: a / concrete.beta_1

      epsilon_t:
        title: Net tensile strain
        cite: AASHTO 5.6.2.1
        via: MnDOT 9.3 F
        valid_if:
          more steel than the tension alone uses up: c > 0
        formula: (d - c) * (concrete.epsilon_cu / c)

      strain_limit:
        title: Steel strain in the collision
        cite: ADOT Deck Overhang Design
        note: The strain is that at nominal strength, with the tension acting. More steel lessens it.
        require: epsilon_t <= 0.025

provisions:
  overhang.interior.toe: {title: 'interior region, barrier face', use: limited_strain}

  overhang.interior.flange:
    title: interior region, girder section
    use: limited_strain
    applies_if: not barrier.inboard

  overhang.end.toe: {title: 'end region, barrier face', use: limited_strain}

  overhang.end.flange:
    title: end region, girder section
    use: limited_strain
    applies_if: not barrier.inboard

  overhang.min_thickening:
    title: Least depth added under the overhang
    cite: ADOT Deck Overhang Design
    topic: Geometry and materials
    symbol: h_add,min
    unit: in
    cases:
      the traffic barrier stands over a bay: {when: barrier.inboard, formula: 0 in}
      a traffic barrier on the overhang: 1 in

  overhang.thickening: {override: replace, cite: ADOT Deck Overhang Design, default: overhang.min_thickening}

  overhang.thickening_limit:
    title: The overhang is thicker than the interior slab
    cite: ADOT Deck Overhang Design
    applies_if: not barrier.inboard
    detailing: yes
    require: overhang.thickening >= min_thickening

  overhang.full_development:
    title: The overhang's bars are fully developed
    cite: ADOT Deck Overhang Design
    note: The barrier face is the section nearest their ends. Bars over No. 5 often need hooks.
    detailing: yes
    waivable: no
    require:
      interior region: overhang.toe.l_available >= largest(overhang.interior.layers.l_full)
      end region: overhang.toe.l_available >= largest(overhang.end.layers.l_full)
