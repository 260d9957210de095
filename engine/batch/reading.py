"""How to read a sheet that has its own headings, as the base job and the command line say."""

from collections.abc import Iterator, Sequence

from ...grammar.frozen import frozen
from ...grammar.nodes import Text, as_items, words
from ...grammar.problems import Place, fault
from ..model.jobs import Job
from ..model.rules import RuleSet
from ..run.givens import sheet_settings
from .headings import id_and_unit
from .records import folded


@frozen
class Mapped:
    """A heading of the sheet's own, and the id that its column gives."""

    heading: Text
    id: str
    unit: str


@frozen
class Wanted:
    """Only the rows that have one of these texts under this heading."""

    heading: Text
    texts: tuple[str, ...]


@frozen
class Reading:
    worksheet: str | None = None
    columns: tuple[Mapped, ...] = ()
    name: Text | None = None
    where: tuple[Wanted, ...] = ()


def reading_of(
    rules: RuleSet,
    base: Job,
    worksheet: str | None = None,
    columns: Sequence[str] = (),
    name: str | None = None,
    where: Sequence[str] = (),
) -> Reading:
    """What is typed for a heading or an id takes the place of what the job says of it."""
    mapped = [_mapped(rules, *pair) for pair in _pairs(columns, "--column", "HEADING=ID (unit)")]
    typed = list(mapped)
    asked: dict[str, Wanted] = {}
    for heading, text in _pairs(where, "--where", "HEADING=TEXT"):
        earlier = asked.get(folded(heading.text), Wanted(heading, ()))
        asked[folded(heading.text)] = Wanted(heading, (*earlier.texts, text))
    named, wanted = None, {}
    for setting in sheet_settings(rules, base):
        _, key, *rest = setting.id.split(".", 2)
        heading = Text("".join(rest), setting.place)
        if key.casefold() == "name":
            named = Text(words(setting.node), setting.node.place)
        elif key.casefold() == "where":
            texts = tuple(map(words, as_items(setting.node)))
            wanted[folded(heading.text)] = Wanted(heading, texts)
        else:
            for each in (_mapped(rules, heading, words(n)) for n in as_items(setting.node)):
                if not any(_clash(each, other) for other in typed):
                    mapped.append(each)
    named = named if name is None else Text(name, Place("--name"))
    return Reading(worksheet, tuple(mapped), named, tuple((wanted | asked).values()))


def _pairs(arguments: Sequence[str], option: str, form: str) -> Iterator[tuple[Text, str]]:
    for argument in arguments:
        heading, equals, text = argument.partition("=")
        if not (equals and heading.strip()):
            hint = f'write {option} "{form}"'
            raise fault("bad-value", f"`{argument}` is not {form}", Place(option), hint)
        yield Text(heading.strip(), Place(option)), text.strip()


def _mapped(rules: RuleSet, heading: Text, target: str) -> Mapped:
    return Mapped(heading, *id_and_unit(target, rules, heading.place))


def _clash(one: Mapped, other: Mapped) -> bool:
    return one.id == other.id or folded(one.heading.text) == folded(other.heading.text)
