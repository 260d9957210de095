"""Tells the rows that are no bridge: banners, notes, totals and a header that comes again."""

import re

from .header import Header
from .records import Record, is_blank, text_of

_TOTAL = re.compile(
    r"\s*((grand |sub[- ]?)?totals?( (for|of|in) .*| bridges)?|.* (sub-?)?totals?|sum|average|mean)"
    r"\s*([:=(].*)?",
    re.IGNORECASE,
)


def why_aside(record: Record, header: Header) -> str:
    """Empty for a bridge."""
    cells = record.cells
    given = [field for field in header.fields if not is_blank(cells[field.index])]
    if not given:
        return "it gives no value"
    is_heading = all(cells[field.index] in header.words[field.index] for field in given)
    if is_heading and not any(field.can_read(cells[field.index]) for field in given):
        return "it repeats the header"
    first = next(index for index, cell in enumerate(cells) if not is_blank(cell))
    if record.spread:
        end = next(i for i in range(first + 1, len(cells) + 1) if i not in record.spread)
        if end > first + 1 and given[-1].index < end:
            is_label = all(field.index != first for field in given)
            is_alone = all(map(is_blank, cells[end:]))
            if is_label or (is_alone and not any(field.can_read(cells[first]) for field in given)):
                return "it is a banner"
    is_labeled = _TOTAL.fullmatch(text_of(cells[first]))
    if is_labeled or record.totals:
        label = (first, *record.spread) if is_labeled else ()
        values = [field for field in given if field.index not in label]
        # Bars and choices cannot be added up, so a row that has them is a bridge of that name.
        if all(
            field.index in record.totals or (is_labeled and field.provision.kind.name == "number")
            for field in values
        ):
            return "it is a total"
    return ""
