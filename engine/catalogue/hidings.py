"""What layered packs set aside, clause by clause as it is written: a template's uses count once."""

from collections import defaultdict

from ...grammar.frozen import frozen
from ...grammar.problems import Place
from ..model.rules import Hiding, Provision, RuleSet


@frozen
class HiddenChange:
    """The clause `by` prevails over the `hidden` ones, which it was not written for."""

    by: Provision
    hidden: tuple[Provision, ...]
    in_part: bool
    uses: int

    @property
    def title(self) -> str:
        return self.by.title if self.uses > 1 else self.by.full_title


def hidden_changes(rules: RuleSet) -> list[HiddenChange]:
    provisions = (rules.undivided or rules).provisions
    written: dict[Place, list[Hiding]] = defaultdict(list)
    for each in rules.hidings:
        written[provisions[each.by].place].append(each)

    def change(uses: list[Hiding]) -> HiddenChange:
        hidden = {provisions[id].place: provisions[id] for use in uses for id in use.hidden}
        first = uses[0]
        return HiddenChange(provisions[first.by], (*hidden.values(),), first.in_part, len(uses))

    return [change(written[place]) for place in sorted(written, key=lambda p: (p.file, p.line))]
