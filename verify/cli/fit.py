"""`slideway fit`."""

from pathlib import Path

import click

from verify.base import (
    Error,
    read_whole,
    readable,
    refuse_to_overwrite,
    require_ending,
    write_whole,
)
from verify.cli.shell import FILE, format_option
from verify.outputs import as_json
from verify.reading.document import load
from verify.reading.messages import BadFile, Message, printable
from verify.repairs.fitting import summary
from verify.repairs.fitting.constants import CannotFit, WearFit, fit
from verify.repairs.fitting.entry import library_file
from verify.repairs.fitting.table import read_tests

PICTURES = (".png", ".svg", ".pdf")


@click.command("fit")
@click.argument("table", metavar="TESTS.csv", type=FILE)
@format_option()
@click.option("--plot", type=FILE, metavar="FILE", help="Draw the fit, in .png, .svg or .pdf.")
@click.option("--entry", type=FILE, metavar="FILE", help="Write a .yaml file for --library.")
@click.option("--slider", metavar="NAME", help="The material that wore, for the entry.")
@click.option("--base", metavar="NAME", help="The material that it ran on.")
def command(
    table: Path,
    form: str,
    plot: Path | None,
    entry: Path | None,
    slider: str | None,
    base: str | None,
) -> None:
    """Find wear constants from a table of tests.

    Its columns are pressure, friction, distance and wear, with units as in `pressure (MPa)`.
    """

    if entry and not (slider and base):
        raise click.UsageError("--entry needs --slider and --base: the constants are a pair's.")
    for output, endings in ((plot, PICTURES), (entry, (".yaml", ".yml"))):
        if output:
            require_ending(output, endings)
            refuse_to_overwrite(output, [str(table)])
    found, notes = _fitted(table)
    library = library_file(found, readable(table.name), slider or "my-slider", base or "my-base")
    if entry and entry.is_file() and read_whole(entry) not in (b"", library.encode()):
        advice = "Delete it, or choose another name."
        raise Error(f"{readable(str(entry))}: it exists, and may hold other entries. {advice}")
    if plot:
        from verify.repairs.fitting import picture

        write_whole(plot, picture.render(found, plot.suffix.lower().removeprefix(".")))
    if entry:
        write_whole(entry, library.encode())
    if form == "json":
        click.echo(as_json.document(summary.fields(found, notes)), nl=False)
        return
    click.echo(summary.text(found))
    if not entry:
        click.echo(
            f"\n# For --library; --entry, --slider and --base write it.\n{library}", nl=False
        )
    for written in filter(None, (plot, entry)):
        click.echo(f"Written: {readable(str(written))}")


def _fitted(table: Path) -> tuple[WearFit, list[Message]]:
    name = readable(str(table))

    def located(message: Message) -> str:
        return printable(f"{name}:{message.line}: {message.text}")

    try:
        tests, notes = read_tests(load(table))
        for note in notes:
            click.echo(f"note: {located(note)}", err=True)
        return fit(tests), notes
    except BadFile as bad:
        raise Error("\n".join(["The table cannot be used.", *map(located, bad.messages)])) from None
    except CannotFit as fault:
        raise Error(f"{name}: {fault}") from None
