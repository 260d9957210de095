"""Times compiling a made-up pack that is some multiple of the size of all the shipped ones.

`run.py` calls this in a fresh process for each size, and reads its JSON.
"""

import json
import sys
import time
from pathlib import Path

from deckrules.engine import load_rules
from deckrules.engine.load.folders import PackText, shipped_packs
from deckrules.engine.load.pipeline import compile_rules

TEMPLATE = """
templates:
  member:
    parameters: {x: a length}
    provisions:
      area: {cite: T, unit: in^2, formula: x^2 / 4}
      large: {cite: T, require: area >= 1 in^2}
"""
# Seven provisions, each topic resting on the one before, with constants of its own.
TOPIC = """
topic: Topic {n}
provisions:
  t{n}.span: {{cite: T, input: ft, default: {k} ft}}
  t{n}.load: {{cite: T, unit: kip, formula: {k} klf * span + {before}}}
  t{n}.limit:
    cite: T
    unit: kip
    least_of: {{fixed: {k} kip, by span: {k} klf * span}}
  t{n}.depth:
    cite: T
    unit: in
    cases:
      long: {{when: span > {k} ft, formula: span / {k}}}
      otherwise: {k} in
  t{n}.strength: {{cite: T, require: load <= limit}}
  t{n}.web: {{use: member, with: {{x: depth}}}}
"""
OVERRIDE = "  t{n}.limit: {{override: tighten, cite: U, formula: {k} kip}}\n"


def made_up(provisions: int) -> list[PackText]:
    numbers = [{"n": n, "k": f"{1 + n / 10_000:.4f}"} for n in range(provisions // 7)]
    files: dict[str, str] = {"pack.yaml": "format: 1\nname: base", "templates.yaml": TEMPLATE}
    for first in range(0, len(numbers), 4):
        topics = [
            TOPIC.format(**each, before=f"t{each['n'] - 1}.load" if each["n"] else "0")
            for each in numbers[first : first + 4]
        ]
        files[f"{first}.yaml"] = topics[0] + "".join(t.split("provisions:")[1] for t in topics[1:])
    overrides = "provisions:\n" + "".join(OVERRIDE.format(**each) for each in numbers)
    agency = {"pack.yaml": "format: 1\nname: agency", "overrides.yaml": overrides}
    return [PackText(Path("base"), files), PackText(Path("agency"), agency)]


if __name__ == "__main__":
    clock = {"cpu": time.process_time, "elapsed": time.perf_counter}[sys.argv[2]]
    shipped = {id for pack in shipped_packs() for id in load_rules(pack).provisions}
    chain = made_up(int(sys.argv[1]) * len(shipped))
    start = clock()
    count = len(compile_rules(chain).in_force())
    print(json.dumps({"provisions": count, "seconds": clock() - start}))
