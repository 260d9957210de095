"""Holds each lane of a sweep to the scalar evaluation of that case."""

import dataclasses
import math

import numpy as np

from deckrules.engine.run.evaluation import Evaluator
from deckrules.engine.run.givens import read_givens
from deckrules.engine.values.arithmetic import TOLERANCE
from deckrules.engine.vector.columns import given_values
from deckrules.engine.vector.evaluation import Sweep

# The two forms of plain arithmetic do the same sums. Those of the beam functions do not, and so
# they are held to what the engine takes as equal.
SAME_SUMS = {"rel_tol": 1e-11, "abs_tol": 1e-13}
WITH_BEAMS = {"rel_tol": TOLERANCE, "abs_tol": TOLERANCE}


def cells_in(value):
    if dataclasses.is_dataclass(value):
        value = tuple(vars(value).values())
    return [n for each in value for n in cells_in(each)] if type(value) is tuple else [value]


def assert_alike(rules, jobs, ids, within=SAME_SUMS):
    """Gives the columns of the sweep."""

    def is_near(a, b):
        return math.isclose(a, b, **within) if type(a) is type(b) is float else a == b

    cases = [read_givens(rules, job).values for job in jobs]
    lanes = np.arange(len(cases))
    varied = {
        id: given_values([case[id].value if id in case else None for case in cases], lanes)
        for id in {id for case in cases for id in case}
    }
    columns = Sweep(Evaluator(rules, {}), varied).run(varied, len(cases), ids)
    for lane, case in enumerate(cases):
        evaluator = Evaluator(rules, case)
        for id, column in columns.items():
            step, outcome = evaluator.step(id), column.at(lane)
            assert (outcome.status, outcome.needs) == (step.status, step.outcome.needs), (id, case)
            ratio = np.nan if column.ratios is None else column.ratios[lane]
            found = [*cells_in(outcome.value), None if np.isnan(ratio) else float(ratio)]
            expected = [*cells_in(step.outcome.value), step.ratio]
            assert len(found) == len(expected), (id, case)
            assert all(map(is_near, found, expected)), (id, found, expected, case)
    return columns
