"""A trace to the content of its report: the summary, then the calculation at the chosen length."""

from dataclasses import replace

from ...engine.run.trace import Trace
from ...engine.version import VERSION
from ..catalogue.foundations import foundation_blocks
from ..document import Document, Section
from ..drawings import PLANS, drawings_of, ratio_bars
from ..metric import in_si
from ..options import Options
from ..summary import summarise
from .for_plans import plans_section
from .front import cover_blocks, project_facts, summary_blocks, title_block
from .full import in_full
from .inputs import inputs_in_brief, inputs_of
from .standard import in_standard


def compose(trace: Trace, options: Options) -> Document:
    rules, length = trace.rules, options.length
    trace = in_si(trace) if options.units == "si" else trace
    summary, sources = summarise(trace), ()
    figures = (
        {} if length == "summary" else drawings_of(trace, options.units, None, length == "full")
    )
    plans = plans_section(trace, figures.pop(PLANS, ()))
    if length == "summary":
        front = summary_blocks(summary, None)
        parts, homes = [Section("Inputs", inputs_in_brief(inputs_of(trace)), "part-inputs")], {}
    elif length == "full":
        front = summary_blocks(summary, ratio_bars(trace))
        parts, homes = in_full(trace, figures)
    else:
        # The plans say what the design comes to, and each other result has its step.
        results = () if plans else summary.results
        front = summary_blocks(replace(summary, not_applicable=(), results=results), None)
        parts, homes, sources = in_standard(trace, figures)
    if length != "summary" or rules.hidings:
        sources += foundation_blocks(trace, full=length == "full")
        parts.append(Section("Sources", sources, "part-sources"))
    documents = dict.fromkeys(each for pack in reversed(rules.packs) for each in pack.documents)
    return Document(
        title=trace.job.title or rules.title,
        sections=(
            Section("Summary", (*front, *plans), "part-summary"),
            *(parts if length == "summary" else _numbered(parts)),
        ),
        facts=(
            *project_facts(trace.job),
            ("Rules", rules.title),
            *(("" if n else "Governing documents", each) for n, each in enumerate(documents)),
        ),
        stamp=f"deckrules {VERSION}, rule set {rules.name}, content hash {rules.digest}",
        title_block=title_block(trace.job),
        cover=() if length == "summary" else cover_blocks(summary),
        homes=homes,
        is_brief=length == "standard",
    )


def _numbered(sections: list[Section]) -> list[Section]:
    return [
        replace(each, title=f"{number}. {each.title}", id=each.id or f"part-{number}")
        for number, each in enumerate(sections, 1)
    ]
