"""What each rule set would have the engineer build."""

from collections.abc import Mapping, Sequence

from ...grammar.frozen import frozen
from ...grammar.problems import InputError
from ..design.designer import Design, design
from ..design.space import read_space
from ..run.spelling import spelling
from .changes import as_loaded
from .runs import Loan, Run, Side, loans_for, under, with_loans


@frozen
class Designed:
    side: Side
    design: Design
    loans: Mapping[str, Loan]


def designs_of(runs: Sequence[Run]) -> tuple[Designed, ...]:
    """The least value of each pack's first dimension, and with it the lightest bars."""
    return tuple(_designed(run, runs) for run in runs)


def _designed(run: Run, runs: Sequence[Run]) -> Designed:
    rules, job, loans = as_loaded(run.rules), run.trace.job, run.loans
    held = {spelling(rules, each.id) for each in job.settings if each.overrides}
    try:
        also = [each.id for each in read_space(rules).dimensions[:1] if each.id not in held]
        while True:
            found = design(with_loans(job, loans), rules, also=also)
            # Other bars than the job's may need other inputs.
            more = loans_for(Run(run.side, found.trace, loans), [o.step for o in found.unmet], runs)
            if not more:
                return Designed(run.side, found, loans)
            loans = {**loans, **more}
    except InputError as error:
        raise under(run.side, error) from error
