"""One layered clause to a Provision."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from ...grammar import tree as t
from ...grammar.frozen import frozen
from ...grammar.nodes import Block, Text, as_text, one_of, words, yes_or_no
from ...grammar.problems import fault
from ...grammar.symbols import symbol_for
from ..formulas.formula import Formula
from ..formulas.ids import plain_id
from ..model.definitions import Definition, Extreme, Option, Require, Stated
from ..model.rules import Ground, Provision, wordings_in
from ..values.kinds import YES_NO, Kind
from .amendments import Keys, amended_table
from .definitions import Reader, each, labelled
from .fields import DEFINITIONS, DETAILS, OF_CHECKS, ROLES
from .layering import Clause
from .lookups import need_number
from .names import Known
from .standing import grounds_within


@frozen
class Builder:
    """`built` holds the provisions so far: every check, and the layers below this clause."""

    clause: Clause
    known: Known
    built: Mapping[str, Provision]
    directions: Mapping[str, set[str]]
    """For each limit that a check ends in, which way is stricter."""
    keys: Keys

    @property
    def kind(self) -> Kind:
        return self.known[self.clause.id].kind

    def outline(self) -> Provision:
        """The provision without its formulas."""
        clause, body = self.clause, self.clause.body
        name = plain_id(clause.id)
        severity: Any = "shall"
        if "severity" in body:
            severity = one_of(body.need("severity"), ("shall", "should"))
        detailing = "detailing" in body and yes_or_no(body.need("detailing"))
        is_result = "result" in body and yes_or_no(body.need("result"))
        is_reported = is_result or self.kind.name in ("check", "review")
        return Provision(
            id=clause.id,
            title=body.text("title", name.rpartition(".")[2].replace("_", " ")),
            cite=wordings_in(clause.layers)[-1].cite,
            kind=self.kind,
            symbol=self.known[clause.id].symbol or symbol_for(name),
            definition=None,
            layers=clause.layers,
            context=clause.site.context,
            note=body.text("note"),
            via=body.text("via"),
            topic=clause.site.topic,
            calculations=(*dict.fromkeys(name.text for name in clause.site.calculations),),
            severity=severity,
            detailing=detailing,
            waivable=yes_or_no(body.need("waivable")) if "waivable" in body else detailing,
            until_given=body.text("until_given", clause.site.until_given if is_reported else ""),
            is_result=is_result,
            grounds=(clause.fields["cite"].ground,),
        )

    def provision(self) -> Provision:
        outline = self.outline()
        if outline.withdrawn:
            reason = f"withdrawn by {outline.cite}"
            return replace(outline, definition=Stated("not_applicable", reason))
        # Read through `each`, so that a fault in one field does not hide those in the others.
        parts: Any = each(lambda read: read(), (self.definition, self.applies_if, self.valid_if))
        definition, applies_if, valid_if = parts
        required = self.clause.body.get("required")
        return replace(
            outline,
            definition=definition,
            applies_if=applies_if,
            valid_if=valid_if,
            is_input="input" in self.clause.fields,
            required=bool(required and yes_or_no(required)),
            for_each=self.known[self.clause.id].over,
            grounds=tuple(dict.fromkeys((*outline.grounds, *self.grounds()))),
        )

    def grounds(self) -> Iterator[Ground]:
        """What the definition rests on: it may be kept from below, and its parts may cite more."""
        clause = self.clause
        if clause.tightens:
            yield from self.built[clause.tightens].grounds
        wording = [field for key, field in clause.fields.items() if key in (*ROLES, "default")]
        for field in (*wording, *clause.added_rows):
            yield field.ground
            yield from grounds_within(field.node, field.ground, field.heading.sources)

    def reader(self, key: str, per_row: bool = True) -> Reader:
        field = self.clause.fields[key]
        row = self.known[self.clause.id].over if per_row else ""
        return Reader(self.clause.id, replace(field.scope, row=row), self.known, field.cite)

    def definition(self) -> Definition | None:
        body = self.clause.body
        self.refuse_strays(body)
        if "input" in body:
            default = body.get("default")
            if isinstance(default, Block) and "when" in default:
                message = "a default has no `when`"
                raise fault("unknown-field", message, default.keys["when"], "use `cases:`")
            return default and self.reader("default").nested(default, self.kind)
        if "table" in body:
            return amended_table(self.kind, self.clause, self.keys)
        if node := body.get("review"):
            return Stated("review", words(node))
        if node := body.get("require"):
            parts = self.reader("require").requirements(node, self.kind)
            return self.tightened_check(Require(parts)) if self.clause.tightens else Require(parts)
        form = next(key for key in DEFINITIONS if key in body)
        own = self.reader(form).definition(body, self.kind)
        return self.tightened_limit(own, form) if self.clause.tightens else own

    def refuse_strays(self, body: Block) -> None:
        """A field that would do nothing is a mistake, so it is never passed over."""
        stray = ["until_given"] if "input" in body else ["default", "required"]
        stray += [] if "require" in body else OF_CHECKS
        stray += [] if any(key in body for key in DEFINITIONS) else DETAILS
        stray += [] if any(key in body for key in (*DEFINITIONS, "require")) else ["for_each"]
        stray += [] if "table" in body else ["of_bars"]
        for key in stray:
            if key in body and self.clause.fields[key].scope.inherited == self.below:
                message = f"`{key}` has no meaning in this provision"
                hint = "`default` goes with `input`, and `severity` with `require`"
                raise fault("unknown-field", message, body.keys[key], hint)

    @property
    def below(self) -> str:
        """The layer under the clause's latest wording."""
        layers = self.clause.layers
        index = layers.index(wordings_in(layers)[-1])
        return layers[index - 1].id if index else ""

    def applies_if(self) -> Formula | None:
        """The provision's own condition, and those of the template uses that it stands in."""
        stated = list(self.clause.site.conditions)
        if own := self.clause.fields.get("applies_if"):
            stated.append((own.node, own.scope))
        readers = [(node, Reader(self.clause.id, scope, self.known, "")) for node, scope in stated]
        found = each(lambda pair: pair[1].formula(pair[0], YES_NO), readers)
        found = [each for each in found if each.tree != t.Truth(True)]
        return self.joined(readers[-1][1], found) if found else None

    def joined(self, reader: Reader, conditions: list[Formula]) -> Formula:
        if len(conditions) == 1:
            return conditions[0]
        source = Text(" and ".join(f"({each.text})" for each in conditions), conditions[-1].place)
        return reader.compile(source, t.Apply("and", tuple(c.tree for c in conditions)), YES_NO)

    def valid_if(self) -> tuple[tuple[str, Formula], ...]:
        if (node := self.clause.body.get("valid_if")) is None:
            return ()
        reader = self.reader("valid_if", per_row=False)
        entries = labelled(node) if isinstance(node, Block) else [(words(node), node)]
        limits = each(lambda entry: (entry[0], reader.formula(entry[1], YES_NO)), entries)
        return tuple(limit for limit in limits if limit[1].tree != t.Truth(True))

    def tighten_if(self) -> Formula | None:
        node = self.clause.body.get("tighten_if")
        is_check = self.kind.name == "check"
        return node and self.reader("tighten_if", per_row=is_check).formula(node, YES_NO)

    def tightened_check(self, own: Require) -> Require:
        below = self.built[self.clause.tightens].definition
        if not isinstance(below, Require):
            return own  # The layer below is at fault, and is reported.
        if self.known[self.clause.id].over != self.known[self.clause.tightens].over:
            message = "`tighten` cannot change the list that a check is made for"
            place = self.clause.body.keys["for_each"]
            raise fault("bad-override", message, place, "add a check of its own")
        when, reader = self.tighten_if(), self.reader("require")
        added = [
            replace(part, when=self.joined(reader, [c for c in (when, part.when) if c]))
            if when
            else part
            for part in own.parts
        ]
        return Require(tuple(replace(p, label=p.label or p.cite) for p in (*below.parts, *added)))

    def tightened_limit(self, own: Definition, form: str) -> Extreme:
        field, below = self.clause.fields[form], self.built[self.clause.tightens]
        need_number(self.kind, field.node, "tighten")
        inherited = self.reader(form).formula(Text("inherited", field.node.place), self.kind)
        label = field.cite if field.cite != below.cite else f"{field.cite}, tightened"
        options = (
            Option(below.cite, below.cite, None, inherited),
            Option(label, field.cite, self.tighten_if(), own),
        )
        return Extreme("greatest" if self.stricter() == "greater" else "least", options)

    def stricter(self) -> str:
        """Which way is stricter: as stated, or as the checks that end in this limit imply."""
        if node := self.clause.body.get("stricter"):
            return one_of(as_text(node), ("greater", "lesser"))
        limit = plain_id(self.clause.id)
        implied = self.directions.get(limit, set())
        if len(implied) != 1:
            message = f"it is not clear whether a greater or a lesser `{limit}` is stricter"
            hint = "add `stricter: greater` or `stricter: lesser`"
            raise fault("bad-override", message, self.clause.layers[-1].place, hint)
        return next(iter(implied))


def directions_in(check: Provision) -> Iterator[tuple[str, str]]:
    """Each limit that a check ends in, with the way that is stricter."""
    for part in check.definition.parts if isinstance(check.definition, Require) else ():
        if part.test.head in t.ORDERINGS and (limit := part.test.parts[1].named):
            yield limit, "lesser" if part.test.head.startswith("<") else "greater"
