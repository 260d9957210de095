"""Writes docs/coverage.md and docs/errata.md from the shipped packs: `python docs/generate.py`."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import Path

from deckrules.engine import RuleSet, load_rules
from deckrules.engine.catalogue.coverage import read_coverage
from deckrules.engine.load.folders import shipped_packs
from deckrules.engine.verification.findings import Finding, verify
from deckrules.grammar.files import write_atomically
from deckrules.reports.catalogue.listings import EXTENTS

GENERATED = "<!-- Written by docs/generate.py from the packs. Edit those, and run it again. -->"
COVERAGE = """# Coverage

What each pack makes of each article of its source. **For review** means that reports ask the
engineer to judge the clause. What is **in part** or **not encoded** is yours to check, and the
remark says what and why. A pack also has all that it extends. **Standing** says
[how well founded](editions.md#how-well-founded-is-a-clause) an article's provisions are.

`deckrules rules PACK --coverage` prints the same entries with their provisions."""
ARTICLES = ("Article", "Subject", "Extent", "Standing", "Remark")
ERRATA = """# Errata

Where a source's number does not follow from its own equation and inputs, deckrules computes the
equation. Our copies are machine-read, so check a misprint against your own copy. No publisher has
confirmed these. [Verification](verification.md) says how they are found and tested."""


def pages() -> dict[str, str]:
    packs = [load_rules(name) for name in shipped_packs()]
    return {"coverage.md": coverage_page(packs), "errata.md": errata_page(packs)}


def coverage_page(packs: Sequence[RuleSet]) -> str:
    tallies, sections = [], []
    for rules in packs:
        articles = read_coverage(rules)
        counts = Counter(each.extent for each in articles)
        tallies.append([link(rules), *(str(counts[extent]) for extent in EXTENTS)])
        rows = [
            [*map(text, (each.name, each.title, EXTENTS[each.extent], each.standing, each.remark))]
            for each in articles
        ]
        base = f" Extends `{rules.packs[-2].name}`." if len(rules.packs) > 1 else ""
        sections += [f"## {rules.name}", f"{text(rules.title)}.{base}"]
        sections += [table(ARTICLES, rows)] if rows else []
    head = ["Pack", *(word.capitalize() for word in EXTENTS.values())]
    return page(COVERAGE, table(head, tallies), *sections)


def errata_page(packs: Sequence[RuleSet]) -> str:
    tallies, sections = [], []
    for rules in packs:
        findings = verify(rules)
        agreed = sum(each.verdict == "agrees" and not each.example.independent for each in findings)
        rows = dict.fromkeys(erratum(each) for each in findings if each.verdict == "erratum")
        if agreed or rows:
            tallies.append([link(rules) if rows else rules.name, str(agreed), str(len(rows))])
        if rows:
            head = ["Where", "Result", "Our copy prints", "Computed", "Cause"]
            sections += [f"## {rules.name}", table(head, rows)]
    return page(ERRATA, table(["Pack", "Printed values that agree", "Errata"], tallies), *sections)


def erratum(finding: Finding) -> tuple[str, ...]:
    result = f"`{finding.id}[{finding.part}]`" if finding.part else f"`{finding.id}`"
    said = (finding.printed, finding.computed, finding.cause)
    return text(f"{finding.example.cite} ({finding.example.name})"), result, *map(text, said)


def link(rules: RuleSet) -> str:
    return f"[{rules.name}](#{rules.name})"


def text(words: str) -> str:
    """A pack's words as Markdown. Its `code spans` stay as they are."""
    parts = words.split("`")
    parts[::2] = [re.sub(r"[*<\\]", r"\\\g<0>", part) for part in parts[::2]]
    return "`".join(parts).replace("|", r"\|")


def table(head: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in (head, ["---"] * len(head), *rows))


def page(*blocks: str) -> str:
    return "\n\n".join([GENERATED, *blocks]) + "\n"


if __name__ == "__main__":
    for name, content in pages().items():
        write_atomically(Path(__file__).with_name(name), content.encode("utf-8"))
