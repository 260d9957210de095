"""Builds Lark parsers. Building one costs more than all the parsing in a run."""

import io
from collections.abc import Sequence

import lark

from .cache import cached


def parser_for(
    grammar: str, transformer: lark.Transformer, start: Sequence[str] = ("start",)
) -> lark.Lark:
    def build() -> bytes:
        saved = io.BytesIO()
        lark.Lark(grammar, parser="lalr", start=list(start), transformer=transformer).save(saved)
        return saved.getvalue()

    return lark.Lark.load(io.BytesIO(cached(f"parser {lark.__version__} {grammar}", build)))
