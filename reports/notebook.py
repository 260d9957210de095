"""A trace and a step as a notebook shows them: the report's summary, and the report's working."""

from ..engine.run.trace import Step, Trace
from .calculation.front import summary_blocks
from .calculation.full import entry_for
from .document import Block, Section
from .options import Options
from .summary import summarise
from .writers.html import html_fragment
from .writers.templating import fill


def trace_html(trace: Trace) -> str:
    title = ": ".join(filter(None, [trace.job.title, trace.rules.title]))
    return _inset(Section(title, summary_blocks(summarise(trace), None)))


def step_html(step: Step) -> str:
    return _inset(entry_for(step))


def _inset(block: Block) -> str:
    return fill("inset.html", Options(), content=html_fragment([block]))
