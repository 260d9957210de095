"""Random inventories, and the timings of `batch` and `diff --over` on them."""

import csv
import json
import random
from collections.abc import Callable
from pathlib import Path

from bench import ABOUT, DECKRULES, EXAMPLES, HERE, Bench, Row, Run, beside, row

DECKS = 100_000
STRIPS = 10_000
TABLE_JOB = EXAMPLES / "mndot-interior.yaml"
STRIP_JOB = HERE / "strip-deck.yaml"

Draw = Callable[[random.Random], dict[str, str]]

_GIRDERS = [
    ("precast I", "30", "6"),
    ("precast I", "34", "6.5"),
    ("steel", "12", "0.5"),
    ("precast rectangular", "26", "26"),
]
_BARS = [f"#{size} @ {half / 2:g} in" for size in (4, 5, 6) for half in range(10, 17)]


def even_deck(pick: random.Random) -> dict[str, str]:
    """Spacings and skews are nearly all distinct, so that remembering cells cannot help."""
    girder, flange, web = pick.choice(_GIRDERS)
    return {
        "girders.type": girder,
        "girders.flange_width (in)": flange,
        "girders.web_width (in)": web,
        "girders.spacing (ft)": f"{pick.uniform(5, 13):.5f}",
        "deck.skew (deg)": f"{pick.uniform(0, 45):.4f}",
        "deck.thickness": f"{pick.randint(36, 42) / 4} in",
        "deck.fc": f"{pick.randint(40, 50) * 100} psi",
        "bars.top": pick.choice(_BARS),
        "bars.bottom": pick.choice(_BARS),
    }


def strip_deck(pick: random.Random) -> dict[str, str]:
    return even_deck(pick) | {"girders.count": str(pick.randint(4, 8))}


def unsymmetrical_deck(pick: random.Random) -> dict[str, str]:
    deck = even_deck(pick)
    spacing = float(deck.pop("girders.spacing (ft)"))
    bays = (f"{spacing + pick.uniform(-1, 1):.2f} ft" for _ in range(pick.randint(3, 7)))
    overhangs = {
        f"{edge}.deck.overhang (ft)": f"{pick.uniform(2.5, 4):.3f}" for edge in ("left", "right")
    }
    return deck | overhangs | {"girders.spacings": f"[{', '.join(bays)}]"}


def write_decks(path: Path, count: int, draw: Draw = even_deck) -> None:
    pick = random.Random(1)
    with path.open("w", encoding="utf-8", newline="") as file:
        sheet = csv.writer(file)
        sheet.writerow(["bridge", *draw(random.Random(0))])
        sheet.writerows([f"{number:07}", *draw(pick).values()] for number in range(count))


def batches(bench: Bench, tenfold: bool) -> list[Row]:
    def check(count: int, job: Path, draw: Draw) -> Run:
        write_decks(bench.folder / "decks.csv", count, draw)
        options = ["--job", job, "-o", "results.csv", "--json"]
        ran = bench.run(*DECKRULES, "batch", "decks.csv", *options, allowed=(0, 1))
        counts = json.loads(ran.output)["counts"]
        assert counts["pass"] + counts["fail"] == count, counts
        return ran

    def each_deck(count: int, job: Path, draw: Draw, runs: int = 1) -> tuple[Run, float]:
        """The median run, and its time for one deck, once that of starting is taken off."""
        check(1, job, draw)
        start, all_runs = check(1, job, draw), [check(count, job, draw) for _ in range(runs)]
        ran = sorted(all_runs, key=lambda each: each.seconds)[runs // 2]
        return ran, (ran.seconds - start.seconds) / (count - 1)

    def compare() -> Run:
        options = ["--job", TABLE_JOB, "--over", "decks.csv", "--json"]
        return bench.run(*DECKRULES, "diff", "aashto-8", "mndot", *options, allowed=(0, 1))

    def against_the_table(work: str, seconds: float) -> Row:
        ours, other = f"{seconds * 1e6:.0f} µs", f"by the table {by_table * 1e6:.0f} µs"
        ratio = seconds / by_table
        return row(work, ours, other, f"{ratio:.1f}", "at most 20", ratio <= 20)

    write_decks(bench.folder / "decks.csv", 1)
    compare()
    some, by_table = each_deck(DECKS, TABLE_JOB, even_deck, runs=3)
    compared = compare()
    assert json.loads(compared.output)["impact"][0]["cases"] == DECKS
    strips, by_strip = each_deck(STRIPS, STRIP_JOB, strip_deck)
    _, unsymmetrical = each_deck(STRIPS, STRIP_JOB, unsymmetrical_deck)
    holds = some.seconds <= 10 * ABOUT and some.megabytes < 500
    rows = [
        row("100,000 decks, CSV to CSV", _used(some), "", "", "about 10 s, under 500 MB", holds),
        beside(
            "the same under two rule sets, by `diff --over`",
            compared.seconds,
            "`batch`",
            some.seconds,
            3,
        ),
        against_the_table("a deck in `batch` by strip analysis, under INDOT", by_strip),
        against_the_table("the same, with unequal bays and edges", unsymmetrical),
    ]
    if tenfold:
        rows += [
            _tenfold("1,000,000 decks", check(10 * DECKS, TABLE_JOB, even_deck), DECKS, some),
            _tenfold(
                "100,000 decks by strip analysis",
                check(10 * STRIPS, STRIP_JOB, strip_deck),
                STRIPS,
                strips,
            ),
        ]
    return rows


def _tenfold(work: str, more: Run, count: int, some: Run) -> Row:
    slower, larger = more.seconds / some.seconds, more.megabytes / some.megabytes
    ratios = f"{slower:.1f} in time, {larger:.2f} in memory"
    goal, holds = "at most 12, same memory", slower <= 12 and larger <= ABOUT
    return row(work, _used(more), f"{count:,} decks {_used(some)}", ratios, goal, holds)


def _used(ran: Run) -> str:
    return f"{ran.seconds:.1f} s, {ran.megabytes:.0f} MB"
