"""The options of every command that writes a document."""

from pathlib import Path
from typing import Any

import click

from verify.cli.many import Command
from verify.errors import Error
from verify.language import LANGUAGES
from verify.report.edition import PAPERS, UNIT_SYSTEMS, Edition, edition_for


def _choice(name: str, choices: tuple[str, ...]) -> Any:
    kind = click.Choice(choices, case_sensitive=False)
    return click.option(name, type=kind, default=choices[0], show_default=True)


def edition_options(command: Command) -> Command:
    folder = click.Path(exists=True, file_okay=False, path_type=Path)
    options = (
        click.option(
            "--date",
            type=click.DateTime(["%Y-%m-%d"]),
            metavar="YYYY-MM-DD",
            help="[default: today]",
        ),
        _choice("--lang", LANGUAGES),
        _choice("--units", UNIT_SYSTEMS),
        _choice("--paper", PAPERS),
        click.option("--templates", type=folder, metavar="DIR", help="Your office's own."),
    )
    for option in reversed(options):
        command = option(command)
    return command


def edition_from(options: dict[str, Any]) -> Edition:
    """Takes its own options out."""
    return edition_for(*map(options.pop, ("date", "lang", "units", "paper", "templates")))


def refuse_unprovable(document: bytes, edition: Edition) -> None:
    """Now, rather than when someone comes to sign it."""
    if edition.templates is None or not document.startswith(b"%PDF"):
        return
    from verify.signoff.audit import audit

    if fault := audit(document).fault:
        advice = "Templates may restyle a report and add to it, but must keep what it shows."
        raise Error(f"With {edition.templates}, it would fail its audit. {fault} {advice}")
