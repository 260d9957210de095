"""Short phrases that several views share."""

from collections.abc import Iterable
from dataclasses import replace

from ..engine.formulas import layout as box
from ..engine.run.trace import Step
from ..engine.values.units import Unit
from .document import Inline, Phrase, Span, pieces_of
from .maths.numbers import DIGITS, ratio_text, value_box
from .maths.plain import plain, plain_value
from .statuses import status_word

DID = {
    "define": "defines",
    "replace": "replaces",
    "tighten": "tightens",
    "withdraw": "withdraws",
    "amend": "adds to",
}


def signed(value: float, unit: Unit) -> box.Box:
    shown = value_box(value, unit, 3)
    assert isinstance(shown, box.Amount)
    return replace(shown, digits=f"+{shown.digits}") if value > 0 else shown


def percent(change: float, base: float) -> str:
    """A change as a share of `base`; empty where there is no base."""
    if not base:
        return ""
    share = 100 * change / abs(base)
    decimals = 1 if abs(share) >= 10 else 2 if abs(share) >= 0.005 else 4
    return f"{share:+.{decimals}f}\xa0%" if share else "0"


def result_of(step: Step, digits: int = DIGITS) -> Phrase:
    """A value with its unit, a verdict with its ratio, or why there is neither."""
    if step.outcome.known and not step.is_check:
        return value_box(step.outcome.value, step.provision.kind.unit, digits)
    word = Span(status_word(step), "soft" if step.status == "not_applicable" else step.status)
    if step.ratio is None:
        return word
    return word, f" {ratio_text(step.ratio) if digits == DIGITS else f'{step.ratio:.{digits}f}'}"


def joined(phrases: Iterable[Phrase], separator: str = "") -> tuple[Inline | Span, ...]:
    pieces = [piece for each in phrases if each for piece in (separator, *pieces_of(each))]
    return tuple(piece for piece in pieces[1:] if piece != "")


def plain_text(phrase: Phrase) -> str:
    if isinstance(phrase, tuple):
        return "".join(
            plain(each) if isinstance(each, box.Word) else plain_text(each) for each in phrase
        )
    return (phrase.text if isinstance(phrase, Span) else plain_value(phrase)).replace("\xa0", " ")
