"""A pack's files to its statements: what it says of each provision and template, as written."""

import hashlib
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import cast

from ...grammar.documents import parse_document
from ...grammar.frozen import frozen
from ...grammar.nodes import Block, Text, as_block, as_items, one_of, words
from ...grammar.problems import InputError, Place, Problems, fault
from ...grammar.quantities import parse_quantity
from ..model.jobs import JOB_FIELDS
from ..model.rules import STANDINGS, Pack, Standing
from ..version import check_format
from .folders import MANIFEST, PackText
from .sections import EXTRA_SECTIONS

MANIFEST_FIELDS = (
    "format", "name", "title", "extends", "documents", "notice", "calculations", "usual",
    "on_request", "borrows", "edition", "sources",
)  # fmt: skip
CALCULATION_LISTS = ("usual", "on_request")
SECTIONS = ("templates", "provisions", "places", *EXTRA_SECTIONS)
FILE_FIELDS = ("format", "topic", "order", "calculation", "where", "sources", *SECTIONS)
_ID = re.compile(r"[^\W\d]\w*(\.\w+)*")
_KEY = re.compile(r"^[ \t]*([\w.]+):", re.MULTILINE)
_RESERVED = ("inherited", "yes", "no", "none", "and", "or", "not", "in", "as", "pi")
# Every shipped chain starts with the same files.
_parsed = lru_cache(maxsize=512)(parse_document)


@frozen
class Heading:
    """What the top of a file says for all that is in it. `depth` is 0 for the base pack."""

    pack: str
    depth: int
    files: PackText
    topic: str
    calculations: tuple[Text, ...]
    where: Block
    sources: Mapping[str, Standing]
    """The documents that this pack and those below it name under `sources`."""


@frozen
class Statement:
    name: str
    place: Place
    body: Block
    heading: Heading


@dataclass
class PackStatements:
    pack: Pack
    manifest: Block
    beside: frozenset[int] = frozenset()
    """The depths of the packs below that it does not extend."""
    sources: dict[str, Standing] = field(default_factory=dict)
    provisions: list[Statement] = field(default_factory=list)
    templates: list[Statement] = field(default_factory=list)
    places: list[Block] = field(default_factory=list)
    topic_orders: dict[str, float] = field(default_factory=dict)
    rule_files: list[str] = field(default_factory=list)
    unread_keys: set[str] = field(default_factory=set)
    """What looks like a key in a file that could not be read, and so may be defined there."""


def read_statements(
    chain: list[PackText], problems: Problems, read: Sequence[PackStatements] = ()
) -> list[PackStatements]:
    """Those of each pack. `read` holds any at the base of the chain that were read before."""
    packs = list(read)
    for depth in range(len(read), len(chain)):
        packs.append(_read_pack(chain, depth, packs[-1].sources if packs else {}, problems))
    return packs


def content_digest(packs: list[PackStatements], chain: list[PackText]) -> str:
    """A hash of the rules' text alone, so the same on any machine and under any file names."""
    digest = hashlib.sha256()
    for pack, text in zip(packs, chain, strict=True):
        every = [text.files[name] for name in (MANIFEST, *pack.rule_files)]
        every += [body for lent in text.borrowed for body in lent.files.values()]
        # A table is found whatever the letter case and the slashes of its name.
        said = "\0".join(every).replace("\\\\", "/").replace("\\", "/").casefold()
        tables = [
            body
            for name, body in text.files.items()
            if name.lower().endswith(".csv") and name.casefold() in said
        ]
        digest.update("\0".join([*sorted(every), *sorted(tables), ""]).encode(errors="replace"))
    return digest.hexdigest()[:16]


def statements_in(block: Block, heading: Heading, problems: Problems) -> list[Statement]:
    found = []
    for name, body in block:
        with problems.gather():
            if not _ID.fullmatch(name) or name in _RESERVED:
                hint = "use letters, digits and _, in words joined by dots: deck.top_cover"
                raise fault("bad-id", f"`{name}` cannot be an id", block.keys[name], hint)
            place = block.keys[name]
            fields = as_block(body)
            found.append(Statement(name, place, Block(fields.values, fields.keys, place), heading))
    return found


def calculations_in(block: Block) -> tuple[Text, ...]:
    listed = as_items(block.need("calculation")) if "calculation" in block else ()
    return tuple(Text(words(item), item.place) for item in listed)


def _read_pack(
    chain: list[PackText], depth: int, sources: Mapping[str, Standing], problems: Problems
) -> PackStatements:
    text = chain[depth]
    manifest = text.manifest()
    with problems.gather():
        manifest.allow(MANIFEST_FIELDS)
    name = words(manifest.need("name"))
    documents = as_items(manifest.need("documents")) if "documents" in manifest else ()
    extras: dict[str, tuple[tuple[str, str], ...]] = {}
    pack = Pack(
        name,
        manifest.text("title", name),
        str(text.folder),
        tuple(map(words, documents)),
        manifest.text("notice"),
        extras,
    )
    beside = frozenset(n for n, below in enumerate(chain) if below.folder in text.beside)
    result = PackStatements(pack, manifest, beside, dict(sources))
    with problems.gather():
        result.sources.update(_sources_in(manifest))
    for file, body in text.files.items():
        if file == MANIFEST or file.lower().endswith(".csv"):
            continue
        try:
            top = as_block(_parsed(body, text.path(file)))
            if _is_a_job(top.values):
                continue
            if isinstance(top.get("rules"), Block):
                message = "`rules` is not a field of a pack's file"
                raise fault("unknown-field", message, top.keys["rules"], "write `provisions:`")
            top.allow(FILE_FIELDS)
            for section in (key for key in EXTRA_SECTIONS if key in top):
                extras[section] = (*extras.get(section, ()), (text.path(file), body))
            result.sources.update(_sources_in(top))
            if {"provisions", "templates", "places", "sources"} & top.values.keys():
                result.rule_files.append(file)
                _read_file(top, result, text, depth, problems)
        except InputError as error:
            problems.add(error)
            result.unread_keys.update(_KEY.findall(body))
    for lent in text.borrowed:
        for file, body in lent.files.items():
            with problems.gather():
                top = as_block(parse_document(body, lent.path(file)))
                _read_file(top, result, lent, depth, problems)
    return result


def _sources_in(top: Block) -> dict[str, Standing]:
    return {name: cast(Standing, one_of(node, STANDINGS)) for name, node in top.block("sources")}


def _is_a_job(top: Mapping[str, object]) -> bool:
    """Jobs may be kept in a pack's folder."""
    names_a_pack = any(key.casefold() == "rules" and not isinstance(top[key], Block) for key in top)
    return names_a_pack and not {"provisions", "templates"} & set(top)


def _read_file(
    top: Block, into: PackStatements, text: PackText, depth: int, problems: Problems
) -> None:
    if stated := top.get("format"):
        check_format(stated)
    topic = top.text("topic", into.pack.title)
    if order := top.get("order"):
        rank = parse_quantity(words(order), order.place).number
        into.topic_orders[topic] = min(rank, into.topic_orders.get(topic, rank))
    calculations, where = calculations_in(top), top.block("where")
    heading = Heading(into.pack.name, depth, text, topic, calculations, where, into.sources)
    for statement in statements_in(top.block("provisions"), heading, problems):
        # A job would read a value for such an id as its own field, and the default would stand.
        if (word := statement.name.partition(".")[0].casefold()) in JOB_FIELDS:
            message = f"`{statement.name}` cannot be an id: `{word}` is a field of every job"
            problems.add(fault("bad-id", message, statement.place, "start it with another word"))
        into.provisions.append(statement)
    into.templates += statements_in(top.block("templates"), heading, problems)
    into.places += [top.block("places")] if "places" in top else []
