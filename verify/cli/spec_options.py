"""What `check` and `report` share: choosing many specs, and working through them."""

import re
import sys
from collections.abc import Generator, Sequence
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from typing import NoReturn

import click

from verify.base import readable
from verify.cli.batch import Batch, Item, Outcome
from verify.cli.discovery import find_specs
from verify.cli.shell import FAILED, FILE, NOT_DONE, PASSED, breakdown, console, option_group
from verify.engine import AnyCalculation, Result, check_file, fails, refused
from verify.reading.messages import START, error
from verify.spec.library_file import load_library

library_option = click.option(
    "--library",
    type=FILE,
    envvar="SLIDEWAY_LIBRARY",
    show_envvar=True,
    metavar="FILE",
    help="A library file with your own materials, pairs and oils.",
)


def _shard(_context: click.Context, _option: click.Parameter, typed: str | None) -> slice:
    match = re.fullmatch(r"(\d{1,9})/(\d{1,9})", typed or "1/1")
    if not (match and 1 <= int(match[1]) <= int(match[2])):
        raise click.BadParameter("give K/N with K from 1 to N, such as 2/4.")
    return slice(int(match[1]) - 1, None, int(match[2]))


# They reach the command as the fields of `SpecOptions`.
spec_options = option_group(
    click.argument("paths", nargs=-1, required=True, metavar="PATH..."),
    click.option("--strict", is_flag=True, help="Exit with 1 on a warning that is not waived."),
    click.option(
        "--exclude",
        multiple=True,
        metavar="GLOB",
        help="Skip files that match this pattern, written as in .gitignore.",
    ),
    click.option(
        "--skip-others",
        is_flag=True,
        help="Ignore library files and repair events among the named files.",
    ),
    library_option,
    click.option(
        "--jobs",
        type=click.IntRange(1),
        metavar="N",
        help="The number of processes.  [default: every core]",
    ),
    click.option(
        "--shard",
        callback=_shard,
        metavar="K/N",
        help="Split the specs into N parts, and take part K.",
    ),
)


@dataclass(frozen=True)
class SpecOptions:
    paths: tuple[str, ...]
    strict: bool
    exclude: tuple[str, ...]
    skip_others: bool
    library: Path | None
    jobs: int | None
    shard: slice

    def specs(self) -> list[str]:
        """Return the specs of all the shards, not only of this one."""
        return find_specs(self.paths, self.exclude, skip_others=self.skip_others)

    def run(self, batch: Batch[Item, Outcome], items: Sequence[Item]) -> Generator[Outcome]:
        """Yield the outcomes of this shard's items."""
        shard_items = items[self.shard]
        hidden = len(shard_items) <= batch.chunk or not sys.stderr.isatty()
        outcomes = batch.run(shard_items, self.jobs)
        bar = click.progressbar(
            outcomes, len(shard_items), hidden=hidden, show_pos=True, file=sys.stderr
        )
        with closing(outcomes), bar as with_progress:
            yield from with_progress


def crashed(spec: str, cause: str) -> Result:
    """Return the result of a spec on which the program broke down."""
    return refused(readable(spec), (error("internal", START, breakdown(cause)),))


def finish(results: Sequence[Result], strict: bool = False) -> NoReturn:
    """Exit with the worst status."""
    if any(result.verdict == "error" for result in results):
        sys.exit(NOT_DONE)
    failed = any(fails(check, strict) for result in results for check in result.checks)
    sys.exit(FAILED if failed else PASSED)


def print_messages(result: Result) -> None:
    """Print a result's messages to standard error, each with the line at fault."""
    for message in result.messages:
        from verify.outputs.terminal import message_line

        console(stderr=True).print(message_line(result.path, message), soft_wrap=True)


def calculation_or_exit(spec: str, library: Path | None) -> AnyCalculation:
    result, calculation = check_file(spec, load_library(library))
    print_messages(result)
    if calculation is None:
        sys.exit(NOT_DONE)
    return calculation
