"""Evaluates one rule set for many cases at once. Each case is a lane of NumPy arrays.

The compiled formulas and the scalar worker are used as they are. Numbers are arrays; all else
(a status, yes or no, a choice, a bar size, the rows of a list) is one value for a group of lanes.
Where lanes disagree on such a thing they part, and each group is worked again by itself.
"""
