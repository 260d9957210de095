coverage:
  AASHTO 5.11.2.1:
    title: Development of straight bars
    provisions: [overhang.interior.top.l_db, overhang.interior.top.l_d]
    note: The factor for a top bar over deep concrete is not quoted, so such a bar is out of range.
  AASHTO 5.11.2.4:
    title: Development of hooks
    provisions: [overhang.interior.top.l_hb, overhang.interior.top.l_dh]
