"""The scalar worker, with arrays in place of its numbers."""

from collections.abc import Sequence
from functools import reduce
from typing import Any

import numpy as np

from ..formulas.formula import Formula
from ..model.definitions import Extreme, Lookup
from ..run.readings import TableReader
from ..run.worker import Worker, gap_of
from ..run.workings import Candidate, Contest, Outcome, Verdict
from . import arithmetic
from .columns import has_arrays
from .lanes import agreed
from .readings import ArrayReader


class ArrayWorker(Worker):
    """Only outcomes are kept, so it does not say which candidate or requirement governs."""

    def apply(self, formula: Formula, args: Sequence[Any]) -> Any:
        result = arithmetic.run(formula, args)
        if isinstance(result, np.ndarray | np.generic) and result.dtype == bool:
            return agreed(result)
        return arithmetic.defined(result) if isinstance(result, np.ndarray | float) else result

    def crown(self, extreme: Extreme, candidates: list[Candidate], values: list[Any]) -> Contest:
        best = reduce(np.minimum if extreme.pick == "least" else np.maximum, values)
        best = best if isinstance(best, np.ndarray) else float(best)
        return Contest(Outcome("ok", best), extreme.pick, ())

    def reader(self, lookup: Lookup) -> TableReader:
        return ArrayReader(lookup)

    def root(self, equation: Formula, values: dict[str, Any], low: Any, high: Any) -> Any:
        if not has_arrays((low, high, *values.values())):
            return super().root(equation, values, low, high)
        gap = gap_of(equation, values, arithmetic.run)
        root = arithmetic.find_root(gap, np.atleast_1d(low), np.atleast_1d(high))
        return arithmetic.defined(root, "no root lies in the bracket")

    def ratio(self, demand: float, capacity: float) -> None:
        """Lanes differ in their worst requirement, so `ratios_of` works them afterwards."""


def ratios_of(verdict: Verdict) -> Any:
    """A check's ratio in each lane: that of its worst requirement, or NaN if that has none."""
    status = verdict.outcome.status
    ratios = [
        np.nan if each.demand is None else arithmetic.ratio_of(each.demand, each.capacity)
        for each in verdict.comparisons
        if each.outcome.status == status
    ]
    # A failure without a ratio is the worst of failures; a pass without one is the least.
    return reduce(np.maximum if status == "fail" else np.fmax, ratios)
