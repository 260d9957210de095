"""Example jobs: YAML, no logic."""
