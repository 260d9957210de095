coverage:
  NCHRP Web-Only Document 326:
    title: Railing design forces for MASH
    provisions: [barrier.crash_standard, 'barrier.mash.*']
    note: Research, and no part of AASHTO. It holds where a job sets `barrier.crash_standard` to MASH.
    not_encoded: L_t, F_L, F_v and L_v, and all of TL-1, TL-2 and TL-6, for which we found no source. The job gives them.
