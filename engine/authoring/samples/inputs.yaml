# What the starter pack's samples use. A new pack gets each one that its base does not define.
deck.thickness: {cite: Project data, input: in}
girders.spacing: {cite: Project data, input: ft}
