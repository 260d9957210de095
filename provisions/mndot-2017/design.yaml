# Memo 2017-01 has hooked bars near joints, lapped to the transverse bars that they replace.
design:
  vary:
    bars.overhang_end:
      with: {bars.overhang_end_hooked: yes, bars.overhang_end_replaces: yes}
