"""Continuous beams: influence lines, and the worst placing of moving loads on them."""
