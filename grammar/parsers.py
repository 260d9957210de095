"""Builds Lark parsers. Building one costs more than all the parsing in a run."""

import io
from collections.abc import Callable, Sequence

import lark

# Keeps what `build` gives for a key between runs. The engine, which owns the cache, sets it.
keep: Callable[[str, Callable[[], bytes]], bytes] = lambda key, build: build()  # noqa: E731


def parser_for(
    grammar: str, transformer: lark.Transformer, start: Sequence[str] = ("start",)
) -> lark.Lark:
    def build() -> bytes:
        saved = io.BytesIO()
        lark.Lark(grammar, parser="lalr", start=list(start), transformer=transformer).save(saved)
        return saved.getvalue()

    return lark.Lark.load(io.BytesIO(keep(f"parser {lark.__version__} {grammar}", build)))
