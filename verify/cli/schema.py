"""`slideway schema`."""

import json
from pathlib import Path

import click

from verify.cli.shell import FILE
from verify.outputs.schema import spec_schema
from verify.spec.library_file import load_library


@click.command("schema")
@click.option("--library", "file", type=FILE, help="Include the names from this library file.")
def command(file: Path | None) -> None:
    """Print the spec's JSON Schema, for an editor."""

    click.echo(json.dumps(spec_schema(load_library(file)), indent=2))
