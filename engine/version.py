"""The program's version, and the version of its job, pack and JSON formats."""

from ..grammar.nodes import Node, words
from ..grammar.problems import fault

VERSION = "0.1.0"
FORMAT = 1


def check_format(node: Node) -> None:
    stated = words(node)
    if stated == str(FORMAT):
        return
    if stated.isdecimal() and stated.strip("0"):
        message = f"the file is in format {stated}; deckrules {VERSION} reads format {FORMAT}"
        raise fault("later-format", message, node.place, "upgrade deckrules to open it")
    raise fault("bad-value", f"`{stated}` is not a format", node.place, f"write format: {FORMAT}")
