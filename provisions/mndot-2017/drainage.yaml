topic: Deck drainage
order: 230
calculation: drainage

provisions:
  bridge.length:
    title: Length of the bridge
    cite: Project data
    symbol: L_bridge
    input: ft
    plausible: 10 ft to 50000 ft

  drains.provided:
    title: The deck has drains
    cite: Project data
    symbol: drains
    input: yes/no

  drains.extension:
    title: Reach of a drain below the superstructure
    cite: Project data
    symbol: e_drain
    input: in
    plausible: 0 in to 120 in

  drains.least_grade:
    title: Flattest grade of any pipe or other part of the drains
    cite: Project data
    symbol: g_drain
    input: '%'
    plausible: 0 % to 100 %

  drains.surface:
    title: Water leaves the roadway and the bridge
    cite: MnDOT 9.1.1
    review: >-
      Confirm that the crown sheds water from the lanes, and that the grades and end slopes lead it
      away from the bridge and from what lies beneath.

  drains.need:
    title: Need for drains on a long bridge
    cite: MnDOT 9.1.1
    applies_if: bridge.length > 500 ft
    review: >-
      A deck over 500 ft long may flood in a storm. The Bridge Waterways Unit settles whether it
      needs drains; follow the Preliminary Bridge Plan.

  drains.discouraged:
    title: Drains on a short bridge
    cite: MnDOT 9.1.1
    applies_if: provided and bridge.length <= 500 ft
    review: >-
      Drains clog and leak, and a bridge this short can usually do without them. Confirm that the
      Preliminary Bridge Plan calls for them.

  drains.min_extension:
    title: Drains reach below the superstructure
    cite: MnDOT 9.1.1
    applies_if: provided
    detailing: yes
    require: extension >= 1 in

  drains.max_extension:
    title: Drains reach no more than 1 ft below the superstructure
    cite: MnDOT 9.1.1
    note: Up to this limit, longer is better where there is room.
    applies_if: provided
    detailing: yes
    require: extension <= 1 ft

  drains.grade_limit:
    title: No flat parts in the drains
    cite: MnDOT 9.1.1
    applies_if: provided
    detailing: yes
    require: least_grade >= 5 %

  drains.outlets:
    title: Where the drains empty
    cite: MnDOT 9.1.1
    applies_if: provided
    review: >-
      Keep outlets clear of waters of the state, streams, roads, shoulders, walks, trails, tracks and
      end slopes. Grout any riprap beneath one, or give it a grouted flume, and set splash blocks.
      Use Standard Detail B701, B702, B705 or B706, and state the material and gage of corrugated
      metal and half-round drains.

  drains.permits:
    title: Permits and protected waters
    cite: MnDOT 9.1.1
    review: >-
      A Corps of Engineers 404 permit brings drainage rules of its own. Near a scenic waterway or a
      public water supply, ask the Bridge Waterways Unit whether runoff must be held and treated.
