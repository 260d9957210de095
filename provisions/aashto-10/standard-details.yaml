provisions:
  bars.standard_details_hold:
    override: replace
    cite: Project data
    note: Those of our sources are older than these lengths. Give yes if the owner keeps them in force.
    default: no
