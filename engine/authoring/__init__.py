"""Help for those who write packs and jobs: starters, lint and schemas."""
