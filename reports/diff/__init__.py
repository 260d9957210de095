"""A comparison of rule sets, as a document and as JSON."""
