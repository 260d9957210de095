# Clauses that say the same in both editions, under the older numbers. Where no source prints the
# older number, as for the stress block, a step keeps the 8th edition's (5.6).

templates:
  cracked_section:
    override: amend
    provisions:
      f_ss: {override: replace, cite: AASHTO 5.7.3.4, via: INDOT 61-2.02(05)}
      steel_stress: {override: replace, cite: AASHTO 5.7.3.4, via: INDOT 61-2.02(05)}

  straight_development:
    override: amend
    provisions:
      lambda_cf: {override: replace, cite: AASHTO 5.11.2.1, via: INDOT 61-5.02(02)}
      l_d_min: {override: replace, cite: AASHTO 5.11.2.1, via: the 8th edition}

  hook_development:
    override: amend
    provisions:
      lambda_cw: {override: replace, cite: AASHTO 5.11.2.4, via: INDOT 61-5.02(02)}
      l_dh_min: {override: replace, cite: AASHTO 5.11.2.4, via: INDOT 61-5.02(02)}

  anchorage:
    override: amend
    provisions:
      l_full: {override: replace, cite: AASHTO 5.11.2, via: INDOT 61-5.02(02)}
      l_least: {override: replace, cite: AASHTO 5.11.2, via: INDOT 61-5.02(02)}

  cut_off:
    override: amend
    provisions:
      extension: {override: replace, cite: AASHTO 5.11.1.2.1, via: INDOT 61-5.02(02)}
      l_traffic: {override: replace, cite: AASHTO 5.11.1.2.1, via: INDOT 61-5.02(02)}
      length: {override: replace, cite: AASHTO 5.11.1.2.1, via: INDOT 61-5.02(02)}

provisions:
  barrier.interface.A_vf: {override: replace, cite: AASHTO 5.8.4.1, via: INDOT 61-5.02(02)}
  barrier.interface.A_cv: {override: replace, cite: AASHTO 5.8.4.1, via: INDOT 61-5.02(02)}
  barrier.interface.P_c: {override: replace, cite: AASHTO 5.8.4.1, via: INDOT 61-5.02(02)}
  barrier.interface.fc: {override: replace, cite: AASHTO 5.8.4.1, via: INDOT 61-5.02(02)}
  barrier.interface.V_n: {override: replace, cite: AASHTO 5.8.4.1, via: INDOT 61-5.02(02)}
  barrier.interface.shear: {override: replace, cite: AASHTO 5.8.4.1, via: INDOT 61-5.02(02)}
  barrier.interface.c: {override: replace, cite: AASHTO 5.8.4.2, via: INDOT 61-5.02(02)}
  barrier.interface.mu: {override: replace, cite: AASHTO 5.8.4.2, via: INDOT 61-5.02(02)}
  barrier.interface.A_vf_min: {override: replace, cite: AASHTO 5.8.4, via: the 8th edition}
  barrier.interface.minimum_steel: {override: replace, cite: AASHTO 5.8.4, via: the 8th edition}

  bars.hooks_confined: {override: replace, cite: AASHTO 5.11.2.4, via: INDOT 61-5.02(02)}
  overhang.below: {override: replace, cite: AASHTO 5.11.2.1, via: the 8th edition}
  overhang.embedment: {override: replace, cite: AASHTO 5.11.2, via: INDOT 61-5.02(02)}
  overhang.added_bars_anchorage: {override: replace, cite: AASHTO 5.11.1.2.1, via: INDOT 61-5.02(02)}
  first_bay.cut_off: {override: replace, cite: AASHTO 5.11.1.2.1, via: INDOT 61-5.02(02)}
  barrier.interface.f_y: {override: replace, cite: AASHTO 5.8.4, via: the 8th edition}
  shrinkage.f_y: {override: replace, cite: AASHTO 5.10.8, via: the 8th edition}
