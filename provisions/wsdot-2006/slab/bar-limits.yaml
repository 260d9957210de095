topic: Limits on the bars
order: 92
calculation: interior

# The four layers: negative is top transverse, positive bottom transverse, shrinkage top
# longitudinal and distribution bottom longitudinal.

provisions:
  bar_limits.clearance:
    title: Clear distance between the mats
    cite: WSDOT 5.7.2 C
    symbol: s_mats
    unit: in
    formula: deck.thickness - deck.top_cover - deck.bottom_cover - negative.d_b - shrinkage.d_b - positive.d_b - distribution.d_b

  bar_limits.mat_clearance:
    title: Clearance between the mats
    cite: WSDOT 5.7.2 C
    severity: should
    detailing: yes
    require: clearance >= 1 in

  bar_limits.size:
    title: Preferred bar size
    cite: WSDOT 5.7.2 E
    severity: should
    detailing: yes
    require: max(size(bars.top), size(bars.bottom), size(bars.top_longitudinal), size(bars.bottom_longitudinal)) <= 5

  bar_limits.thickness_for_large_bars:
    title: Slab thickness for large bars
    cite: WSDOT Table 5.7.2-1
    applies_if: not bar_limits.size
    review: >-
      Check the slab against Table 5.7.2-1, whose fractions cannot be read in our copy. It can ask
      for more than the 1 in. clearance of nominal diameters that is checked here.

  bar_limits.least_area:
    title: Least steel in each layer
    cite: WSDOT 5.7.2 E
    detailing: yes
    require:
      top transverse: negative.A_s >= 0.18 in^2/ft
      top longitudinal: shrinkage.A_s >= 0.18 in^2/ft
      bottom transverse: positive.A_s >= 0.27 in^2/ft
      bottom longitudinal: distribution.A_s >= 0.27 in^2/ft

  bar_limits.spacing:
    title: Widest bar spacing
    cite: WSDOT 5.7.2 E
    detailing: yes
    require:
      top transverse: negative.s <= 12 in
      top longitudinal: shrinkage.s <= 12 in
      bottom transverse: positive.s <= 12 in
      bottom longitudinal: distribution.s <= deck.cast_thickness

  bar_limits.skewed_ends:
    title: End zones of a skewed deck
    cite: WSDOT 5.7.2 E
    applies_if: deck.skew > 25 deg
    review: Add steel in both directions in the end zones. The manual does not say how much.
