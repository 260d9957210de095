"""The options that `design` and `table` share."""

from collections.abc import Callable
from typing import Any

import click

from .options import job_options

_prefer = click.option(
    "--prefer",
    type=click.Choice(["lightest", "smallest"], case_sensitive=False),
    default="lightest",
    show_default=True,
    help="Least steel by weight, or the smallest bar at its widest spacing.",
)
_keep = click.option(
    "--keep", metavar="ID", multiple=True, help="Bars to leave as the job has them."
)
_also = click.option(
    "--also", metavar="ID", multiple=True, help="Design this too, such as deck.thickness."
)


def design_options(command: Callable[..., Any]) -> Callable[..., Any]:
    return _prefer(_keep(_also(job_options(command))))
