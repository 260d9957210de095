"""What a design may vary, and over which values: the `design` sections of a pack chain."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache

from ...grammar import limits
from ...grammar.frozen import frozen
from ...grammar.nodes import Block, Node, Text, as_block, as_items, one_of, words
from ...grammar.problems import InputError, Problems, fault
from ..load.folders import is_shipped
from ..load.own_lines import blaming_overrides
from ..model.definitions import Table
from ..model.jobs import Job, settings_in
from ..model.places import id_at, with_places
from ..model.rules import RuleSet
from ..run.givens import read_given
from ..run.pack_ids import id_meant
from ..run.places import may_differ, rules_for
from ..values.arithmetic import at_most
from ..values.kinds import NO_BARS, NUMBER, Bars, Kind, Value
from ..values.typed import read_value
from ..values.units import LENGTH, base_unit
from .ranges import as_feet_and_inches, in_feet_and_inches, stepped, typed_as

_SPACING = Kind("number", base_unit(LENGTH))
_WHOLE = Kind("number", whole=True)
_BAR_FIELDS = ("sizes", "spacing", "step", "beside", "every", "alone_if", "share", "with")
_MOST_VARIABLES = 48


@frozen
class Mat:
    """Bars to choose. In a mat `beside` another, an option's spacing is a multiple of that one's.

    `share` is the part of the deck's area that the bars cover. `alone_if` holds a yes-or-no id,
    and the mat to use instead where that is yes. `details` are values, such as hooks, that go
    with the bars unless the job says otherwise.
    """

    id: str
    options: tuple[Bars, ...]
    beside: str = ""
    share: float = 1.0
    alone_if: tuple[str, "Mat"] | None = None
    details: tuple[tuple[str, str], ...] = ()

    @property
    def can_lead(self) -> bool:
        return not self.beside and NO_BARS not in self.options

    def bars(self, option: Bars, leader: Bars | None) -> Bars:
        if not (self.beside and option.spacing):
            return option
        assert leader and leader.spacing
        return Bars(option.size, _as_written(option.spacing * leader.spacing))


@frozen
class Dimension:
    """A value that varies on request, or as a remedy. `values` are as typed, the cheapest first.

    A number's are in `numbers` too, in the engine's units.
    """

    id: str
    values: tuple[str, ...]
    numbers: tuple[float, ...] = ()
    less_is_safer: bool = False

    def beyond(self, now: Value) -> tuple[str, ...]:
        """The values that are safer than this one, the nearest first."""
        if not isinstance(now, float):
            said = ("no", "yes")[now] if isinstance(now, bool) else now
            return self.values[self.values.index(said) + 1 :] if said in self.values else ()
        way = -1 if self.less_is_safer else 1
        pairs = zip(self.values, self.numbers, strict=True)
        return tuple(value for value, number in pairs if not at_most(way * number, way * now))


@frozen
class Space:
    """`weights` gives the weight per length of each bar size."""

    mats: tuple[Mat, ...]
    dimensions: tuple[Dimension, ...]
    weights: Mapping[int, float]

    def weight(self, mat: Mat, bars: Bars) -> float:
        """Per area of deck."""
        return mat.share * self.weights[bars.size] / bars.spacing if bars.spacing else 0.0


@lru_cache(maxsize=16)
def read_space(rules: RuleSet) -> Space:
    """A later pack restates only the fields that it changes, or writes `fixed` for an id.

    What differs by place under these rules varies at each place by itself.
    """
    if not rules.undivided:
        with blaming_overrides(rules):
            return _space(rules)
    whole = read_space(rules.undivided)
    mats = [_at(place, mat, rules) for mat in whole.mats for place in _places_of(mat.id, rules)]
    dimensions = [
        replace(each, id=id_at(rules, place, each.id))
        for each in whole.dimensions
        for place in _places_of(each.id, rules)
    ]
    return Space(tuple(mats), tuple(dimensions), whole.weights)


def rules_to_design(job: Job, rules: RuleSet) -> RuleSet:
    """Once anything differs from place to place, each place gets bars of its own."""
    rules = rules_for(job, rules)
    if not rules.undivided:
        return rules
    mats = [mat.id for mat in read_space(rules.undivided).mats if may_differ(rules, mat.id)]
    return with_places(rules, mats)


def _places_of(id: str, rules: RuleSet) -> list[str]:
    is_divided = rules.provisions[id].copies and may_differ(rules, id)
    return list(rules.places.titles) if is_divided else [""]


def _at(place: str, mat: Mat, rules: RuleSet) -> Mat:
    if not place:
        return mat
    alone = mat.alone_if
    return replace(
        mat,
        id=id_at(rules, place, mat.id),
        beside=id_at(rules, place, mat.beside),
        share=mat.share / len(rules.places.titles),
        alone_if=alone and (id_at(rules, place, alone[0]), _at(place, alone[1], rules)),
    )


def _space(rules: RuleSet) -> Space:
    entries: dict[str, Block] = {}
    table: Node | None = None
    for section in (as_block(node) for pack in rules.packs for node in pack.section("design")):
        section.allow(("weights", "vary"))
        table = section.get("weights") or table
        for typed, node in (vary := section.block("vary")):
            id = id_meant(rules, typed, vary.keys[typed])
            if isinstance(node, Text) and node.text == "fixed":
                entries.pop(id, None)
                continue
            own = as_block(node)
            # A number's whole entry takes no `safer` from below, which would turn its order round.
            is_whole = "range" in own and "step" in own
            entries[id] = own if is_whole else entries.get(id, own).overlaid(own)
    entries = {id: entry for id, entry in entries.items() if not rules.provisions[id].withdrawn}
    if not entries or len(entries) > _MOST_VARIABLES:
        message = f"{rules.name} must name from 1 to {_MOST_VARIABLES} values for a design to vary"
        raise fault(
            "no-design", message, None, "list them in the pack, under `design:` and `vary:`"
        )
    weights = _weights(rules, table) if table else {}
    mats: dict[str, Mat] = {}
    dimensions = []
    problems = Problems()
    for id, entry in entries.items():
        provision = rules.provisions[id]
        if provision.kind.name == "bars":
            with problems.gather():
                mats[id] = _mat(id, entry, rules, weights, mats)
            continue
        # A user's pack may reshape a value that a shipped one varies, and then it does not vary.
        is_reshaped = is_shipped(entry.place) and not is_shipped(provision.place)
        with suppress(InputError) if is_reshaped else problems.gather():
            dimensions.append(_dimension(id, entry, provision.kind))
    problems.raise_any()
    return Space(tuple(mats.values()), tuple(dimensions), weights)


def _dimension(id: str, entry: Block, kind: Kind) -> Dimension:
    if kind.name in ("choice", "yes/no"):
        entry.allow(("choices",))
        known = kind.choices or ("no", "yes")
        return Dimension(id, tuple(one_of(each, known) for each in as_items(entry.need("choices"))))
    if kind.name != "number":
        hint = "vary spaced bars, a number or a choice"
        raise fault("wrong-shape", f"`{id}` cannot be designed", entry.place, hint)
    entry.allow(("range", "step", "safer"))
    less_is_safer = "safer" in entry and one_of(entry.need("safer"), ("more", "less")) == "less"
    numbers = sorted(_steps(entry, "range", kind, id), reverse=less_is_safer)
    in_feet = in_feet_and_inches(entry.text("range")) and min(numbers) >= 0
    values = (as_feet_and_inches(each) if in_feet else typed_as(each, kind) for each in numbers)
    return Dimension(id, tuple(values), tuple(numbers), less_is_safer)


def _mat(
    id: str, entry: Block, rules: RuleSet, weights: Mapping[int, float], earlier: Mapping[str, Mat]
) -> Mat:
    entry.allow(_BAR_FIELDS)
    kind = rules.provisions[id].kind
    sizes = []
    for node in as_items(entry.need("sizes")):
        size = _number(Text(words(node).lstrip("#"), node.place), _WHOLE, "sizes")
        if size not in weights:
            hint = "`weights:` must name a table with this `size` and its `weight`"
            raise fault("bad-value", f"no weight is known for a #{size:g} bar", node.place, hint)
        sizes.append(int(size))
    beside = entry.text("beside")
    if beside and (beside not in earlier or not earlier[beside].can_lead):
        hint = "name a mat above this one that always has bars, at a spacing of its own"
        raise fault("unknown-name", f"cannot follow `{beside}`", entry.keys["beside"], hint)
    share = _positive(entry.need("share"), "share") if "share" in entry else 1.0

    details = []
    for setting in settings_in(entry.block("with")):
        provision = rules.provisions[id_meant(rules, setting.id, setting.place)]
        read_given(provision, setting.node)
        details.append((provision.id, words(setting.node)))

    def options(spacings: list[float]) -> tuple[Bars, ...]:
        found = [Bars(size, each) for size in sorted({*sizes}) for each in sorted({*spacings})]
        if not 0 < len(found) <= limits.DESIGN_OPTIONS:
            message = f"`{id}` has {len(found):,} options, and may have {limits.DESIGN_OPTIONS:,}"
            raise fault("too-large", message, entry.place, "list some sizes, and fewer spacings")
        return (NO_BARS, *found) if kind.may_be_none else tuple(found)

    def alone() -> Mat:
        spacings = list(map(_as_written, _steps(entry, "spacing", _SPACING, "spacing")))
        for spacing in (spacings[0], spacings[-1]):
            read_value(Text(str(Bars(1, spacing)), entry.keys["spacing"]), kind, id)
        return Mat(id, options(spacings), "", share, None, tuple(details))

    if not beside:
        return alone()
    multiples = [_positive(node, "every") for node in as_items(entry.need("every"))]
    otherwise = None
    if node := entry.get("alone_if"):
        condition = id_meant(rules, words(node), node.place)
        if rules.provisions[condition].kind.name != "yes/no":
            hint = "name a provision that is yes or no"
            raise fault("wrong-shape", f"`{condition}` is no condition", node.place, hint)
        otherwise = condition, alone()
    return Mat(id, options(multiples), beside, share, otherwise, tuple(details))


def _steps(entry: Block, field: str, kind: Kind, name: str) -> list[float]:
    node = entry.need(field)
    ends = words(node).split(" to ")
    if len(ends) != 2:
        raise fault("bad-value", "this is not a range", node.place, "write `5 in to 18 in`")
    low, high = (_number(Text(end, node.place), kind, name) for end in ends)
    step = _number(entry.need("step"), Kind("number", kind.unit, whole=kind.whole), "step")
    return stepped(low, high, step, limits.DESIGN_OPTIONS, node.place)


def _weights(rules: RuleSet, node: Node) -> dict[int, float]:
    provision = rules.provisions[id_meant(rules, words(node), node.place)]
    names = [name for name, _ in provision.kind.columns]
    if not (isinstance(provision.definition, Table) and {"size", "weight"} <= set(names)):
        hint = "name a table with the columns `size` and `weight`"
        raise fault("wrong-shape", f"`{provision.id}` gives no bar weights", node.place, hint)
    rows = [dict(zip(names, row, strict=True)) for row in provision.definition.rows.cells]
    return {
        int(size): weight
        for size, weight in ((row["size"], row["weight"]) for row in rows)
        if isinstance(size, float) and isinstance(weight, float)
    }


def _number(node: Node, kind: Kind, name: str) -> float:
    number = read_value(node, kind, name)
    assert isinstance(number, float)
    return number


def _positive(node: Node, name: str) -> float:
    if not (number := _number(node, NUMBER, name)):
        raise fault("bad-value", f"`{name}` cannot be zero", node.place, "give more than zero")
    return number


def _as_written(spacing: float) -> float:
    """The spacing that is checked must be the very one that a callout prints."""
    return float(f"{spacing:.6g}")
