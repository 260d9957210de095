"""The program's version, and the version of its job, pack and JSON formats."""

from pathlib import Path

from ..grammar.nodes import Node, words
from ..grammar.problems import fault
from ..grammar.version import VERSION

FORMAT = 1
# What the cache keeps for the engine holds only while the code in this folder is the same.
CODE = Path(__file__).parent


def check_format(node: Node) -> None:
    stated = words(node)
    if stated == str(FORMAT):
        return
    if stated.isdecimal() and stated.strip("0"):
        message = f"the file is in format {stated}; deckrules {VERSION} reads format {FORMAT}"
        raise fault("later-format", message, node.place, "upgrade deckrules to open it")
    raise fault("bad-value", f"`{stated}` is not a format", node.place, f"write format: {FORMAT}")
