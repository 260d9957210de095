"""Past each stated limit comes a clear refusal, within a cap on processor time and memory."""

import subprocess
import sys

import pytest

from deckrules.grammar import limits

resource = pytest.importorskip("resource", reason="the caps need POSIX resource limits")


def provision(formula):
    return f"provisions:\n  x:\n    cite: T\n    formula: {formula}\n"


def doubling(line, count):
    return "".join(line.format(n=n, below=n - 1) for n in range(1, count))


def uses(name):
    return ", ".join(f"m{n}: {{use: {name}}}" for n in range(12))


TOO_MUCH = {
    "file size": ("#" * (limits.FILE_BYTES + 1), "too-large"),
    "nesting": ("provisions: " + "[" * 500 + "]" * 500, "too-large"),
    "aliases": (
        "a0: &a0 [x]\n" + doubling("a{n}: &a{n} [*a{below}, *a{below}]\n", 60),
        "too-large",
    ),
    "formula length": (provision("1" + " + 1" * limits.FORMULA_LENGTH), "too-large"),
    "formula depth": (provision("abs(" * 390 + "1" + ")" * 390), "too-large"),
    "signs": (provision("'" + "-" * 1900 + "1'"), "too-large"),
    "powers": (provision("9^9^9"), "undefined"),
    "powers of a unit": (provision("(1 in)^(9^9^9)"), "dimension"),
    "long number": (provision("9" * 1900), "bad-value"),
    "short names": (
        "where:\n  a0: 1\n" + doubling("  a{n}: a{below} + a{below}\n", 60) + provision("a59"),
        "unknown-name",
    ),
    "template width": (
        "templates:\n  t0: {provisions: {x: {cite: T, formula: 1}}}\n"
        + "".join(f"  t{n}: {{provisions: {{{uses(f't{n - 1}')}}}}}\n" for n in range(1, 8))
        + "provisions: {top: {use: t7}}",
        "too-large",
    ),
    "template circle": (
        "templates: {t: {provisions: {again: {use: t}}}}\nprovisions: {top: {use: t}}",
        "cycle",
    ),
    "many faults": (
        "provisions:\n" + doubling("  provision_{n}: {{cite: T, formula: unknown_{n}}}\n", 5_000),
        "too-many-faults",
    ),
}


def cap():
    resource.setrlimit(resource.RLIMIT_CPU, (30, 30))
    resource.setrlimit(resource.RLIMIT_DATA, (1 << 30, 1 << 30))


@pytest.mark.sweep_but("nesting", "aliases", "formula depth", "powers")
@pytest.mark.parametrize("kind", TOO_MUCH)
def test_too_much_is_refused(make_pack, kind):
    text, code = TOO_MUCH[kind]
    command = [sys.executable, "-m", "deckrules.app", "eval", "--rules", make_pack(text), "x"]
    done = subprocess.run(command, capture_output=True, text=True, preexec_fn=cap)
    assert done.returncode == 2, done.stderr[-2000:]
    assert f"error [{code}]" in done.stderr
