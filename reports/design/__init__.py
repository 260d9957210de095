"""A design, and a standard table of designs."""
