"""Searches for the bars that pass every check. What may vary is data in the pack."""
