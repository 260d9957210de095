"""Times deckrules beside its peers in one run, and prints the table in docs/performance.md.

Run it with the Python that has deckrules installed. It needs Linux or macOS, to read a child
process's CPU time and peak memory.
"""

import argparse
import json
import math
import os
import platform
import random
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from statistics import median

import chain

HERE = Path(__file__).resolve().parent
EXAMPLES = HERE.parent / "examples"
DECKRULES = [sys.executable, "-m", "deckrules.app"]
DECKS = 100_000
ABOUT = 1.2  # A goal of "about" a time is met up to a fifth over it.


@dataclass(frozen=True)
class Run:
    seconds: float
    megabytes: float
    output: str


@dataclass(frozen=True)
class Bench:
    folder: Path
    peers: str
    clock: str
    repeats: int

    def run(self, *command: object, allowed: tuple[int, ...] = (0,)) -> Run:
        environment = os.environ | {"DECKRULES_CACHE": str(self.folder / "cache")}
        # An installed package has its bytecode, so a source tree must be allowed its own too.
        environment.pop("PYTHONDONTWRITEBYTECODE", None)
        environment["PYTHONPYCACHEPREFIX"] = str(self.folder / "bytecode")
        start = time.perf_counter()
        with subprocess.Popen(
            list(map(str, command)), cwd=self.folder, env=environment, stdout=subprocess.PIPE
        ) as child:
            assert child.stdout
            output = child.stdout.read().decode()
            _, status, usage = os.wait4(child.pid, 0)
        elapsed = time.perf_counter() - start
        if os.waitstatus_to_exitcode(status) not in allowed:
            sys.exit(f"failed: {command}\n{output}")
        megabytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
        cpu = usage.ru_utime + usage.ru_stime
        return Run(cpu if self.clock == "cpu" else elapsed, megabytes, output)

    def write(self, name: str, text: str) -> None:
        (self.folder / name).parent.mkdir(exist_ok=True)
        (self.folder / name).write_text(text, "utf-8")


def whole_processes(bench: Bench) -> list[list[str]]:
    found = json.loads(bench.run(*DECKRULES, "eval", "--job=job.yaml", chain.LAST, "--json").output)
    peers = {"efficalc": chain.efficalc, "handcalcs": chain.handcalcs, "OpenFisca": chain.openfisca}
    commands = {name: [bench.peers, f"with_{name}.py"] for name in peers}
    for name, script in peers.items():
        bench.write(f"with_{name}.py", script())
        answer = float(bench.run(*commands[name]).output)
        # OpenFisca works in single precision.
        assert math.isclose(answer, found["results"][chain.LAST]["value"], rel_tol=1e-4), name
    commands["first"] = commands["repeat"] = [*DECKRULES, "check", "job.yaml", "-o", "chain.html"]
    commands["deck"] = [*DECKRULES, "check", str(EXAMPLES / "mndot-deck.yaml")]
    for name in ("repeat", "deck"):
        bench.run(*commands[name])
    times: dict[str, list[float]] = {name: [] for name in commands}
    for round_number in range(bench.repeats):
        edited = chain.provisions().replace("topic: Chain", f"topic: Chain {round_number}")
        bench.write("pack/chain.yaml", edited)
        for name, command in commands.items():
            times[name].append(bench.run(*command).seconds)
    t = {name: median(seconds) for name, seconds in times.items()}
    return [
        beside("300 equations to HTML, repeat run", t["repeat"], "efficalc", t["efficalc"], 1 / 3),
        beside("the same, against a second peer", t["repeat"], "handcalcs", t["handcalcs"], None),
        beside(
            "the same, first run after a pack changes", t["first"], "efficalc", t["efficalc"], 1
        ),
        beside(
            "`check` on the MnDOT deck", t["deck"], "OpenFisca, on the chain,", t["OpenFisca"], 1.5
        ),
    ]


def in_process(bench: Bench) -> list[list[str]]:
    deck = EXAMPLES / "mndot-deck.yaml"
    ran = bench.run(sys.executable, HERE / "in_process.py", ".", deck, bench.clock, bench.repeats)
    t = {name: median(seconds) for name, seconds in json.loads(ran.output).items()}
    return [
        beside("the chain for 100,000 cases, in process", t["sweep"], "NumPy", t["numpy"], 2),
        about("`design` on the MnDOT deck, in process", t["design"], 1),
        about("the workbench's answer to a keystroke, in process", t["retype"], 0.1),
    ]


def loading(bench: Bench) -> list[str]:
    script = [sys.executable, HERE / "loading.py"]
    some, more = (json.loads(bench.run(*script, times, bench.clock).output) for times in (1, 10))
    work = f"compiling {more['provisions']:,} provisions, in process"
    smaller = f"{some['provisions']:,} provisions {some['seconds']:.2f} s"
    slower = more["seconds"] / some["seconds"]
    return row(
        work, f"{more['seconds']:.1f} s", smaller, f"{slower:.1f}", "about 10", slower <= 10 * ABOUT
    )


def batches(bench: Bench, tenfold: bool) -> list[list[str]]:
    def check(count: int) -> Run:
        write_decks(bench.folder / "decks.csv", count)
        options = ["--job", EXAMPLES / "mndot-interior.yaml", "-o", "results.csv", "--json"]
        ran = bench.run(*DECKRULES, "batch", "decks.csv", *options, allowed=(0, 1))
        counts = json.loads(ran.output)["counts"]
        assert counts["pass"] + counts["fail"] == count, counts
        return ran

    def used(ran: Run) -> str:
        return f"{ran.seconds:.1f} s, {ran.megabytes:.0f} MB"

    check(10)
    some = check(DECKS)
    holds = some.seconds <= 10 * ABOUT and some.megabytes < 500
    rows = [row("100,000 decks, CSV to CSV", used(some), "", "", "about 10 s, under 500 MB", holds)]
    if tenfold:
        more = check(10 * DECKS)
        slower, larger = more.seconds / some.seconds, more.megabytes / some.megabytes
        ratios = f"{slower:.1f} in time, {larger:.2f} in memory"
        goal, holds = "at most 12, same memory", slower <= 12 and larger <= ABOUT
        rows.append(row("1,000,000 decks", used(more), "100,000 decks", ratios, goal, holds))
    return rows


def write_decks(path: Path, count: int) -> None:
    """Spacings and skews are nearly all distinct, so that remembering cells cannot help."""
    pick = random.Random(1)
    girders = ["precast I,30,6", "precast I,34,6.5", "steel,12,0.5", "precast rectangular,26,26"]
    bars = [f"#{size} @ {half / 2:g} in" for size in (4, 5, 6) for half in range(10, 17)]
    with path.open("w", encoding="utf-8") as file:
        file.write(
            "bridge,girders.type,girders.flange_width (in),girders.web_width (in),"
            "girders.spacing (ft),deck.skew (deg),deck.thickness,deck.fc,bars.top,bars.bottom\n"
        )
        for number in range(count):
            file.write(
                f"{number:07},{pick.choice(girders)},{pick.uniform(5, 13):.5f},"
                f"{pick.uniform(0, 45):.4f},{pick.randint(36, 42) / 4} in,"
                f"{pick.randint(40, 50) * 100} psi,{pick.choice(bars)},{pick.choice(bars)}\n"
            )


def beside(work: str, ours: float, peer: str, theirs: float, most: float | None) -> list[str]:
    goal, holds = (f"at most {most:.2g}", ours / theirs <= most) if most else ("", None)
    return row(work, f"{ours:.2f} s", f"{peer} {theirs:.2f} s", f"{ours / theirs:.2f}", goal, holds)


def about(work: str, ours: float, goal: float) -> list[str]:
    return row(work, f"{ours:.2f} s", "", "", f"about {goal:g} s", ours <= goal * ABOUT)


def row(work: str, ours: str, other: str, ratio: str, goal: str, holds: bool | None) -> list[str]:
    return [work, ours, other, ratio, goal, {True: "yes", False: "**no**", None: ""}[holds]]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("peers", type=Path, help="a Python with benchmarks/peers.txt installed")
    parser.add_argument("--clock", choices=["elapsed", "cpu"], default="elapsed")
    parser.add_argument("--repeats", type=int, default=5)
    parser.add_argument("--quick", action="store_true", help="leave out the million decks")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder), str(options.peers.absolute()), options.clock, options.repeats)
        bench.write("pack/pack.yaml", "format: 1\nname: chain\n")
        bench.write("pack/chain.yaml", chain.provisions())
        bench.write("job.yaml", chain.job())
        rows = [*whole_processes(bench), *in_process(bench), loading(bench)]
        rows += batches(bench, not options.quick)
    for cells in [["Work", "deckrules", "Beside", "Ratio", "Goal", "Holds"], ["---"] * 6, *rows]:
        print(f"| {' | '.join(cells)} |")
    print(
        f"\nMeasured in {'CPU' if options.clock == 'cpu' else 'elapsed'} time on "
        f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, "
        f"Python {platform.python_version()}, at a load average of {os.getloadavg()[1]:.1f}. "
        f"Each time is the median of {options.repeats} runs, but a compile or a batch is run once."
    )


if __name__ == "__main__":
    main()
