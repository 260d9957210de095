"""Checks one bridge for each row of a sheet."""
