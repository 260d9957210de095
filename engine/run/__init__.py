"""A rule set and a job to a trace."""
