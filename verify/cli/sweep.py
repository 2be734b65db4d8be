"""`slideway sweep`."""

import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

import click

from verify.calculation import Calculation
from verify.cli.many import checked, library_at, library_option
from verify.cli.shell import NOT_DONE, console
from verify.errors import Error
from verify.files import readable, refuse_to_overwrite, write_whole

if TYPE_CHECKING:
    from verify.sizing.sweep import Grid, Variants

MAPS = ("png", "svg", "pdf")


@click.command("sweep")
@click.argument("spec")
@click.option(
    "--vary",
    multiple=True,
    required=True,
    metavar="KEY=FROM:TO:N",
    help="N values of one input, as in guide.width=30mm:60mm:31. Repeat it for a grid.",
)
@click.option(
    "-o",
    "--output",
    type=click.Path(path_type=Path),
    required=True,
    metavar="FILE",
    help="A .csv table, or a design map in .png, .svg or .pdf.",
)
@library_option
def command(spec: str, vary: tuple[str, ...], output: Path, library: Path | None) -> None:
    """Check a grid of variants, for a table or a design map."""
    from verify.sizing.sweep import read_grid

    refuse_to_overwrite(output, [spec, str(library or "")])
    form = _form_of(output, len(vary))
    calculation = _calculation_of(spec, library)
    grid = read_grid(calculation.design, vary)
    tally: Counter[str] = Counter()
    if form == "csv":
        from verify.outputs import sweep_csv

        written = sweep_csv.render(grid.ranges, _counted(grid, tally))
    else:
        from verify.report import design_map

        written = design_map.render(calculation, grid, _counted(grid, tally), form)
    write_whole(output, written)
    counts = ", ".join(f"{count} {verdict}" for verdict, count in tally.items())
    click.echo(f"{grid.size} variants: {counts}  {readable(str(output))}")


def _form_of(output: Path, inputs: int) -> str:
    form, name = output.suffix.lower().removeprefix("."), readable(str(output))
    if form != "csv" and form not in MAPS:
        raise Error(f"{name}: the name must end in .csv, .png, .svg or .pdf.")
    if form in MAPS and inputs > 2:
        raise Error(f"{name}: a design map shows one or two inputs. For {inputs}, write a .csv.")
    return form


def _calculation_of(spec: str, library: Path | None) -> Calculation:
    library_at.cache_clear()
    library_at(library)
    result = checked(library, spec)
    for message in result.messages:
        from verify.outputs.terminal import message_line

        console(stderr=True).print(message_line(result.path, message), soft_wrap=True)
    if result._calculation is None:
        sys.exit(NOT_DONE)
    return result._calculation


def _counted(grid: "Grid", tally: Counter[str]) -> Iterator["Variants"]:
    hidden = grid.size <= 10 * grid.chunk or not sys.stderr.isatty()
    with click.progressbar(length=grid.size, hidden=hidden, file=sys.stderr) as bar:
        for variants in grid.chunks():
            yield variants
            valid, passes = variants.judged.valid, variants.judged.passes
            tally["pass"] += passes.sum()
            tally["fail"] += (valid & ~passes).sum()
            tally["impossible"] += (~valid).sum()
            bar.update(len(valid))
