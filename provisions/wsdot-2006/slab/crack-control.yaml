# WSDOT asks for Class 2 exposure. Exposure classes belong to the spacing rule, which had replaced
# the Z check of aashto-3, so the spacing rule is put back.

provisions:
  deck.gamma_e:
    override: replace
    cite: WSDOT 5.7.2 C
    via: MnDOT 9.2.1, for the factor that Class 2 stands for
    note: >-
      The manual names the class and prints no equation. Exposure classes belong to AASHTO's spacing
      rule, which is therefore checked in place of Z.
    formula: 0.75

  deck.Z_max:
    override: withdraw
    cite: WSDOT 5.7.2 C

templates:
  crack_control:
    override: amend
    provisions:
      counted_cover:
        override: withdraw
        cite: WSDOT 5.7.2 C

      A_c:
        override: withdraw
        cite: WSDOT 5.7.2 C

      Z:
        override: withdraw
        cite: WSDOT 5.7.2 C

      d_c:
        override: replace
        cite: AASHTO 5.7.3.4
        via: MnDOT 9.3 G
        formula: cover + d_b / 2

      beta_s:
        override: replace
        cite: AASHTO 5.7.3.4
        via: MnDOT 9.3 F
        formula: 1 + d_c / (0.7 * (h - d_c))

      s_max:
        override: replace
        cite: AASHTO 5.7.3.4
        via: MnDOT 9.3 F
        formula: 700 kip/in * deck.gamma_e / (beta_s * f_ss) - 2 * d_c

      crack_control:
        override: replace
        cite: WSDOT 5.7.2 C
        require: s <= s_max

  needed_steel:
    override: amend
    provisions:
      A_s_cracking:
        override: replace
        cite: AASHTO 5.7.3.4
        via: MnDOT 9.3 F
        solve: A_b + 2 * d_c * A_s_cracking = (s_max + 2 * d_c) * A_s_cracking^2 / A_s
        between: [0 in^2/ft, 100 in^2/ft]
