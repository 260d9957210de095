import pytest
from constants import unnoticed

from deckrules.engine import load_rules
from deckrules.engine.load.folders import shipped_packs
from deckrules.engine.verification.findings import verify


@pytest.mark.parametrize("pack", shipped_packs())
def test_worked_examples_agree_with_their_sources(pack):
    differing = [
        f"{each.example.name}: {each.id} {each.part}: {each.printed}, but {each.computed}"
        for each in verify(load_rules(pack))
        if each.verdict == "differs"
    ]
    assert differing == []


@pytest.mark.sweep_but("aashto-10")
@pytest.mark.parametrize("pack", shipped_packs())
def test_a_change_to_any_constant_is_noticed_by_an_example(pack):
    assert unnoticed(pack) == []


def test_an_unguarded_constant_is_found(make_pack):
    pack = make_pack("""
        provisions:
          x: {cite: T, input: in}
          y: {cite: T, unit: in, formula: 'min(2 * x, 9 in)'}
        examples:
          small: {cite: T, given: {x: 1 in}, expect: {y: 2 in}}
    """)
    assert [line.partition(": ")[2] for line in unnoticed(pack)] == ["9 in `min(2 * x, 9 in)`"]


@pytest.mark.sweep_but("mndot-2017")
@pytest.mark.parametrize("pack", shipped_packs())
def test_every_branch_is_reached_by_an_example_and_lint_finds_nothing_else(run, pack):
    assert run("lint", pack).stdout == f"{pack}: errors 0, warnings 0\n"
