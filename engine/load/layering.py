"""Lays each pack's statements over those of the packs below it."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from typing import Any

from ...grammar.frozen import frozen
from ...grammar.nodes import Block, Node, Text, as_block, one_of, words
from ...grammar.problems import InputError, Problems, fault, suggest
from ..formulas.ids import layer_id
from ..model.rules import Ground, Layer
from .declarations import is_optional
from .fields import DETAILS, PROVISION_FIELDS, ROLES
from .scopes import Frame, Scope
from .standing import ground_for
from .statements import Heading, calculations_in
from .templates import Placed, Site

ACTIONS = ("replace", "tighten", "withdraw", "amend")
# The fields under which an amendment adds, and the few that it may restate as `replace` does.
_ADDING = ("input", "gives", "columns", "table")
_AMENDING = (
    *_ADDING, "calculation", "override", "cite", "via", "title", "note", "default", "where",
)  # fmt: skip
# These describe one wording of a clause, so they go when the wording does.
_WORDING = (*ROLES, *DETAILS, "default", "note", "via", "tighten_if", "until_given")
# For the pack at each depth, the depths of those below it that it does not extend.
Beside = Sequence[Collection[int]]


@frozen
class Field:
    """A field as written, with the names, the tables and the citation of the layer it came from."""

    node: Node
    scope: Scope
    heading: Heading
    cite: str
    depth: int
    layer: str
    ground: Ground


@frozen
class Clause:
    """A provision as it stands after some layers, still as text.

    `added_choices` holds each field of an amendment, by its name, that may bring choices. Rows are
    among them, and their choices stay when a later pack replaces the rows but not the columns.
    """

    layers: tuple[Layer, ...]
    fields: Mapping[str, Field]
    frames: tuple[Frame, ...]
    site: Site
    tightens: str = ""
    added_choices: tuple[tuple[str, Field], ...] = ()
    added_rows: tuple[Field, ...] = ()

    @property
    def id(self) -> str:
        return self.layers[-1].id

    @property
    def body(self) -> Block:
        values = {key: field.node for key, field in self.fields.items()}
        keys = {key: node.place for key, node in values.items()}
        return Block(values, keys, self.layers[-1].place)


def layer(
    placed: list[Placed], beside: Beside, problems: Problems
) -> tuple[dict[str, Clause], set[str]]:
    """Every layer of every provision, and the ids that are at fault.

    The top layer has the plain id, and those below it are `ID@PACK`.
    """
    stacks: dict[str, list[Placed]] = defaultdict(list)
    for each in placed:
        stacks[each.id].append(each)
    clauses: dict[str, Clause] = {}
    for stack in stacks.values():
        stack.sort(
            key=lambda each: (each.rank, "override" in each.statement.body, _only_adds(each))
        )
        with problems.gather():
            clauses.update({clause.id: clause for clause in _fold(stack, stacks, beside)})
    return clauses, set(stacks) - set(clauses)


def _fold(stack: list[Placed], ids: Collection[str], beside: Beside) -> list[Clause]:
    clauses: list[Clause] = []
    for index, placed in enumerate(stack):
        body = placed.statement.body
        body.allow(PROVISION_FIELDS)
        action: Any = one_of(body.need("override"), ACTIONS) if "override" in body else "define"
        _check_stacking(placed, stack[index - 1] if index else None, action, ids, beside)
        cite = words(body.need("cite", "every provision and override names its source: `cite:`"))
        id = placed.id
        if placed is not stack[-1]:
            id = layer_id(id, placed.statement.heading.pack)
            # One pack may speak twice: in a template, and then of this instance.
            id += "+" * sum(clause.id.rstrip("+") == id for clause in clauses)
        said = "replace" if action == "define" and clauses else action
        said = "replace" if said == "amend" and not _only_adds(placed) else said
        template = placed.site.templates[-1] if placed.site.templates else ""
        top = Layer(id, placed.statement.heading.pack, said, cite, placed.statement.place, template)
        layers = (*(clauses[-1].layers if clauses else ()), top)
        below = clauses[-1] if action != "define" else None
        if below and action == "amend":
            clauses.append(_amended(placed, layers, below))
        else:
            clauses.append(_clause(placed, layers, below))
    return clauses


def _check_stacking(
    placed: Placed, below: Placed | None, action: str, ids: Collection[str], beside: Beside
) -> None:
    id, place = placed.id, placed.statement.place
    if below is None:
        if action != "define":
            hint = suggest(id, set(ids) - {id}, "remove `override` to define it")
            raise fault("bad-override", f"there is no `{id}` to override", place, hint)
        return
    other = [("the other is here", below.statement.place)]
    prevails = below.origin in beside[placed.origin]
    prevails |= below.statement.heading.depth in beside[placed.statement.heading.depth]
    prevails |= placed.site.replaces and placed.rank[0] > below.rank[0]
    if action == "define" and not prevails:
        hint = "add `override: replace` to change it, or choose another id"
        raise fault("redefined", f"`{id}` is defined already", place, hint, other)
    if placed.rank == below.rank and not _only_adds(placed):
        message = f"one pack says two things of `{id}`"
        raise fault("clashing-overrides", message, place, "merge them into one", other)


def _clause(placed: Placed, layers: tuple[Layer, ...], below: Clause | None) -> Clause:
    body, top = placed.statement.body, layers[-1]
    frames = (*placed.frames, *(below.frames if below else ()))
    scope = Scope(placed.id, frames, layers[-2].id if len(layers) > 1 else "")
    cited = _cite_field(placed, top, scope)
    stated = {
        key: replace(cited, node=scope.spelt_out(node) if key == "unit" else node)
        for key, node in body
    }
    roles = [key for key in ROLES if key in body]
    if len(roles) > 1:
        message = f"a provision cannot have both `{roles[0]}` and `{roles[1]}`"
        hint = "keep one; for an input's fallback, use `default:`"
        raise fault("wrong-shape", message, body.keys[roles[1]], hint)
    site = below.site if below else placed.site
    site = replace(
        site,
        topic=body.text("topic", site.topic),
        calculations=calculations_in(body) or site.calculations,
    )
    if below is None:
        if not roles:
            hint = "add one of: input, formula, least_of, cases, lookup, solve, require, review"
            raise fault("missing-field", f"`{placed.id}` says nothing", body.place, hint)
        return Clause(layers, stated, frames, site)
    _check_override(body, top, below, roles)
    if top.action == "tighten" and "applies_if" in stated:
        stated["tighten_if"] = stated.pop("applies_if")
    kept = {key: _with_names(field, frames[0]) for key, field in below.fields.items()}
    if _only_cites(body) and top.action == "replace" and not below.tightens:
        kept = {
            key: replace(each, cite=top.cite, ground=cited.ground) for key, each in kept.items()
        }
    if roles and "input" in kept and roles != ["input"]:
        kept["gives"] = kept["input"]
    for key in _outdated(body, roles):
        kept.pop(key, None)
    tightens = below.id if top.action == "tighten" else "" if roles else below.tightens
    if "columns" in stated and "table" in below.fields and "table" in kept | stated:
        stated["columns"] = _with_optional(stated["columns"], below.fields["columns"])
    redeclared = any(key in body for key in ("input", "gives", "unit", "columns"))
    is_table = "table" in kept | stated
    rows = () if roles else below.added_rows
    choices = below.added_choices if is_table == ("table" in below.fields) else ()
    choices = tuple(("table", each) for each in rows) if redeclared else choices
    return Clause(layers, kept | stated, frames, site, tightens, choices, rows)


def _cite_field(placed: Placed, top: Layer, scope: Scope) -> Field:
    """The field `cite`. The others of a statement differ from it only in their nodes."""
    body, heading = placed.statement.body, placed.statement.heading
    ground = ground_for(top.cite, body.text("via"), heading.sources)
    return Field(body.need("cite"), scope, heading, top.cite, placed.site.depth, top.id, ground)


def _with_optional(own: Field, below: Field) -> Field:
    """A table that is replaced whole keeps, blank, each optional column that it leaves out."""
    columns = as_block(own.node)
    named = {name.casefold() for name in columns.keys}
    lost = [(n, c) for n, c in as_block(below.node) if is_optional(c) and n.casefold() not in named]
    kept = Block(dict(lost), {name: node.place for name, node in lost}, columns.place)
    return replace(own, node=columns.overlaid(kept))


def _only_adds(placed: Placed) -> bool:
    """An amendment that gives a new default changes the clause too, and is reported as doing so."""
    body = placed.statement.body
    action = body.get("override")
    return isinstance(action, Text) and action.text.casefold() == "amend" and "default" not in body


def _amended(placed: Placed, layers: tuple[Layer, ...], below: Clause) -> Clause:
    body, top = placed.statement.body, layers[-1]
    _check_amendment(body, top, below)
    if top.action == "amend":
        said = {k: replace(below.fields["cite"], node=v) for k, v in body if k in ("title", "note")}
        clause = replace(below, layers=layers, fields={**below.fields, **said})
    else:
        rest = replace(body, values={key: node for key, node in body if key not in _ADDING})
        clause = _clause(
            replace(placed, statement=replace(placed.statement, body=rest)), layers, below
        )
    cite = ", via ".join(filter(None, [top.cite, body.text("via")]))
    cited = _cite_field(placed, top, Scope(placed.id, placed.frames))
    added = {k: replace(cited, node=body.need(k), cite=cite) for k in _ADDING if k in body}
    # One that names no calculation runs with all of them already.
    runs_with = below.site.calculations and (*below.site.calculations, *calculations_in(body))
    return replace(
        clause,
        site=replace(clause.site, calculations=runs_with),
        added_choices=(*clause.added_choices, *added.items()),
        added_rows=(*clause.added_rows, *([added["table"]] if "table" in added else [])),
    )


def _check_amendment(body: Block, top: Layer, below: Clause) -> None:
    is_table = "table" in below.fields
    usable = ("table", "columns") if is_table else ("input", "gives")
    strays = [k for k, _ in body if k not in _AMENDING or (k in _ADDING and k not in usable)]
    how = "add rows with `table:`" if is_table else "add choices with `input: [a, b]`"
    if below.layers[-1].action == "withdraw":
        message, place = "a withdrawn provision cannot be amended", top.place
        how = "leave it out"
    elif strays:
        message, place = f"`amend` cannot add `{strays[0]}` to this provision", body.keys[strays[0]]
    elif not any(key in body for key in (*usable, "calculation")):
        message, place = "this amendment adds nothing", top.place
    else:
        return
    hint = f"{how}, or use `override: replace`"
    raise fault("bad-override", message, place, hint, [("below", below.layers[-1].place)])


def _only_cites(body: Block) -> bool:
    """Such an override renumbers the clause below, with its cases, candidates and requirements."""
    return all(key in ("override", "cite", "via") for key, _ in body)


def _outdated(body: Block, roles: list[str]) -> list[str]:
    """The fields below that an override's own make untrue."""
    keys = ["via"]
    if roles:
        still_an_input = roles == ["input"]
        keys += [key for key in _WORDING if not (still_an_input and key == "default")]
    if "default" in body or (roles and roles != ["input"]):
        keys.append("required")
    if "default" in body:
        keys.append("note")
    if any(key in body for key in ("unit", "gives", "input")):
        keys += ["unit", "gives"]
    return keys


def _with_names(field: Field, frame: Frame) -> Field:
    """An override's own `where:` reaches the formulas that it keeps."""
    return replace(field, scope=replace(field.scope, frames=(frame, *field.scope.frames)))


def _check_override(body: Block, top: Layer, below: Clause, roles: list[str]) -> None:
    def refuse(message: str, hint: str) -> InputError:
        return fault("bad-override", message, top.place, hint, [("below", below.layers[-1].place)])

    if top.action == "withdraw" and (roles or "default" in body):
        raise refuse("a withdrawn provision has no formula", "use `override: replace`")
    if top.action != "tighten":
        return
    if below.layers[-1].action == "withdraw":
        raise refuse("a withdrawn provision cannot be tightened", "use `override: replace`")
    is_check = "require" in below.fields
    if not roles or roles[0] in ("input", "table", "review") or is_check != ("require" in body):
        hint = "tighten a check with `require:`, and a limit with `formula:`"
        raise refuse("`tighten` needs a second limit of the same sort", hint)
    severity = below.fields.get("severity")
    was = words(severity.node if severity else Text("shall", top.place)).casefold()
    if body.text("severity", was).casefold() != was and was == "shall":
        raise refuse("`tighten` cannot turn a shall into a should", "add a check of its own")
