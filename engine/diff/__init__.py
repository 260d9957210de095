"""Compares rule sets: which provisions differ, and which of them move a job's results."""
