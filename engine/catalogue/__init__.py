"""A rule set with no job: its provisions found by words, and its account of its source."""
