"""`slideway schema`."""

import json
from pathlib import Path

import click

from verify.spec.library import built_in, load_library


@click.command("schema")
@click.option("--library", "file", type=click.Path(path_type=Path), help="Offer its names too.")
def command(file: Path | None) -> None:
    """Print the spec's JSON Schema, for an editor."""
    from verify.spec.schema import spec_schema

    click.echo(json.dumps(spec_schema(load_library(file) if file else built_in()), indent=2))
