import pytest

from deckrules.engine import evaluate, load_job, load_rules
from deckrules.engine.authoring.first_drafts import override_of
from deckrules.engine.formulas.ids import is_call
from deckrules.engine.model.definitions import ColumnOf


@pytest.mark.sweep
@pytest.mark.parametrize("agency", ["mndot", "indot"])
def test_the_first_draft_of_every_override_loads_and_changes_no_result(root, make_pack, agency):
    rules, job = load_rules(agency), load_job(root / "examples" / f"{agency}-deck.yaml")
    written = [p for p in rules.in_force() if not isinstance(p.definition, ColumnOf)]
    written = [each for each in written if not is_call(each.id)]
    drafts = "".join(override_of(each).removeprefix("provisions:\n") for each in written)
    after = evaluate(job, load_rules(make_pack(f"provisions:\n{drafts}", extends=agency)))
    for step in evaluate(job, rules).results:
        assert (after[step.id].status, after[step.id].ratio) == (
            step.status,
            pytest.approx(step.ratio),
        )
