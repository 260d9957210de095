coverage:
  AASHTO 5.10.2:
    title: Hooks and bends
    provisions: ['*.D_bend']
    not_encoded: Whether a hook's tail fits between the covers, which depends on how it is tilted.
  AASHTO 5.10.8.2:
    title: Standard details that were drawn for the older lengths
    provisions: [bars.standard_details_hold]
  AASHTO 5.10.8.2.1:
    title: Development of straight bars in tension
    provisions: ['*.l_db', '*.lambda_rc']
    not_encoded: The credit for transverse steel.
  AASHTO 5.10.8.2.4:
    title: Development of standard hooks
    provisions: ['*.F_h', '*.l_hb', '*.l_dh']
    note: The factor for confinement on a hook, and a negative remainder as zero, are our sources' own readings.
