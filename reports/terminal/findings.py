"""The worked examples of a pack, printed against computed."""

from collections.abc import Sequence

from rich.console import Console

from ...engine.verification.findings import Finding
from .console import styled, table


def print_findings(pack: str, findings: Sequence[Finding], console: Console) -> None:
    words = {
        "agrees": ("agrees", ""),
        "erratum": ("ERRATUM", "yellow"),
        "differs": ("DIFFERS", "bold red"),
    }
    rows = [
        (
            each.example.cite,
            f"{each.id}[{each.part}]" if each.part else each.id,
            each.printed,
            each.computed,
            "" if each.difference is None else f"{round(100 * each.difference, 1) + 0.0:+.1f} %",
            styled(
                ": ".join(filter(None, [words[each.verdict][0], each.cause])),
                words[each.verdict][1],
            ),
        )
        for each in findings
    ]
    head = ("Source", "Result", "Printed", "Computed", "Off by", "Verdict")
    console.print(styled(pack, "bold"))
    if rows:
        console.print(table(head, rows, right=("Off by",)))
    agree, errata, differ = (sum(each.verdict == word for each in findings) for word in words)
    tally = f"{agree} agree, {errata} errata, {differ} differ" if findings else "no examples"
    console.print(styled(f"{pack}: {tally}\n", "bold red" if differ else "bold"))
