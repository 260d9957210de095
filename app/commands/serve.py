import logging
import socket
import webbrowser
from pathlib import Path

import click

from ...grammar.problems import Place, fault
from ..options import FILE

LOOPBACK = "127.0.0.1"


@click.command("serve")
@click.argument("folder", type=FILE, default=Path())
@click.option(
    "--port", type=click.IntRange(0, 65535), default=8765, show_default=True, metavar="N",
    help="0 takes any free port.",
)  # fmt: skip
@click.option("--no-browser", is_flag=True, help="Only print the address.")
def command(folder: Path, port: int, no_browser: bool) -> None:
    """Open the workbench in a browser, on the jobs and packs of a folder.

    \b
    Example:
      deckrules serve examples
    """
    import waitress

    from ..workbench.inventory import SHEET_BYTES
    from ..workbench.server import create_app

    if not folder.is_dir():
        raise fault("unreadable-file", "there is no such folder", Place(str(folder)), "name one")
    try:
        listener = socket.create_server((LOOPBACK, port))
    except OSError as error:
        message = f"cannot listen on port {port}: it is in use, or not open to you"
        hint = "stop the program that has it, or choose another with --port"
        raise fault("port-taken", message, None, hint) from error
    address = f"http://{LOOPBACK}:{listener.getsockname()[1]}/"
    click.echo(f"The workbench for {folder.resolve()} is at {address}\nPress Ctrl+C to stop it.")
    if not no_browser:
        webbrowser.open(address)
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    waitress.serve(create_app(folder), sockets=[listener], max_request_body_size=SHEET_BYTES)
