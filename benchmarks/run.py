"""Times deckrules beside its peers in one run, and prints the table in docs/performance.md.

Run it with the Python that has deckrules installed. It needs Linux or macOS, to read a child
process's CPU time and peak memory.
"""

import argparse
import json
import math
import os
import platform
import sys
import tempfile
from pathlib import Path
from statistics import median

import chain
from bench import ABOUT, DECKRULES, EXAMPLES, HERE, Bench, Row, about, beside, row
from decks import batches

MNDOT, INDOT = EXAMPLES / "mndot-deck.yaml", EXAMPLES / "indot-deck.yaml"
REWRITTEN = (
    "{k} * deck.thickness - 6 in",
    "{k} * (deck.thickness - deck.top_cover) + 2 ft",
    "min({k} * deck.thickness, 11 ft + deck.overhang / 4)",
    "{k} * deck.thickness * sqrt(deck.fc / 4 ksi)",
    "round_down({k} * deck.thickness - 2 * deck.bottom_cover, 3 in)",
    "(deck.thickness / 8 in)^2 * {k} in + 8 ft",
)


def beside_peers(bench: Bench) -> list[Row]:
    found = json.loads(bench.run(*DECKRULES, "eval", "--job=job.yaml", chain.LAST, "--json").output)
    peers = {"efficalc": chain.efficalc, "handcalcs": chain.handcalcs, "OpenFisca": chain.openfisca}
    commands = {name: [bench.peers, f"with_{name}.py"] for name in peers}
    for name, script in peers.items():
        bench.write(f"with_{name}.py", script())
        answer = float(bench.run(*commands[name]).output)
        # OpenFisca works in single precision.
        assert math.isclose(answer, found["results"][chain.LAST]["value"], rel_tol=1e-4), name
    handcalcs = bench.run(*commands.pop("handcalcs")).seconds
    commands["first"] = commands["repeat"] = [*DECKRULES, "check", "job.yaml", "-o", "chain.html"]
    commands["deck"] = [*DECKRULES, "check", str(MNDOT)]

    def edit(number: int) -> None:
        edited = chain.provisions().replace("topic: Chain", f"topic: Chain {number}")
        bench.write("pack/chain.yaml", edited)

    t = bench.in_turns(commands, edit)
    return [
        beside("300 equations to HTML, repeat run", t["repeat"], "efficalc", t["efficalc"], 0.2),
        beside("the same, against a second peer", t["repeat"], "handcalcs", handcalcs, None),
        beside(
            "the same, first run after a pack changes", t["first"], "efficalc", t["efficalc"], 1
        ),
        beside(
            "`check` on the MnDOT deck", t["deck"], "OpenFisca, on the chain,", t["OpenFisca"], 1.5
        ),
    ]


def beside_check(bench: Bench) -> list[Row]:
    provisions = (EXAMPLES / "starter-pack" / "provisions.yaml").read_text("utf-8")
    limit = "15 * deck.thickness"
    assert limit in provisions

    def edit(number: int) -> None:
        formulas = {
            "own": f"{16 + number} * deck.thickness",
            "rewritten": REWRITTEN[number % len(REWRITTEN)].format(k=16 + number),
            "grown": limit + " + 2 in - 1 in" * (4 + number),
        }
        for pack, formula in formulas.items():
            bench.write(f"{pack}/pack.yaml", f"format: 1\nname: {pack}\nextends: mndot-2017\n")
            bench.write(f"{pack}/provisions.yaml", provisions.replace(limit, formula))

    commands = {
        "MnDOT": ["check", MNDOT],
        "pdf": ["check", MNDOT, "-o", "deck.pdf"],
        "diff": ["diff", "mndot", "indot", "--job", MNDOT],
        "INDOT": ["check", INDOT],
        "why": ["why", INDOT, "positive.crack_control"],
        "edited": ["check", MNDOT, "--rules", "./own"],
        "repeat": ["check", MNDOT, "--rules", "./own"],
        "rewritten": ["check", MNDOT, "--rules", "./rewritten"],
        "grown": ["check", MNDOT, "--rules", "./grown"],
        "version": ["--version"],
    }
    t = bench.in_turns({name: [*DECKRULES, *words] for name, words in commands.items()}, edit)
    others = {"rewritten": "a formula rewritten", "grown": "a shape that no pack has had"}
    return [
        beside("`check -o deck.pdf` on the MnDOT deck", t["pdf"], "`check`", t["MnDOT"], 4),
        beside("`diff mndot indot --job` on it", t["diff"], "`check`", t["MnDOT"], 3),
        beside("`why` on the INDOT deck", t["why"], "`check`", t["INDOT"], 3),
        beside(
            "the first run after an edit to a small pack",
            t["edited"],
            "a repeat run",
            t["repeat"],
            1.5,
        ),
        *(
            beside(f"the same, with {what}", t[name], "a repeat run", t["repeat"], 1.5)
            for name, what in others.items()
        ),
        beside("`--version`", t["version"], "`check`", t["MnDOT"], None),
    ]


def in_process(bench: Bench) -> list[Row]:
    ran = bench.run(sys.executable, HERE / "in_process.py", ".", MNDOT, bench.clock, bench.repeats)
    t = {name: median(seconds) for name, seconds in json.loads(ran.output).items()}
    return [
        beside("the chain for 100,000 cases, in process", t["sweep"], "NumPy", t["numpy"], 2),
        about("`design` on the MnDOT deck, in process", t["design"], 1),
        about("the workbench's answer to a keystroke, in process", t["retype"], 0.1),
    ]


def loading(bench: Bench) -> Row:
    script = [sys.executable, HERE / "loading.py"]
    some, more = (json.loads(bench.run(*script, times, bench.clock).output) for times in (1, 10))
    work = f"compiling {more['provisions']:,} provisions, in process"
    smaller = f"{some['provisions']:,} provisions {some['seconds']:.2f} s"
    slower = more["seconds"] / some["seconds"]
    return row(
        work, f"{more['seconds']:.1f} s", smaller, f"{slower:.1f}", "about 10", slower <= 10 * ABOUT
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("peers", type=Path, help="a Python with benchmarks/peers.txt installed")
    parser.add_argument("--clock", choices=["elapsed", "cpu"], default="elapsed")
    parser.add_argument("--repeats", type=int, default=11)
    parser.add_argument("--quick", action="store_true", help="leave out the tenfold batches")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder), str(options.peers.absolute()), options.clock, options.repeats)
        bench.write("pack/pack.yaml", "format: 1\nname: chain\n")
        bench.write("pack/chain.yaml", chain.provisions())
        bench.write("job.yaml", chain.job())
        rows = [*beside_peers(bench), *beside_check(bench), *in_process(bench), loading(bench)]
        rows += batches(bench, not options.quick)
    for cells in [["Work", "deckrules", "Beside", "Ratio", "Goal", "Holds"], ["---"] * 6, *rows]:
        print(f"| {' | '.join(cells)} |")
    print(
        f"\nMeasured in {'CPU' if options.clock == 'cpu' else 'elapsed'} time on "
        f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, "
        f"Python {platform.python_version()}, at a load average of {os.getloadavg()[1]:.1f}. "
        f"A command's time is the least of {options.repeats} runs, and one in process the median. "
        "That of the 100,000 decks is the median of 3; handcalcs, a compile and any other batch "
        "are run once."
    )


if __name__ == "__main__":
    main()
