"""How a report is to look."""

from pathlib import Path
from typing import Literal

from ..grammar.frozen import frozen
from ..grammar.problems import Place, fault

# Width and height in points.
PAPERS = {"letter": (612.0, 792.0), "a4": (595.28, 841.89)}
CHOICES = {
    "length": ("standard", "full", "summary"),
    "units": ("us", "si"),
    "paper": tuple(PAPERS),
}
_SIGNATURES = {b"\x89PNG\r\n\x1a\n": "png", b"\xff\xd8\xff": "jpeg"}
_LOGO_BYTES = 10_000_000


@frozen
class Options:
    """`templates` is a folder whose files stand in place of those in reports/templates."""

    length: Literal["standard", "full", "summary"] = "standard"
    units: Literal["us", "si"] = "us"
    paper: Literal["letter", "a4"] = "letter"
    logo: Path | None = None
    templates: Path | None = None

    def __post_init__(self) -> None:
        for name, choices in CHOICES.items():
            if (chosen := getattr(self, name)) not in choices:
                hint = f"choose from: {', '.join(choices)}"
                raise fault("bad-choice", f"`{chosen}` is not a choice of {name}", None, hint)
        if self.templates and not Path(self.templates).is_dir():
            place, hint = Place(str(self.templates)), "name the folder that holds the templates"
            raise fault("unreadable-file", "there is no such folder", place, hint)


@frozen
class Logo:
    data: bytes
    format: str


def read_logo(options: Options) -> Logo | None:
    if options.logo is None:
        return None
    try:
        with Path(options.logo).open("rb") as file:
            data = file.read(_LOGO_BYTES + 1)
    except OSError as error:
        place, message = Place(str(options.logo)), f"cannot read it: {error.strerror}"
        raise fault("unreadable-file", message, place, "check the logo's path") from error
    format = next((name for start, name in _SIGNATURES.items() if data.startswith(start)), None)
    if format is None or len(data) > _LOGO_BYTES:
        raise bad_logo(options)
    return Logo(data, format)


def bad_logo(options: Options) -> Exception:
    message = "the logo is not a sound PNG or JPEG picture of under 10 MB"
    return fault("bad-logo", message, Place(str(options.logo)), "save it again as a PNG")
