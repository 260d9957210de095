"""The ids that the loader makes up.

A provision's top layer has its plain id, and one below it is `ID@PACK`. A shipped provision whose
id a user's pack has for its own is `shipped.ID`. What a table of sizes gives for some bars is
named as it is called: `area(ID)`.
"""

OPPOSITE = "opposite"
"""In a formula, `opposite.ID` is the id at the other of two places."""
_MOVED = "shipped."


def layer_id(id: str, pack: str) -> str:
    return f"{id}@{pack}"


def is_superseded(id: str) -> bool:
    return "@" in id


def plain_id(id: str) -> str:
    """The id that a user types, for a superseded layer too."""
    return id.partition("@")[0]


def call_id(function: str, bars: str) -> str:
    return f"{function}({bars})"


def is_call(id: str) -> bool:
    return "(" in plain_id(id)


def moved_id(id: str) -> str:
    return _MOVED + id


def home_id(id: str) -> str:
    """The id as its own pack wrote it."""
    return id.removeprefix(_MOVED)
