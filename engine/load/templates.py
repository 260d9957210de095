"""Expands each use of a template into statements about the ids under its prefix."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from ...grammar import limits
from ...grammar.frozen import frozen
from ...grammar.nodes import Node, Text, as_items, one_of, words
from ...grammar.problems import Place, Problems, fault, suggest
from .scopes import Frame, Scope
from .statements import PackStatements, Statement, calculations_in, statements_in

TEMPLATE_FIELDS = ("title", "parameters", "provisions", "override")
USE_FIELDS = (
    "use", "with", "title", "applies_if", "until_given", "topic", "calculation", "override",
)  # fmt: skip


@dataclass
class Template:
    place: Place
    parameters: set[str] = field(default_factory=set)
    members: list[Statement] = field(default_factory=list)


@frozen
class Site:
    """Where a statement lands: at the top of a pack, or inside the uses of some templates."""

    topic: str
    calculations: tuple[Text, ...]
    depth: int
    position: tuple[object, ...] = ()
    prefix: str = ""
    templates: tuple[str, ...] = ()
    uses: tuple[Statement, ...] = ()
    arguments: tuple[Frame, ...] = ()
    conditions: tuple[tuple[Node, Scope], ...] = ()
    context: str = ""
    until_given: str = ""
    replaces: bool = False


@frozen
class Placed:
    id: str
    statement: Statement
    site: Site

    @property
    def rank(self) -> tuple[int, int, int]:
        """Later packs prevail; within a pack, a word on one instance prevails over its template."""
        return self.site.depth, -len(self.site.templates), self.statement.heading.depth

    @property
    def outermost(self) -> Statement:
        """What put it here: its own statement, or the first of the uses that it stands in."""
        return self.site.uses[0] if self.site.uses else self.statement

    @property
    def origin(self) -> int:
        return self.outermost.heading.depth

    @property
    def frames(self) -> tuple[Frame, ...]:
        own = Frame(self.statement.body.block("where"))
        return own, *self.site.arguments, Frame(self.statement.heading.where)


def expand(packs: list[PackStatements], problems: Problems) -> list[Placed]:
    templates = _templates(packs, problems)
    placed: list[Placed] = []
    for statement in (each for pack in packs for each in pack.provisions):
        heading = statement.heading
        site = Site(heading.topic, heading.calculations, heading.depth)
        with problems.gather():
            for each in _place(statement, site, templates):
                placed.append(each)
                if len(placed) > limits.PROVISIONS:
                    message = f"the rules expand to more than {limits.PROVISIONS:,} provisions"
                    raise fault("too-large", message, statement.place, "use fewer templates")
        if len(placed) > limits.PROVISIONS:
            problems.raise_any()
    return placed


def _templates(packs: list[PackStatements], problems: Problems) -> dict[str, Template]:
    templates: dict[str, Template] = {}
    every = [statement for pack in packs for statement in pack.templates]
    for statement in sorted(every, key=lambda s: (s.heading.depth, "override" in s.body)):
        name, body = statement.name, statement.body
        with problems.gather():
            body.allow(TEMPLATE_FIELDS)
            if "override" in body:
                one_of(body.need("override"), ("amend", "replace"))
                if name not in templates:
                    message = f"there is no template `{name}` to amend"
                    hint = suggest(name, templates, "remove `override` to define it")
                    raise fault("bad-override", message, statement.place, hint)
            elif name in templates:
                first = [("first defined here", templates[name].place)]
                hint = "add `override: amend` to change or add to its provisions"
                message = f"template `{name}` is defined already"
                raise fault("redefined", message, statement.place, hint, first)
            template = templates.setdefault(name, Template(statement.place))
            template.parameters.update(body.block("parameters").keys)
            template.members += statements_in(body.block("provisions"), statement.heading, problems)
    return templates


def _place(statement: Statement, site: Site, templates: dict[str, Template]) -> Iterator[Placed]:
    body, place, depth = statement.body, statement.place, statement.heading.depth
    site = replace(
        site,
        depth=max(site.depth, depth),
        position=(*site.position, depth, place.file, place.line, place.column),
    )
    id = site.prefix + statement.name
    if "use" not in body:
        yield Placed(id, statement, site)
        return
    body.allow(USE_FIELDS)
    used = [_template_name(node, site, templates) for node in as_items(body.need("use"))]
    body.block("with").allow(sorted({each for name in used for each in templates[name].parameters}))
    origin = Scope(f"{id}.", (*site.arguments, Frame(statement.heading.where)))
    condition = body.get("applies_if")
    inner = replace(
        site,
        topic=body.text("topic", site.topic),
        calculations=calculations_in(body) or site.calculations,
        prefix=f"{id}.",
        uses=(*site.uses, statement),
        arguments=(Frame(body.block("with"), origin),),
        conditions=(*site.conditions, *([(condition, origin)] if condition else [])),
        context=", ".join(filter(None, [site.context, body.text("title")])),
        until_given=body.text("until_given", site.until_given),
        replaces="override" in body and bool(one_of(body.need("override"), ("replace",))),
    )
    for number, name in enumerate(used):
        within = replace(
            inner,
            templates=(*site.templates, name),
            position=(*site.position, number),
            replaces=inner.replaces or site.replaces,
        )
        if not templates[name].members:
            raise fault("missing-field", f"template `{name}` is empty", place, "add provisions")
        for member in templates[name].members:
            yield from _place(member, within, templates)


def _template_name(node: Node, site: Site, templates: dict[str, Template]) -> str:
    name = words(node)
    if name not in templates:
        hint = suggest(name, templates, "define it under `templates:`")
        raise fault("unknown-name", f"there is no template `{name}`", node.place, hint)
    if name in site.templates or len(site.templates) >= limits.TEMPLATE_DEPTH:
        message = f"templates use each other in a circle, or more than {limits.TEMPLATE_DEPTH} deep"
        raise fault("cycle", message, node.place, "take this use out")
    return name
