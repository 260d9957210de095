import pytest

from deckrules.engine import load_rules
from deckrules.engine.load.folders import shipped_packs
from deckrules.engine.verification import verify


@pytest.mark.parametrize("pack", shipped_packs())
def test_worked_examples_agree_with_their_sources(pack):
    differing = [
        f"{each.example.name}: {each.id} {each.part}: {each.printed}, but {each.computed}"
        for each in verify(load_rules(pack))
        if each.verdict == "differs"
    ]
    assert differing == []
