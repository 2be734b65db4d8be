"""`slideway fit`."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any, NamedTuple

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
from verify.cli.spec_options import calculation_or_exit, library_option
from verify.outputs import as_json
from verify.reading.document import load
from verify.reading.messages import START, BadFile, Message, printable, shortened
from verify.reading.numbers import Refusal
from verify.reading.tree import Scalar
from verify.repairs.fitting import archard, summary, tribokinetic
from verify.repairs.fitting.columns import COLUMNS, columns_of
from verify.repairs.fitting.entry import bed_entry, fleet_entry, table_entry
from verify.repairs.fitting.fits import CannotFit, LawFit
from verify.repairs.fitting.fleet import fleet_rates, is_called, name_of
from verify.repairs.fitting.past_work import after_running
from verify.repairs.fitting.table import TableOptions, read_tests
from verify.repairs.fitting.worn_bed import BedRate, bed_rate
from verify.repairs.record.chain import require_full_chain
from verify.repairs.record.store import open_record
from verify.spec.machine import Machine

PICTURES = (".png", ".svg", ".pdf")


class Fitted(NamedTuple):
    fits: Sequence[LawFit | BedRate]
    fields: dict[str, object]
    lines: Iterable[str]
    library: str


@click.command("fit")
@click.argument("table", metavar="[TESTS.csv|SPEC]", type=FILE, required=False)
@click.option("--db", type=FILE, help="A repair record, in place of a table.")
@click.option("--after", metavar="TIME", help="How long the machine of a surveyed SPEC has run.")
@click.option("--law", type=click.Choice(list(summary.LAWS)), help="[default: tribokinetic]")
@click.option("--material", metavar="NAME", help="The material to fit, if there are several.")
@click.option("--sheet", metavar="NAME", help="Which sheet of a workbook to read.")
@click.option("--given", multiple=True, metavar="COLUMN=VALUE", help="A value shared by all tests.")
@format_option()
@click.option("--plot", type=FILE, metavar="FILE", help="Draw the fit, in .png, .svg or .pdf.")
@click.option("--entry", type=FILE, metavar="FILE", help="Write a .yaml file for --library.")
@click.option("--slider", metavar="NAME", help="The material that wore, for the entry.")
@click.option("--base", metavar="NAME", help="The material that it ran on, or the bed's new name.")
@library_option
def command(
    table: Path | None,
    db: Path | None,
    after: str | None,
    library: Path | None,
    form: str,
    plot: Path | None,
    entry: Path | None,
    **flags: Any,
) -> None:
    """Find wear constants from a table of tests, a repair record's inspections, or a worn bed.

    A table is CSV or .xlsx, with units in its header as in `pressure (MPa)`.
    """
    if (source := table or db) is None or (table and db):
        raise click.UsageError("Give a table of tests, or --db, but not both.")
    if db and after:
        raise click.UsageError("--after goes with a spec, and not with --db.")
    if table and table.suffix.lower() in (".yaml", ".yml") and not after:
        raise click.UsageError('For a spec, say how long its machine has run: --after "30000 h".')
    if table and entry and not after and not (flags["slider"] and flags["base"]):
        raise click.UsageError(
            "--entry needs --slider and --base, because wear constants belong to a pair of "
            "materials."
        )
    for output, endings in ((plot, PICTURES), (entry, (".yaml", ".yml"))):
        if output:
            require_ending(output, endings)
            refuse_to_overwrite(output, [str(source)])
    if after:
        fitted = _fit_bed(source, after, library, **flags)
    else:
        fitted = _fit_table(source, **flags) if table else _fit_record(source, **flags)
    if entry and entry.is_file() and read_whole(entry) not in (b"", fitted.library.encode()):
        advice = "Delete it, or choose another name."
        raise Error(f"{readable(str(entry))}: it exists, and may hold other entries. {advice}")
    if plot:
        from verify.repairs.fitting import picture

        if len(fitted.fits) > 1:
            raise Error("--plot draws one pair. Choose it with --material and --base.")
        write_whole(plot, picture.render(fitted.fits[0], plot.suffix.lower().removeprefix(".")))
    if entry:
        write_whole(entry, fitted.library.encode())
    if form == "json":
        click.echo(as_json.document(fitted.fields), nl=False)
        return
    click.echo("\n".join(fitted.lines).rstrip())
    if not entry:
        click.echo(f"\n# For --library; --entry writes it.\n{fitted.library}", nl=False)
    for written in filter(None, (plot, entry)):
        click.echo(f"Written: {readable(str(written))}")


def _fit_bed(
    spec: Path,
    after: str,
    library: Path | None,
    law: str | None,
    slider: str | None,
    base: str | None,
    **others: Any,
) -> Fitted:
    if law == "tribokinetic" or any(others.values()):
        raise click.UsageError("--after fits only Archard's law, and takes no options of a table.")
    design = calculation_or_exit(str(spec), library).design
    if isinstance(design, Machine):
        raise Error(f"{readable(str(spec))}: this is a machine. Fit a spec of the worn axis alone.")
    try:
        fit = bed_rate(after_running(design, after))
    except Error as fault:
        raise Error(f"{readable(str(spec))}: {fault}") from None
    entry = bed_entry(fit, readable(spec.name), slider, base)
    return Fitted([fit], summary.bed_fields(fit), summary.bed_lines(fit), entry)


def _fit_table(
    table: Path,
    law: str | None,
    material: str | None,
    sheet: str | None,
    given: Sequence[str],
    slider: str | None,
    base: str | None,
) -> Fitted:
    name = readable(str(table))

    def located(message: Message) -> str:
        return printable(f"{name}:{message.line}: {message.text}")

    options = TableOptions(law or "tribokinetic", material, sheet, dict(map(_given, given)))
    try:
        tests, notes = read_tests(load(table), options)
        for note in notes:
            click.echo(f"note: {located(note)}", err=True)
        fit: LawFit = archard.fit(tests) if law == "archard" else tribokinetic.fit(tests)
    except BadFile as bad:
        raise Error("\n".join(["The table cannot be used.", *map(located, bad.messages)])) from None
    except CannotFit as fault:
        raise Error(f"{name}: {fault}") from None
    library = table_entry(fit, readable(table.name), slider or "my-slider", base or "my-base")
    fields = summary.fields(fit) | {"messages": list(map(vars, notes))}
    return Fitted([fit], fields, summary.lines(fit), library)


def _given(typed: str) -> tuple[str, float]:
    heading, _sign, value = typed.partition("=")
    name = next((each.name for each in columns_of([heading])), heading.strip())
    if name not in COLUMNS:
        raise Error(f"--given {shortened(typed)}: name one of {', '.join(COLUMNS)}, then =VALUE.")
    try:
        return name, float(COLUMNS[name].parse(Scalar(name, START, value)).value)
    except Refusal as refusal:
        raise Error(f"--given `{shortened(typed)}` {refusal}") from None


def _fit_record(
    db: Path,
    law: str | None,
    material: str | None,
    slider: str | None,
    base: str | None,
    **others: Any,
) -> Fitted:
    if law == "tribokinetic" or any(others.values()):
        raise click.UsageError("--db fits only Archard's law, and takes no --sheet or --given.")
    with open_record(db) as record:
        require_full_chain(record)
        pairs, left_out = fleet_rates(record)
    for sentence in left_out:
        click.echo(f"note: {printable(sentence)}", err=True)
    chosen = [
        pair
        for pair in pairs
        if all(
            not wanted or is_called(pair_material, wanted)
            for wanted, pair_material in zip((material, base), pair.materials, strict=True)
        )
    ]
    if not chosen:
        names = ", ".join(" on ".join(map(name_of, pair.materials)) for pair in pairs)
        need = "a repair with a design that has a `life`, and an inspection that found wear"
        raise Error(
            f"{db}: " + (f"it has no such pair, only {names}." if pairs else f"it needs {need}.")
        )
    if slider and len({name_of(pair.materials[0]) for pair in chosen}) > 1:
        raise Error("--slider names one material, and the record has several. Add --material.")
    fields = summary.fleet_fields(chosen) | {"left_out": left_out}
    library = fleet_entry(chosen, readable(db.name), slider)
    return Fitted([pair.fit for pair in chosen], fields, summary.fleet_lines(chosen), library)
