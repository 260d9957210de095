"""Whether two results or two provisions are the same, and in what two provisions differ."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import Any, TypeVar

from ...grammar import tree as t
from ...grammar.frozen import frozen
from ..formulas.formula import Formula
from ..formulas.ids import plain_id
from ..model import definitions as d
from ..model.definitions import Definition
from ..model.rules import Provision, RuleSet, inherited_by
from ..run.trace import Step, measure_of
from ..values.arithmetic import equal
from ..values.kinds import Bars, Kind, Rows

T = TypeVar("T")


def shape_of(kind: Kind) -> object:
    """What other formulas rely on in a kind. The unit that it is shown in is no part of that."""
    columns = tuple((name, shape_of(of)) for name, of in kind.columns)
    return kind.name, kind.unit.dimension, columns


def fits(one: Provision, other: Provision) -> bool:
    """Whether a formula that was compiled for one can take the value of the other."""
    if one is other:
        return True
    return one.for_each == other.for_each and shape_of(one.kind) == shape_of(other.kind)


def same_result(a: Step, b: Step) -> bool:
    """Checks are alike if their verdicts and ratios are, whatever a job accepts."""
    if a.outcome.status != b.outcome.status or not a.outcome.known:
        return a.outcome.status == b.outcome.status
    if not _are_comparable(a, b):
        return False
    if a.is_check:
        binds_alike = a.status == "pass" or a.provision.severity == b.provision.severity
        return binds_alike and equal(a.ratio, b.ratio)
    return same_value(a.outcome.value, b.outcome.value)


def gain_between(before: Step | None, after: Step | None) -> float | None:
    if not (before and after and _are_comparable(before, after)):
        return None
    old, new = measure_of(before), measure_of(after)
    return None if old is None or new is None else 0.0 if equal(old, new) else new - old


def _are_comparable(a: Step, b: Step) -> bool:
    return (a.is_check and b.is_check) or shape_of(a.provision.kind) == shape_of(b.provision.kind)


def same_value(a: Any, b: Any) -> bool:
    if isinstance(a, Rows) and isinstance(b, Rows):
        return same_value(a.cells, b.cells)
    if isinstance(a, tuple) and isinstance(b, tuple):
        return len(a) == len(b) and all(map(same_value, a, b))
    return equal(a, b)


def same_cell(a: Any, b: Any) -> bool:
    """Alike but for the noise of converting units. The engine's own tolerance is far too wide."""
    if isinstance(a, Bars) and isinstance(b, Bars):
        return (a.size, a.count) == (b.size, b.count) and same_cell(a.spacing, b.spacing)
    if isinstance(a, tuple) and isinstance(b, tuple):
        return len(a) == len(b) and all(map(same_cell, a, b))
    if isinstance(a, float) and isinstance(b, float):
        return math.isclose(a, b, rel_tol=1e-14)
    return a == b


@frozen
class Judge:
    """Compares a provision of rule set `a` with its namesake in `b`.

    An earlier layer is named for its pack, which says nothing of its meaning. So `layers` holds,
    for each side, the provision in hand and those that it inherits, to be known by their places.
    """

    a: RuleSet
    b: RuleSet
    layers: tuple[Sequence[str], Sequence[str]] = ((), ())

    def differences(self, a: Provision, b: Provision) -> Iterator[str]:
        """What differs in substance. Citations, titles, labels and display units do not count."""
        a, b = _unwrapped(a, self.a), _unwrapped(b, self.b)
        below = inherited_by(a), inherited_by(b)
        same = replace(self, layers=([a.id, *below[0]], [b.id, *below[1]])).same
        if (shape_of(a.kind), a.is_input, a.for_each) != (shape_of(b.kind), b.is_input, b.for_each):
            yield "kind"
        elif not _accept_alike(a.kind, b.kind):
            yield "accepted values"
        if not (same(a.definition, b.definition) and _in_order(*below, self.same_layer)):
            yield _name_of(a, b)
        if not same(a.applies_if, b.applies_if):
            yield "applicability"
        if not _paired(a.valid_if, b.valid_if, lambda x, y: same(x[1], y[1])):
            yield "range of validity"
        if _standing(a) != _standing(b):
            yield "severity"
        is_reported = a.is_result or a.kind.name in ("check", "review")
        if a.is_result != b.is_result or (is_reported and {*a.calculations} != {*b.calculations}):
            yield "calculation"

    def same_layer(self, a: str, b: str) -> bool:
        return not any(self.differences(self.a.provisions[a], self.b.provisions[b]))

    def same(self, a: Definition | None, b: Definition | None) -> bool:
        match a, b:
            case Formula(), Formula():
                return same_formula(_anonymous(a, self.layers[0]), _anonymous(b, self.layers[1]))
            case d.Extreme(), d.Extreme():
                return a.pick == b.pick and _paired(a.options, b.options, self.same_option)
            case d.Cases(), d.Cases():
                return _in_order(a.options, b.options, self.same_option)
            case d.Require(), d.Require():
                return _paired(a.parts, b.parts, self.same_requirement)
            case d.Lookup(), d.Lookup():
                return self.same_lookup(a, b)
            case d.Solve(), d.Solve():
                return _in_order(
                    (a.equation, a.low, a.high), (b.equation, b.low, b.high), self.same
                )
            case d.Listing(), d.Listing():
                cells = [
                    [each.sources, *((when, *row) for _, when, row in each.rows)] for each in (a, b)
                ]
                return _in_order(cells[0], cells[1], lambda x, y: _in_order(x, y, self.same))
            case d.Table(), d.Table():
                return a == b or _paired(a.rows.cells, b.rows.cells, same_cell)
            case d.Stated(status, text), d.Stated(other, other_text):
                return status == other and (status != "review" or text == other_text)
        return a == b

    def same_option(self, a: d.Option, b: d.Option) -> bool:
        return self.same(a.when, b.when) and self.same(a.body, b.body)

    def same_requirement(self, a: d.Requirement, b: d.Requirement) -> bool:
        return self.same(a.when, b.when) and self.same(a.test, b.test)

    def same_lookup(self, a: d.Lookup, b: d.Lookup) -> bool:
        def same_key(x: d.Key, y: d.Key) -> bool:
            return (x.column, x.how) == (y.column, y.how) and self.same(x.at, y.at)

        return (
            (a.table, a.read, a.asks) == (b.table, b.read, b.asks)
            and same_cell(a.stations, b.stations)
            and self.same(a.across, b.across)
            and _in_order(a.keys, b.keys, same_key)
        )


def same_formula(a: Formula, b: Formula) -> bool:
    if (a.tree, a.read_in) == (b.tree, b.read_in):
        return True
    # The algebra works in the engine's units, where 1 in and 1 kip are both 1.
    named = [{(plain_id(o.id), o.kind.unit.dimension) for o in f.operands} for f in (a, b)]
    if named[0] != named[1]:
        return False
    from .algebra import proved_equal

    return proved_equal(a, b)


def _anonymous(formula: Formula, layers: Sequence[str]) -> Formula:
    def rename(name: t.Name) -> t.Name:
        return t.Name(f"@{layers.index(name.text)}", name.bare) if name.text in layers else name

    if any(operand.id in layers for operand in formula.operands):
        return replace(formula, tree=t.replace_names(formula.tree, rename))
    return formula


def _unwrapped(provision: Provision, rules: RuleSet) -> Provision:
    """`formula: inherited` restates a clause under a new citation, and is the clause below."""
    formula = provision.definition
    if isinstance(formula, Formula) and isinstance(formula.tree, t.Name) and not formula.tree.bare:
        below = rules.provisions.get(formula.tree.text)
        if below and below.superseded and not below.is_input:
            below = _unwrapped(below, rules)
            if (below.applies_if, below.valid_if) == (provision.applies_if, provision.valid_if):
                return replace(provision, definition=below.definition, id=below.id)
    return provision


def _accept_alike(a: Kind, b: Kind) -> bool:
    def accepted(kind: Kind) -> tuple[object, ...]:
        ends = kind.plausible and (kind.plausible.low, kind.plausible.high)
        columns = tuple(accepted(of) for _, of in kind.columns)
        return {*kind.choices}, kind.whole, kind.signed, kind.may_be_none, ends, columns

    return same_cell(accepted(a), accepted(b))


def _name_of(a: Provision, b: Provision) -> str:
    if a.is_input and b.is_input:
        return "default"
    names = {d.Table: "table", d.Require: "requirement", d.Extreme: "limit", d.Cases: "cases"}
    return "review" if b.kind.name == "review" else names.get(type(b.definition), "formula")


def _in_order(a: Sequence[T], b: Sequence[T], same: Callable[[T, T], bool]) -> bool:
    return len(a) == len(b) and all(map(same, a, b))


def _paired(a: Sequence[T], b: Sequence[T], same: Callable[[T, T], bool]) -> bool:
    """Whether each of `a` has a partner of its own in `b`, in any order."""
    left = list(b)
    for each in a:
        partner = next((n for n, other in enumerate(left) if same(each, other)), None)
        if partner is None:
            return False
        del left[partner]
    return not left


def _standing(check: Provision) -> tuple[object, ...]:
    return check.severity, check.detailing, check.waivable, bool(check.until_given)
