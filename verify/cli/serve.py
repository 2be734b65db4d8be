"""`slideway serve`."""

import os
from pathlib import Path
from typing import Any

import click

from verify.base import read_whole
from verify.cli.shell import FILE, trust_option
from verify.cli.spec_options import library_option
from verify.reading.messages import printable
from verify.spec.library_file import load_library


@click.command("serve")
@click.option(
    "--host", default="127.0.0.1", show_default=True, help="A non-local one needs SLIDEWAY_TOKEN."
)
@click.option("--port", type=click.IntRange(0, 65535), default=8000, show_default=True)
@click.option("--db", type=FILE, help="A repair record, to read and add to in the browser.")
@library_option
@trust_option("For audits.")
@click.option(
    "--workers", type=click.IntRange(1), help="Processes that make PDFs.  [default: cores, up to 4]"
)
@click.option("--queue", type=click.IntRange(0), help="PDFs that may wait.  [default: 32]")
@click.option(
    "--time-limit", type=click.FloatRange(0.01, 86_400), help="Seconds per request.  [default: 120]"
)
def command(trust: tuple[Path, ...], library: Path | None, **options: Any) -> None:
    """Start the HTTP service and its page."""
    from verify.service.app import serve
    from verify.service.settings import TOKEN_VARIABLE, Settings

    given = {name: value for name, value in options.items() if value is not None}
    token = os.environ.get(TOKEN_VARIABLE, "").strip() or None
    trusted = tuple(map(read_whole, trust))
    settings = Settings(token=token, library=load_library(library), trusted=trusted, **given)
    if settings.db:
        _require_record(settings.db)
    serve(settings, lambda address: click.echo(f"Serving at {address} Ctrl-C stops it.", err=True))


def _require_record(db: Path) -> None:
    """Raise if the file is not a record, so that it stops the start and not each request."""
    from verify.repairs.adding import notes_on_new_names
    from verify.repairs.record.store import open_record

    with open_record(db, writing=True) as record:
        remarks = [] if record.last_number() else list(notes_on_new_names(record, db, ""))
    for remark in remarks:
        click.echo(printable(remark), err=True)
