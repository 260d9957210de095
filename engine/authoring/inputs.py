"""The inputs that a job may need, and how each is typed."""

from collections.abc import Mapping
from functools import lru_cache

from ..formulas.formula import Formula
from ..model.dependencies import needed_by
from ..model.rules import Provision, RuleSet
from ..run.evaluation import results_of
from ..run.givens import receiver
from ..values.kinds import Kind


@lru_cache(maxsize=16)
def inputs_for(rules: RuleSet, calculations: tuple[str, ...]) -> Mapping[str, Provision]:
    """Every input that some branch of the calculations needs, by the id that a job gives it.

    They come group by group, and those with no default come first.
    """
    needed = needed_by(rules, results_of(rules, calculations))
    found = {p.id: rules.provisions[receiver(rules, p.id)] for p in rules.in_force()}
    ids = [id for id, taker in found.items() if taker.is_input and taker.id in needed]
    ids.sort(key=lambda id: not found[id].must_be_given)
    groups = list(dict.fromkeys(map(group_of, ids)))
    return {id: found[id] for id in sorted(ids, key=lambda id: groups.index(group_of(id)))}


def group_of(id: str) -> str:
    return id.partition(".")[0] if "." in id else ""


def how_to_type(kind: Kind) -> str:
    """The unit, the choices or the form of a value, in a few words."""
    match kind.name:
        case "number":
            said = str(kind.unit) or ("whole number" if kind.whole else "number")
            return kind.plausible.text if kind.plausible else said
        case "bars" | "bar count":
            sample = "#5 @ 7 in" if kind.name == "bars" else "4 #5"
            return f"such as '{sample}'" + (", or none" if kind.may_be_none else "")
        case "list":
            row = ", ".join(f"{name}: ... {of.unit}".strip() for name, of in kind.columns)
            return f"a list of rows, as [{{{row}}}]"
    return " | ".join(choices_of(kind)) or kind.name


def choices_of(kind: Kind) -> tuple[str, ...]:
    return ("yes", "no") if kind.name == "yes/no" else kind.choices


def default_of(provision: Provision) -> str:
    """An input's default if that is one plain value, as a job would type it."""
    default = provision.definition
    if isinstance(default, Formula) and not (default.operands or default.head):
        return default.text
    return ""
