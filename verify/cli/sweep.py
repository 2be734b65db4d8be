"""`slideway sweep`."""

import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import click

from verify.base import Error, readable, refuse_to_overwrite, require_ending, write_whole
from verify.cli.shell import FILE
from verify.cli.spec_options import calculation_or_exit, library_option
from verify.outputs import sweep_csv
from verify.sizing.sweep import Grid, Variants, read_grid
from verify.spec.machine import is_costly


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
    type=FILE,
    required=True,
    metavar="FILE",
    help="A .csv table, or a design map in .png, .svg or .pdf.",
)
@library_option
def command(spec: str, vary: tuple[str, ...], output: Path, library: Path | None) -> None:
    """Check a grid of variants, for a table or a design map."""

    refuse_to_overwrite(output, [spec, str(library or "")])
    form = require_ending(output, (".csv", ".png", ".svg", ".pdf"))
    if form != "csv" and len(vary) > 2:
        advice = f"For {len(vary)} inputs, write a .csv table."
        raise Error(f"{readable(str(output))}: a design map shows one or two inputs. {advice}")
    calculation = calculation_or_exit(spec, library)
    grid = read_grid(calculation.design, vary)
    tally: Counter[str] = Counter()
    if form == "csv":
        written = sweep_csv.render(grid.ranges, _counted(grid, tally))
    else:
        from verify.outputs import design_map

        written = design_map.render(calculation, grid, _counted(grid, tally), form)
    write_whole(output, written)
    counts = ", ".join(f"{count} {verdict}" for verdict, count in tally.items())
    click.echo(f"{grid.size} variants: {counts}  {readable(str(output))}")


def _counted(grid: Grid, tally: Counter[str]) -> Iterator[Variants]:
    is_quick = not is_costly(grid.design) and grid.size <= 10 * grid.chunk
    hidden = is_quick or not sys.stderr.isatty()
    with click.progressbar(length=grid.size, hidden=hidden, file=sys.stderr) as bar:
        for variants in grid.chunks():
            yield variants
            valid, passes = variants.judged.valid, variants.judged.passes
            tally["pass"] += (passes & ~variants.judged.is_conditional).sum()
            tally["conditional"] += variants.judged.is_conditional.sum()
            tally["fail"] += (valid & ~passes).sum()
            tally["impossible"] += (~valid).sum()
            bar.update(len(valid))
