# The four checks of a main layer, each turned round to give an area. It is worked only where the
# longitudinal steel follows the steel required.

where:
  fc: deck.fc
  b: strip.width

templates:
  needed_steel:
    title: Least area of these bars that passes; use it with minimum_steel and crack_control
    provisions:
      a_needed:
        title: Stress block that just gives the strength, and the minimum steel
        cite: AASHTO 5.6.3
        via: MnDOT 9.3 F
        symbol: a_req
        unit: in
        valid_if:
          a slab deep enough for some steel to carry the moment: max(M_u, M_min) <= phi * 0.85 * fc * b * d^2 / 2
        formula: d - sqrt(d^2 - 2 * max(M_u, M_min) / (phi * 0.85 * fc * b))

      A_s_cracking:
        title: Steel at which these bars are just close enough for crack control
        cite: AASHTO 5.6.7
        via: MnDOT 9.3 F
        note: With less steel the bars are further apart, and their stress is higher in step.
        symbol: A_s,cr
        unit: in^2/ft
        solve: A_b + 2 * d_c * A_s_cracking = (s_max + 2 * d_c) * A_s_cracking^2 / A_s
        between: [0 in^2/ft, 100 in^2/ft]

      A_s_needed:
        title: Main steel required
        cite: AASHTO 5.6.3 and 5.6.7
        via: MnDOT 9.3 F
        note: It keeps the resistance factor, stress and lever arm of the bars provided, which is safe if they pass.
        symbol: A_s,main
        unit: in^2/ft
        greatest_of:
          strength: 0.85 * fc * b * a_needed / f_s
          service stress: A_s * f_ss / steel.f_sa
          crack control: A_s_cracking
