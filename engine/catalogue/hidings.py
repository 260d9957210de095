"""What layered packs set aside, clause by clause as it is written: a template's uses count once."""

from collections import defaultdict
from dataclasses import dataclass

from ...grammar.problems import Place
from ..model.rules import Hiding, Provision, RuleSet


@dataclass(frozen=True)
class HiddenChange:
    """The clause `by` prevails over the `hidden` ones, which it was not written for."""

    by: Provision
    hidden: tuple[Provision, ...]
    in_part: bool


def hidden_changes(rules: RuleSet) -> list[HiddenChange]:
    provisions = (rules.undivided or rules).provisions
    written: dict[Place, list[Hiding]] = defaultdict(list)
    for each in rules.hidings:
        written[provisions[each.by].place].append(each)

    def change(uses: list[Hiding]) -> HiddenChange:
        hidden = {provisions[id].place: provisions[id] for use in uses for id in use.hidden}
        return HiddenChange(provisions[uses[0].by], (*hidden.values(),), uses[0].in_part)

    return [change(written[place]) for place in sorted(written, key=lambda p: (p.file, p.line))]
