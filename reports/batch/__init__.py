"""A batch's results: row by row in a sheet, and in sum."""
