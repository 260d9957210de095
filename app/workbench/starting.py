"""Which of a job's values are still starting values, as its rules and its own values change."""

from collections.abc import Mapping

from ...engine import RuleSet
from ...engine.authoring.forms import form_of
from ...engine.run.spelling import spelling

Values = Mapping[str, str]


def typical_for(rules: RuleSet, own: Values) -> dict[str, str]:
    """The starting values that go with the job's `own`, whose ids may be in any letter case."""
    spelt = {spelling(rules, id) or id: text for id, text in own.items()}
    return form_of(rules).starting_values(spelt)


def carried_on(marked: Values, then: Values, now: Values) -> dict[str, str]:
    """The starting values of a saved job, given the typical ones as it was saved and as it is now.

    A marked value that is not the typical one was changed in the file, and is never replaced.
    """
    changed = {id: text for id, text in now.items() if id in marked or text != then.get(id)}
    return changed | {id: text for id, text in marked.items() if text != then.get(id)}
