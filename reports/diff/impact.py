"""An impact study in sum, as a sheet and as JSON."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

from ...engine.authoring.editing import overrides_of
from ...engine.batch.records import Record, one_line
from ...engine.diff.changes import as_loaded
from ...engine.diff.impact import NEWLY_FAILING, NEWLY_PASSING, Impact, Lenient, Spread, Study
from ...engine.model.rules import Provision
from ..batch.remarks import remarks
from ..document import Block, Notice, Paragraph, Phrase, Section, Span, Table, TableRow
from ..maths.numbers import counted, ratio_text
from ..phrases import joined
from ..statuses import STATUS_WORDS
from ..summary import UNCONFIRMED
from .results import loans_json
from .verdicts import borrowed, unconfirmed
from .wording import ratio_change

_VERDICTS = ("pass", "fail", "incomplete")
_MOST_ROWS = 10
# Of what `batch` says of a sheet, these are said elsewhere, or would only swamp the answer.
_UNSAID = (
    "NOTICE",
    "From the base job, for every row",
    "Calculations not run",
    "Only the rows where",
    UNCONFIRMED,
)
_OF_ALL = (
    "Columns not read",
    "Not read, and perhaps a misspelled id",
    "Columns that these calculations do not use",
)


def impact_sections(
    study: Study, notices: Sequence[Block], maps: Sequence[tuple[Block, ...]], whole: bool = False
) -> Iterator[Section]:
    """`maps` has one for each impact, if any. Unless it is wanted `whole`, tables are cut."""
    most = None if whole else _MOST_ROWS
    for n, impact in enumerate(study.impacts):
        a, b = impact.a.side.label, impact.b.side.label
        said = (*notices, *_cautions(study)) if n == 0 else ()
        yield Section(f"From {a} to {b}", (_headline(impact), _verdicts(impact), *said))
        if impact.groups:
            yield Section("The clause behind each group", tuple(_groups(study, impact, most)))
        if maps:
            yield Section("Where each is the stricter", maps[n])
        yield Section("The change in each ratio", tuple(_spreads(impact, most)))
        yield Section(f"Where {b} asks less than {a}", tuple(_lenient(study, impact, most)))


def remarks_on(study: Study) -> dict[str, list[str]]:
    """What `batch` would say under any side. A column is unread only if no side reads it."""
    each = [remarks(checker.batch) for checker in study.inventory.checkers]
    shared = {
        heading: [
            item
            for item in dict.fromkeys(item for own in each for item in own.get(heading, ()))
            if heading not in _OF_ALL or all(item in own.get(heading, ()) for own in each)
        ]
        for heading in dict.fromkeys(heading for own in each for heading in own)
        if heading not in _UNSAID
    }
    shared["Rows left out"] = (
        [f"{n:,}, which were not selected"] if (n := study.inventory.left_out) else []
    )
    shared["Rows skipped"] = [f"{study.skipped:,}, which give no bridge"] if study.skipped else []
    return {heading: items for heading, items in shared.items() if items}


def impact_json(study: Study, impact: Impact) -> dict[str, Any]:
    causes: Counter[str] = Counter()
    for (_, clause), group in impact.groups.items():
        causes[clause] += group.count
    return {
        "rule_set": impact.b.side.label,
        "cases": impact.cases,
        "newly_failing": impact.count(NEWLY_FAILING),
        "newly_passing": impact.count(NEWLY_PASSING),
        "causes": dict(causes.most_common()),
        "verdicts": [{"a": a, "b": b, "cases": n} for (a, b), n in sorted(impact.verdicts.items())],
        "groups": [
            {"change": way, "cause": clause, "cases": group.count, "checks": dict(group.checks)}
            for (way, clause), group in impact.groups.items()
        ],
        "ratios": {
            id: {
                name: getattr(each, name)
                for name in ("least", "median", "greatest", "higher", "lower")
            }
            for id, each in impact.spreads.items()
            if each.higher or each.lower
        },
        "most_lenient": {
            check.id: _lenient_json(study, impact, case) for check, case in impact.lenient
        },
        "unread": study.unread,
        "unconfirmed": study.inventory.unconfirmed,
        "borrowed": {
            side: loans_json(each.loans) for side, each in (("a", impact.a), ("b", impact.b))
        },
    }


def _lenient_json(study: Study, impact: Impact, case: Lenient) -> dict[str, Any]:
    (a_status, a), (b_status, b) = (result or (None, None) for result in case.results)
    return {
        "row": case.record.number,
        "name": study.inventory.sheet.name_of(case.record),
        "values": overrides_of(impact.b.job_of(case.record)),
        "a": a,
        "b": b,
        "a_status": a_status,
        "b_status": b_status,
    }


def _headline(impact: Impact) -> Block:
    failing, passing = impact.count(NEWLY_FAILING), impact.count(NEWLY_PASSING)
    said = [
        f"Of {counted(impact.cases, 'bridge')}, ",
        Span(f"{failing:,} newly fail{'s' * (failing == 1)}", "fail" if failing else "strong"),
        " and ",
        Span(f"{passing:,} newly pass{'es' * (passing == 1)}", "pass" if passing else "strong"),
        ".",
    ]
    if unsure := impact.verdicts["incomplete", "pass"] + impact.verdicts["incomplete", "fail"]:
        caveat = f"{unsure:,} of those had no verdict under {impact.a.side.label}"
        said += [" ", Span(f"{caveat}, which could not check them in full.", "incomplete")]
    if lost := impact.verdicts["pass", "incomplete"] + impact.verdicts["fail", "incomplete"]:
        said += [" ", Span(f"{lost:,} can no longer be checked in full.", "incomplete")]
    return Paragraph(tuple(said))


def _verdicts(impact: Impact) -> Block:
    rows = []
    for n, checker in enumerate((impact.a, impact.b)):
        counts = (sum(c for pair, c in impact.verdicts.items() if pair[n] == v) for v in _VERDICTS)
        rows.append(TableRow((checker.side.label, *(f"{count:,}" for count in counts))))
    return Table(("Rule set", "Pass", "Fail", "Not all checked"), tuple(rows), right=(1, 2, 3))


def _cautions(study: Study) -> Iterator[Block]:
    yield from borrowed((each.side, each.loans) for each in study.inventory.checkers)
    yield from unconfirmed(study.inventory.unconfirmed)
    for each in study.inventory.checkers:
        if each.lacking:
            yield Notice(
                f"Under {each.side.label}, some rows lack inputs", (", ".join(each.lacking),)
            )
    if study.unread:
        first = (f"Row {record.number}: {error}" for record, error in study.first_unread)
        yield Notice(
            f"{counted(study.unread, 'row')} could not be read, and not compared", (*first,)
        )
    for heading, items in remarks_on(study).items():
        yield Paragraph(f"{heading}: {'; '.join(items)}", small=True)


def _groups(study: Study, impact: Impact, most: int | None) -> Iterator[Block]:
    sets = [as_loaded(each.batch.rules).provisions for each in (impact.a, impact.b)]
    results = {**impact.a.batch.rules.provisions, **impact.b.batch.rules.provisions}
    rows = []
    for (way, id), group in sorted(impact.groups.items(), key=lambda pair: -pair[1].count):
        versions = [each[id] for each in sets if id in each]
        cites = " against ".join(dict.fromkeys(each.cite for each in versions))
        (check, _), *others = group.checks.most_common()
        checks = results[check].full_title + (f"; and {len(others)} more" if others else "")
        clause = (versions[-1].full_title, Span(f" [{cites}]", "soft"))
        rows.append(
            TableRow((f"{group.count:,} {way}", clause, checks, _named(study, group.first)))
        )
    yield from _cut(("Bridges", "Clause", "Check that turns", "Such as"), rows, most, "group")


def _spreads(impact: Impact, most: int | None) -> Iterator[Block]:
    def row(each: Spread) -> TableRow:
        changes = map(ratio_change, (each.least, each.median, each.greatest))
        return TableRow((each.check.full_title, *changes, f"{each.higher:,}", f"{each.lower:,}"))

    moved = [each for each in impact.spreads.values() if each.higher or each.lower]
    moved.sort(key=lambda each: (-abs(each.median), each.least - each.greatest))
    head = ("Check", "Least", "Median", "Greatest", "Bridges higher", "Bridges lower")
    if moved:
        yield from _cut(head, list(map(row, moved)), most, "check", right=(1, 2, 3, 4, 5))
    else:
        yield Paragraph("No ratio changes.")


def _lenient(study: Study, impact: Impact, most: int | None) -> Iterator[Block]:
    sides = (impact.a, impact.b)
    rows = [
        TableRow(
            (
                check.full_title,
                *(
                    _result(r, s.batch.rules.provisions.get(check.id))
                    for r, s in zip(case.results, sides, strict=True)
                ),
                _named(study, [case.record]),
            )
        )
        for check, case in impact.lenient
    ]
    head = ("Check", *(each.side.label for each in sides), "Most lenient case")
    if rows:
        yield from _cut(head, rows, most, "check", right=(1, 2))
    else:
        yield Paragraph("Nowhere, in any check that both could work for these bridges.")
    if unworked := [each for each in impact.spreads.values() if each.unworked]:
        unworked.sort(key=lambda each: -each.unworked)
        said = [f"{each.check.full_title}: {counted(each.unworked, 'bridge')}" for each in unworked]
        more = [f"and {len(said) - most} more"] if most and said[most:] else []
        title = "Not compared, since one rule set lacks an input or is out of range"
        yield Notice(title, (*said[:most], *more))


def _result(result: tuple[str, float | None] | None, check: Provision | None) -> Phrase:
    if not (result and check):
        return Span("not run", "soft")
    status, ratio = result
    advice = " (should)" if check.severity == "should" else ""
    word = Span(STATUS_WORDS[status] + advice, "soft" if status == "not_applicable" else status)
    return joined([word, ratio_text(ratio)], " ")


def _named(study: Study, records: Sequence[Record]) -> str:
    """By name and row, or else the first by its values."""
    sheet = study.inventory.sheet
    if sheet.header.rows[-1].number:
        return "; ".join(f"{sheet.name_of(each)} (row {each.number})".lstrip() for each in records)
    return ", ".join(map(one_line, records[0].cells))


def _cut(
    head: tuple[str, ...],
    rows: Sequence[TableRow],
    most: int | None,
    noun: str,
    right: tuple[int, ...] = (),
) -> Iterator[Block]:
    shown = rows[:most]
    yield Table(head, tuple(shown), right)
    if more := len(rows) - len(shown):
        yield Paragraph(f"Not shown: {counted(more, f'more {noun}')}.", small=True)
