"""Packs, provisions and coverage as they are written, with no job."""
