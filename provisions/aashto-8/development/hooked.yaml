topic: Geometry and materials

where:
  fc: deck.fc as ksi
  f_y: deck.fy as ksi
  confined: bars.hooks_confined and deck.edge_cover >= 2 in

provisions:
  bars.hooks_confined:
    title: Hooks have 2.5 in. of side cover and 2 in. beyond the bend
    cite: AASHTO 5.10.8.2.4
    via: MnDOT 9.3 K
    symbol: confined
    input: yes/no
    default: no

templates:
  hook_development:
    title: Development length of a bar that ends in a standard hook
    parameters:
      d_b: bar diameter
      confined: whether the hook has enough cover; left out, that of the deck's top bars
    provisions:
      l_hb:
        title: Basic development length of a hook
        cite: AASHTO 5.10.8.2.4
        via: public implementations
        unit: in
        formula: 38 * d_b * f_y / (60 * concrete.lambda * sqrt(fc))

      lambda_ch:
        title: Factor for the hook's cover
        cite: AASHTO 5.10.8.2.4
        via: public implementations
        cases:
          confined:
            when: confined
            formula: 0.8
          not confined: 1.0

      lambda_cw:
        title: Factor for the hook's coating
        cite: AASHTO 5.10.8.2.4
        via: INDOT 61-5.02(02)
        cases:
          epoxy:
            when: bars.coating == "epoxy"
            formula: 1.2
          no epoxy: 1.0

      l_dh_min:
        title: Shortest development length of a hook
        cite: AASHTO 5.10.8.2.4
        via: INDOT 61-5.02(02)
        symbol: l_dh,min
        unit: in
        formula: max(8 * d_b, 6 in)

      l_dh:
        title: Development length of a hook
        cite: AASHTO 5.10.8.2.4
        via: public implementations
        unit: in
        greatest_of:
          modified basic length: l_hb * lambda_ch * lambda_cw
          lower limit: l_dh_min
