"""`slideway check`."""

import io
import os
from collections.abc import Sequence
from functools import cache, partial
from importlib import import_module
from pathlib import Path
from typing import Any

import click

from verify.base import refuse_to_overwrite, write_whole
from verify.checks import CHECKS
from verify.cli.batch import Batch
from verify.cli.shell import FILE, console, format_option, units_option
from verify.cli.spec_options import SpecOptions, crashed, finish, spec_options
from verify.engine import CheckOptions, Result, check_file
from verify.language import Style, plain_in
from verify.spec.library import Library
from verify.spec.library_file import load_library

# Each format's module in `verify.outputs`.
FORMATS = {"text": "terminal", "json": "as_json"} | {
    name: name for name in ("junit", "sarif", "github", "gitlab", "markdown")
}
SPECS_PER_WORKER = 40


def _also(_context: object, _option: object, typed: Sequence[str]) -> list[tuple[str, Path]]:
    pairs = [each.partition("=")[::2] for each in typed]
    if not all(form in FORMATS and file for form, file in pairs):
        raise click.BadParameter(f"give FORMAT=FILE, with one of {', '.join(FORMATS)}.")
    return [(form, Path(file)) for form, file in pairs]


@click.command("check")
@format_option(*FORMATS)
@click.option("-o", "--output", type=FILE, help="Write to this file.")
@click.option(
    "--also",
    multiple=True,
    callback=_also,
    metavar="FORMAT=FILE",
    help="Also write the results to FILE in FORMAT. May be repeated.",
)
@click.option(
    "--suggest", is_flag=True, help="Suggest changes for every failing design, in any format."
)
@click.option(
    "--require",
    multiple=True,
    type=click.Choice(list(CHECKS)),
    metavar="CHECK",
    help="Fail if this check is skipped or conditional. May be repeated.",
)
@units_option()
@spec_options
def command(
    form: str,
    output: Path | None,
    also: list[tuple[str, Path]],
    suggest: bool,
    require: tuple[str, ...],
    units: str,
    **flags: Any,
) -> None:
    """Check specs. Name a folder to check every spec in it."""
    chosen = SpecOptions(**flags)
    library, specs = load_library(chosen.library), chosen.specs()
    files = [(form, output), *also] if output else also
    if len({os.path.realpath(file) for _form, file in files}) < len(files):
        raise click.UsageError("Two outputs cannot share a file.")
    for _form, file in files:
        refuse_to_overwrite(file, [*specs, str(chosen.library or "")])
    suggest = suggest or (form == "text" and _shown_in_full(specs))

    @cache
    def results_in(reader: Style | None) -> list[Result]:
        check = partial(_check, library, CheckOptions(suggest, require, reader))
        return list(chosen.run(Batch(check, crashed, SPECS_PER_WORKER), specs))

    # One run serves every output, unless JSON is wanted beside text in US units.
    is_read = units == "us" or "text" in (form, *(output_form for output_form, _file in also))

    def results_for(output_form: str) -> list[Result]:
        return results_in(
            plain_in(units) if is_read and (output_form, units) != ("json", "us") else None
        )

    # Files first: they must not be lost to a closed pipe.
    for output_form, file in files:
        write_whole(file, _rendered(output_form, results_for(output_form), chosen.strict).encode())
    if output is None and form == "text":
        _show(results_for(form), chosen.strict)
    elif output is None:
        click.echo(_rendered(form, results_for(form), chosen.strict).encode(), nl=False)
    finish(results_for(form), chosen.strict)


def _shown_in_full(specs: Sequence[str]) -> bool:
    from verify.outputs.terminal import MOST_IN_FULL

    return len(specs) <= MOST_IN_FULL


def _check(library: Library, options: CheckOptions, spec: str) -> Result:
    return check_file(spec, library, options).result


def _rendered(form: str, results: Sequence[Result], strict: bool) -> str:
    if form == "text":
        _show(results, strict, text := io.StringIO())
        return text.getvalue()
    return str(import_module(f"verify.outputs.{FORMATS[form]}").render(results, strict))


def _show(results: Sequence[Result], strict: bool, file: io.StringIO | None = None) -> None:
    from verify.outputs import terminal

    terminal.show(console(file=file), results, strict)
