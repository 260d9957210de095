topic: The deck against the standard
order: 201
calculation: standard_deck

where:
  has_added: bars.overhang_added != none

templates:
  standard_layer:
    title: A layer of the deck against the figure's; use it with bar_size and bar_layer
    parameters:
      layer: the deck's own layer, with its A_s and s
    provisions:
      steel:
        title: Steel against the figure
        cite: Ohio BDM Figure 309-3
        require:
          area: layer.A_s >= A_s
          spacing: layer.s <= s

provisions:
  standard_deck.thickness_limit:
    title: Thickness against the figure
    cite: Ohio BDM Figure 309-3
    detailing: yes
    waivable: no
    require:
      deck: deck.thickness >= standard_deck.thickness
      overhang: deck.thickness + overhang.thickening >= standard_deck.overhang_thickness

  standard_deck.top:
    title: top transverse bars
    use: [bar_size, bar_layer, standard_layer]
    with: {bars: standard_deck.top_bars, layer: negative}

  standard_deck.bottom:
    title: bottom transverse bars
    use: [bar_size, bar_layer, standard_layer]
    with: {bars: standard_deck.bottom_bars, layer: positive}

  standard_deck.top_longitudinal:
    title: top longitudinal bars
    use: [bar_size, bar_layer, standard_layer]
    with: {bars: standard_deck.top_longitudinal_bars, layer: shrinkage}

  standard_deck.bottom_longitudinal:
    title: bottom longitudinal bars
    use: [bar_size, bar_layer, standard_layer]
    with: {bars: standard_deck.bottom_longitudinal_bars, layer: distribution}

  standard_deck.extra_bar:
    title: Bar added in the overhang, against the figure
    cite: Ohio BDM Figure 309-3
    note: Our source gives no spacing for it. One with each top bar is the most that it can mean, so that is asked.
    applies_if: has_extra_bar
    require:
      there is one: has_added
      size: {when: has_added, require: size(bars.overhang_added) >= extra_size}
      spacing: {when: has_added, require: spacing(bars.overhang_added) <= top.s}
      cut-off: {when: has_added, require: bars.overhang_added_reach >= cut_off}

  standard_deck.railing_bars:
    title: The railing's vertical bars are no heavier than its drawing's
    cite: Ohio BDM Figure 309-3, and the standard drawings that it names
    note: A stronger railing hands more of a collision to the overhang. Our source sizes only the SBR-1-20's bars.
    applies_if: barrier.type in ("36 in. BR-1-13", "42 in. BR-1-13", "SBR-1-20", "SBR-3-20")
    detailing: yes
    waivable: no
    until_given: Confirm that the railing's vertical bars are those of its standard drawing.
    require:
      spacing: spacing(barrier.vertical_bars) >= 12 in
      size: {when: barrier.type == "SBR-1-20", require: size(barrier.vertical_bars) <= 6}

  standard_deck.left_to_the_engineer:
    title: What the figure does not settle
    cite: Ohio BDM Figure 309-3
    review: >-
      The deck is compared with the figure, and is not calculated. Our source does not show how the
      top bars end at the edge, nor the bars over a pier. On a wide flange, the beams lie further
      apart than the effective span suggests, so run the `interior` calculation too.

  barrier.mash.adoption: {override: amend, cite: Ohio BDM Figure 309-3, calculation: standard_deck}

  # More steel than the figure asks for must still be steel that can be placed.

  deck.cover_limit: {override: amend, cite: Ohio BDM Figure 309-3, calculation: standard_deck}
  bars.steel_only: {override: amend, cite: Ohio BDM Figure 309-3, calculation: standard_deck}
  concrete.weight_limit: {override: amend, cite: Ohio BDM Figure 309-3, calculation: standard_deck}
  bars.max_spacing: {override: amend, cite: Ohio BDM Figure 309-3, calculation: standard_deck}
  bars.clear_spacing: {override: amend, cite: Ohio BDM Figure 309-3, calculation: standard_deck}
  bars.fit: {override: amend, cite: Ohio BDM Figure 309-3, calculation: standard_deck}
