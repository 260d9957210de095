"""The shipped rule packs: YAML and CSV, no logic."""
