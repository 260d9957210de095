topic: Top longitudinal steel
calculation: interior

provisions:
  secondary.A_s_required:
    title: Top longitudinal steel required
    cite: Ohio BDM 309.3.4.1
    note: The main steel is taken to be the top transverse bars, as it is in Figure 309-3.
    symbol: A_s,req
    unit: in^2/ft
    cases:
      of the steel required:
        when: bars.longitudinal_basis == "steel required"
        formula: negative.A_s_needed / 3
      of the steel provided: negative.A_s / 3

  secondary.steel:
    title: Top longitudinal steel, a third of the main steel
    cite: Ohio BDM 309.3.4.1
    require: shrinkage.A_s >= A_s_required

  secondary.bar_size:
    title: Size of the top longitudinal bars
    cite: Ohio BDM 309.3.4.1
    detailing: yes
    where:
      fours_serve: A_s_required <= 0.20 in^2 / 3 in
    require:
      "#4, where they would be 3 in. apart or more": {when: fours_serve, require: size(bars.top_longitudinal) == 4}
      closest spacing: shrinkage.s >= 3 in
