"""The timings that leave out starting a process. `run.py` calls this, and reads its JSON."""

import itertools
import json
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import chain
import numpy as np

from deckrules.app.workbench.server import create_app
from deckrules.engine import evaluate, load_job, load_rules
from deckrules.engine.design.designer import design
from deckrules.engine.run.evaluation import Evaluator
from deckrules.engine.vector.columns import given_numbers
from deckrules.engine.vector.evaluation import Sweep

CASES = 100_000


def main(folder: Path, deck: Path, clock: Callable[[], float], repeats: int) -> None:
    random = np.random.default_rng(1)
    inputs = {name: random.uniform(1, 5, CASES) for name in chain.INPUTS}
    code = compile(chain.python(), "chain", "exec")
    rules = load_rules(folder / "pack")
    job = load_job(deck)
    evaluate(job)

    def by_numpy() -> Any:
        values = {"sqrt": np.sqrt, **inputs}
        exec(code, values)
        return values[chain.LAST]

    def by_sweep() -> Any:
        varied = {name: given_numbers(numbers) for name, numbers in inputs.items()}
        columns = Sweep(Evaluator(rules, {}), varied).run(varied, CASES, [chain.LAST])
        return columns[chain.LAST].take(np.arange(CASES)).value

    workbench, spacings = create_app(deck.parent).test_client(), itertools.count(100)

    def retype() -> None:
        typed = {"job": deck.name, "v.girders.spacing": f"{next(spacings)} in"}
        assert b"Governing" in workbench.get("/check/live", query_string=typed).data

    retype()
    np.testing.assert_allclose(by_sweep(), by_numpy(), rtol=1e-12)
    assert design(job).verdict == "pass"
    work = {"numpy": by_numpy, "sweep": by_sweep, "design": lambda: design(job), "retype": retype}
    times: dict[str, list[float]] = {name: [] for name in work}
    for _ in range(repeats):
        for name, function in work.items():
            start = clock()
            function()
            times[name].append(clock() - start)
    print(json.dumps(times))


if __name__ == "__main__":
    clocks = {"cpu": time.process_time, "elapsed": time.perf_counter}
    main(Path(sys.argv[1]), Path(sys.argv[2]), clocks[sys.argv[3]], int(sys.argv[4]))
