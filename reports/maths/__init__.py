"""Equations for print: numbers, substitution, and one thin writer for each format."""
