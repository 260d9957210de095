"""Explains a result: what governed, what each layer did, and what would change it."""
