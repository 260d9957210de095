"""Runs and times commands in a folder of their own, and words the rows of the table."""

import os
import subprocess
import sys
import time
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
EXAMPLES = HERE.parent / "examples"
DECKRULES = [sys.executable, "-m", "deckrules.app"]
ABOUT = 1.2  # A goal of "about" a time is met up to a fifth over it.

Row = list[str]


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

    def in_turns(
        self, commands: Mapping[str, Sequence[object]], edit: Callable[[int], None]
    ) -> dict[str, float]:
        """Each command's least time, after a run that fills the caches. `edit` starts a round.

        A shared machine slows some short runs by half, which moves a median by a sixth.
        """
        times: dict[str, list[float]] = {name: [] for name in commands}
        for round_number in range(self.repeats + 1):
            edit(round_number)
            for name, command in commands.items():
                times[name].append(self.run(*command).seconds)
        return {name: min(seconds[1:]) for name, seconds in times.items()}

    def write(self, name: str, text: str) -> None:
        (self.folder / name).parent.mkdir(exist_ok=True)
        (self.folder / name).write_text(text, "utf-8")


def beside(work: str, ours: float, peer: str, theirs: float, most: float | None) -> Row:
    goal, holds = (f"at most {most:.2g}", ours / theirs <= most) if most else ("", None)
    return row(work, f"{ours:.2f} s", f"{peer} {theirs:.2f} s", f"{ours / theirs:.2f}", goal, holds)


def about(work: str, ours: float, goal: float) -> Row:
    return row(work, f"{ours:.2f} s", "", "", f"about {goal:g} s", ours <= goal * ABOUT)


def row(work: str, ours: str, other: str, ratio: str, goal: str, holds: bool | None) -> Row:
    return [work, ours, other, ratio, goal, {True: "yes", False: "**no**", None: ""}[holds]]
