import json
import os
from pathlib import Path

import pytest

BAD_PACKS = Path(__file__).with_name("bad-packs")


@pytest.mark.parametrize("folder", sorted(BAD_PACKS.iterdir()), ids=lambda folder: folder.name)
def test_a_bad_pack_gets_its_expected_messages(run, folder, monkeypatch):
    monkeypatch.chdir(BAD_PACKS)
    result = run("lint", folder.name)
    said = result.stdout.replace(f"{folder.resolve()}{os.sep}", "").replace(os.sep, "/")
    assert said == (folder / "expected.txt").read_text("utf-8")
    assert result.exit_code == (2 if "error [" in said else 0)


@pytest.mark.parametrize(
    ("first", "second", "dead"),
    [
        ("x > 1 ft", "x >= 12 in", []),
        ("x >= 1 ft", "x > 12 in", ["second"]),
        ("x < 1 ft", "x >= 1 ft", ["otherwise"]),
        ("x < y", "y > x", ["second"]),
        ("x < y", "y <= x", ["otherwise"]),
        ("x < y", "x > y", []),
        ("x > 1 ft and x < 6 in", "wet", ["first"]),
        ("wet", "not wet", ["otherwise"]),
        ("wet or x > 1 ft", "wet and y > 1 ft", ["second"]),
        ('kind == "a"', 'kind in ("a", "b")', ["otherwise"]),
        ('kind != "a"', 'kind == "b"', ["second"]),
        ("2 * x > 1 ft", "x > 1 ft", []),
    ],
)
def test_cases_that_can_never_be_reached(run, make_pack, first, second, dead):
    pack = make_pack(f"""
        provisions:
          x: {{cite: T, input: ft}}
          y: {{cite: T, input: ft}}
          wet: {{cite: T, input: yes/no}}
          kind: {{cite: T, input: [a, b]}}
          z:
            cite: T
            cases:
              first: {{when: '{first}', formula: 1}}
              second: {{when: '{second}', formula: 2}}
              otherwise: 3
    """)
    problems = json.loads(run("lint", pack, "--json").stdout)["problems"]
    assert [p["message"].split("`")[1] for p in problems if p["code"] == "unreachable"] == dead


def test_an_override_that_hides_a_result_is_not_called_unused(run, make_pack):
    pack = make_pack(
        """
        provisions:
          barrier.F_L: {override: replace, cite: T, result: no}
          idle: {cite: T, formula: 1}
        """,
        "aashto-8",
    )
    problems = json.loads(run("lint", pack, "--json").stdout)["problems"]
    assert [p["message"].split("`")[1] for p in problems if p["code"] == "unused"] == ["idle"]


@pytest.mark.parametrize("section", ["design: {vary: {bars.tpo: {sizes: [4]}}}", "form: {tpo: 1}"])
def test_a_fault_in_a_section_that_only_some_commands_read_is_reported(run, make_pack, section):
    result = run("lint", make_pack(section, extends="aashto-8"))
    assert result.exit_code == 2
    assert "tpo" in result.stdout
