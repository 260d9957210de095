topic: Loads and load factors
order: 20

provisions:
  deck.future_wearing_surface:
    title: Allowance for a future wearing surface
    cite: Project data
    symbol: w_fws
    input: ksf
    plausible: 0 psf to 150 psf

  # Asphalt lies on the slab and is no part of it. A concrete overlay is `deck.wearing_course`.
  deck.asphalt_thickness:
    title: Thickness of an asphalt overlay that is placed at construction
    cite: Project data
    topic: Geometry and materials
    symbol: t_HMA
    input: in
    plausible: 0 in to 12 in
    default: 0 in

  deck.asphalt_unit_weight:
    title: Unit weight of the asphalt
    cite: Project data
    topic: Geometry and materials
    note: No source of these rules gives one, so it is taken to be as heavy as reinforced concrete.
    symbol: w_HMA
    input: kcf
    plausible: 0.1 kcf to 0.18 kcf
    default: 0.150 kcf

  deck.asphalt_in_allowance:
    title: The job's allowance for a future wearing surface includes the asphalt
    cite: Project data
    topic: Geometry and materials
    symbol: included
    input: yes/no
    default: no

  deck.asphalt_weight:
    title: Weight of the asphalt
    cite: Statics
    symbol: w_asph
    unit: ksf
    formula: asphalt_unit_weight * asphalt_thickness

  dead_load.w_surface:
    title: Weight of wearing surfaces
    cite: AASHTO 3.4.1
    via: INDOT Figure 61-2F
    symbol: w_DW
    unit: ksf
    cases:
      no asphalt: {when: deck.asphalt_thickness == 0, formula: deck.future_wearing_surface}
      an allowance that includes the asphalt:
        when: deck.asphalt_in_allowance
        formula: max(deck.future_wearing_surface, deck.asphalt_weight)
      an allowance on top of the asphalt: deck.future_wearing_surface + deck.asphalt_weight

  dead_load.w_slab:
    title: Weight of the slab, wearing course included
    cite: Statics
    via: MnDOT 9.3 D
    symbol: w_deck
    unit: ksf
    formula: concrete.unit_weight * deck.thickness

  deck.form_weight:
    title: Extra weight from forms that stay in place
    cite: AASHTO 9.7.4
    via: two public sources
    note: The usual allowance for metal forms takes in the concrete in their ribs.
    symbol: w_form
    input: ksf
    plausible: 0 psf to 60 psf
    default:
      cases:
        metal forms: {when: deck.forms == "metal", formula: 15 psf}
        no metal forms: 0 psf

  dead_load.w_deck:
    title: Weight of the slab and its forms
    cite: Statics
    via: INDOT 61-2.02(04)
    symbol: w_DC
    unit: ksf
    formula: w_slab + deck.form_weight

  loads.eta_D:
    title: Load modifier for ductility
    cite: AASHTO 1.3.3
    via: MnDOT 9.3 E
    input: number
    plausible: 0.95 to 1.25
    default: 1.00

  loads.eta_R:
    title: Load modifier for redundancy
    cite: AASHTO 1.3.4
    via: MnDOT 9.3 E
    input: number
    plausible: 0.95 to 1.25
    default: 1.00

  loads.eta_I:
    title: Load modifier for importance
    cite: AASHTO 1.3.5
    via: MnDOT 9.3 E
    input: number
    plausible: 0.95 to 1.25
    default: 1.00

  loads.eta:
    title: Load modifier
    cite: AASHTO 1.3.3 to 1.3.5
    via: MnDOT 9.3 E
    valid_if:
      # It multiplies service and collision loads too, and three reductions would compound.
      a modifier of 1 or more, as in every source; to take less, give loads.eta: eta_D * eta_R * eta_I >= 1
    formula: eta_D * eta_R * eta_I

  loads.gamma_DC:
    title: Strength I factor on the weight of components
    cite: AASHTO Table 3.4.1-1
    via: MnDOT 9.3 E
    formula: 1.25

  loads.gamma_DC_min:
    title: Strength I factor on a weight that relieves the section
    cite: AASHTO 3.4.1
    via: INDOT Figure 61-2F
    symbol: gamma_DC,min
    formula: 0.90

  loads.gamma_DW:
    title: Strength I factor on wearing surfaces
    cite: AASHTO Table 3.4.1-1
    via: JTRP Eq. 3.9
    formula: 1.50

  loads.gamma_LL:
    title: Strength I factor on live load
    cite: AASHTO Table 3.4.1-1
    via: MnDOT 9.3 E
    formula: 1.75

  live_load.wheel:
    title: Wheel load of the design truck
    cite: AASHTO 3.6.1.2
    via: INDOT 61-2.01, JTRP 3.2.3
    symbol: P
    unit: kip
    formula: 16 kip

  live_load.IM:
    title: Dynamic load allowance
    cite: AASHTO 3.6.2
    via: INDOT Figure 61-2F, JTRP Eq. 3.8
    symbol: IM
    formula: 0.33

  live_load.m_1:
    title: Multiple presence factor, one lane loaded
    cite: AASHTO 3.6.1.1.2
    via: JTRP Table 3.1
    symbol: m_1
    formula: 1.20
