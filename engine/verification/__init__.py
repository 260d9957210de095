"""A pack's worked examples: whether they agree, and what they leave untried."""
