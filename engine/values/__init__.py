"""What formulas work on: units, kinds of value, their arithmetic, and how each is typed."""
