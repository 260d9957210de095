coverage:
  AASHTO 5.11.1.2.1:
    title: Cut-off of the bars added in the overhang
    provisions: ['overhang.*.cut_off.*', overhang.added_bars_anchorage, first_bay.cut_off]
  AASHTO 5.11.2.1:
    title: Development of straight bars
    provisions: [overhang.interior.top.l_db, overhang.interior.top.l_d]
    note: The factor for a top bar over deep concrete is not quoted, so such a bar is out of range. For a cut-off, the job gives its length.
  AASHTO 5.11.2.4:
    title: Development of hooks
    provisions: [overhang.interior.top.l_hb, overhang.interior.top.l_dh]
