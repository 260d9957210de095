# What the equations of these rules take for granted. A deck that is otherwise must not pass by them.

topic: General requirements
calculation: [interior, overhang]

provisions:
  bars.steel_only:
    title: The bars are steel
    cite: AASHTO 5.4.3
    via: MnDOT 9.2.1
    note: No check here holds for GFRP bars.
    require: bars.material != "GFRP"

  concrete.weight_limit:
    title: Unit weight within the range of the modulus equation
    cite: AASHTO 5.4.2.4
    via: one public source
    applies_if: concrete.plain_unit_weight != 0.145 kcf
    detailing: yes
    waivable: no
    require:
      lightest: concrete.plain_unit_weight >= 0.090 kcf
      heaviest: concrete.plain_unit_weight <= 0.155 kcf

  bars.skew_limit:
    title: Skew that the main bars may follow
    cite: AASHTO 9.7.1.3
    via: one public source, TCVN 11823
    note: The overhang's checks take the bars as square to the edge, which holds only for a small skew.
    applies_if: bars.along_skew
    detailing: yes
    waivable: no
    until_given: Confirm that the skew is small enough for the main bars to follow it.
    require: deck.skew <= 25 deg

  panels.thickness:
    title: Thickness of the panels
    cite: Project data
    symbol: t_panel
    input: in
    plausible: 1 in to 12 in

  deck.panel_depth:
    title: Depth of precast panels that stay in place
    cite: AASHTO 9.7.4
    via: two public sources
    applies_if: deck.forms == "precast panels"
    detailing: yes
    until_given: Confirm that the panels are neither too thin, nor too much of the slab.
    require:
      least: panels.thickness >= 3.5 in
      share of the slab: panels.thickness <= 55 % * deck.thickness

  deck.panel_design:
    title: A deck on stay-in-place panels
    cite: AASHTO 9.7.4
    via: one public source, TCVN 11823
    applies_if: deck.forms == "precast panels"
    until_given: If the deck is cast on precast panels, design them. No check here does.
    review: >-
      The checks of the bars are for a slab cast in place to its full depth. Design the panels, for
      the loads of construction too.

  deck.connections:
    title: Connections, laps and free ends of the slab
    cite: AASHTO 5.10.8, 9.4, 9.7.1.2 and 9.7.1.4
    via: INDOT 61-4.05 and 61-5.03(01); TCVN 11823
    calculation: interior
    review: >-
      Not checked: the connectors that make the deck composite with its girders, the laps of its
      mats, and the beam or diaphragm that must carry its free edge at each joint.
