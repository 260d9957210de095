"""The engineer's own decisions: what a job may accept, and what an acceptance then covers.

An acceptance changes no working. A formula that names an accepted check still finds it unmet.
"""

import re

from ...grammar.nodes import Node, Text, as_text
from ...grammar.problems import InputError, Place, fault
from ..model.rules import Provision
from .workings import Outcome

ACCEPTED = "accepted"
"""The first word of a setting that accepts, unless the rules have an id of that very name."""

HOW_TO_ACCEPT = f"under `{ACCEPTED}:`, write one line `ID: your reason, initials and date` for each"
# The reader of YAML reports a lost `#14`, but takes `#A-14` and `# 14` for comments.
_LOST = re.compile(r"\s+(#(\S|\s\d).*)")


def setting_for(id: str) -> str:
    """The id of the setting that accepts `id`."""
    return f"{ACCEPTED}.{id}"


def item_named(setting: str) -> str | None:
    """What a setting's id would accept, as typed: `a.b` for `accepted.a.b`."""
    first, _, rest = setting.partition(".")
    return rest if first.casefold() == ACCEPTED else None


def is_acceptable(provision: Provision) -> bool:
    """A detailing check may be closed while it is left to review. One of strength never may."""
    is_closable = bool(provision.until_given) and provision.detailing
    return provision.kind.name == "review" or provision.waivable or is_closable


def covers(provision: Provision, outcome: Outcome) -> bool:
    """Whether accepting the provision settles this outcome. What was not worked never is."""
    is_an_exception = provision.waivable and outcome.status == "fail" and not outcome.reasons
    return is_an_exception or (outcome.status == "review" and is_acceptable(provision))


def read_words(id: str, node: Node) -> str:
    """The engineer's words as typed, on one line."""
    if isinstance(node, Text) and not node.text.strip():
        hint = "give your reason, initials and date, in single quotes if they start with #"
        raise fault("no-value", f"`{id}` is accepted with no words", node.place, hint)
    text, place = as_text(node).text, node.place
    line = place.text[place.column - 1 :]
    if place.line and line.startswith(text) and (lost := _LOST.match(line, len(text))):
        message = f"YAML would drop `{lost[1]}` as a comment"
        raise fault("lost-text", message, place, "put the words in single quotes")
    return " ".join(text.split())


def refusal(provision: Provision, place: Place | None) -> InputError:
    """For a provision that no job can accept."""
    what, hint = "a value", "name a review item or a detailing limit; give a value under its own id"
    if provision.kind.name == "check":
        what = "a check that allows no exception"
        hint = "only a review item or a detailing limit that strength does not rest on can be"
    message = f"`{provision.id}` ({provision.full_title}) is {what}, and cannot be accepted"
    return fault("not-acceptable", message, place, hint)
