"""Explanations of a result, and the audit part of a report."""
