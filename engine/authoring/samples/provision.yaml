provisions:
  NEW_ID:
    title: Girder spacing is within our limit
    cite: Project criteria  # your document and article
    # For a value and not a check, write formula: and unit:
    require: girders.spacing <= 12 ft
