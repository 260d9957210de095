"""What every later stage reads: rule sets, their definitions, and jobs."""
