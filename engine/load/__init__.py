"""Pack folders to a rule set: read, layer, compile, order."""
