"""What `check` and `report` share: choosing many specs, and working through them."""

import re
import sys
from collections.abc import Callable, Generator, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any, NoReturn, TypeVar

import click

from verify.batch import Batch, Item, Outcome
from verify.checking import check_file, refused
from verify.cli.shell import FAILED, NOT_DONE, PASSED, breakdown
from verify.discovery import find_specs
from verify.files import readable
from verify.messages import START, error
from verify.result import Result, fails
from verify.spec.library import Library, built_in, load_library

Command = TypeVar("Command", bound=Callable[..., Any])

library_option = click.option(
    "--library",
    type=click.Path(path_type=Path),
    envvar="SLIDEWAY_LIBRARY",
    show_envvar=True,
    metavar="FILE",
    help="Your own materials, pairs and oils.",
)


@cache
def library_at(path: Path | None) -> Library:
    """Read once by each process of a run."""
    return load_library(path) if path else built_in()


def _shard(_context: click.Context, _option: click.Parameter, typed: str | None) -> slice:
    found = re.fullmatch(r"(\d{1,9})/(\d{1,9})", typed or "1/1")
    if not (found and 1 <= int(found[1]) <= int(found[2])):
        raise click.BadParameter("give K/N with K from 1 to N, such as 2/4.")
    return slice(int(found[1]) - 1, None, int(found[2]))


def many_options(command: Command) -> Command:
    """They reach the command as the fields of `Many`."""
    options = (
        click.argument("paths", nargs=-1, required=True, metavar="PATH..."),
        click.option("--strict", is_flag=True, help="Exit with 1 on a warning that is not waived."),
        click.option("--exclude", multiple=True, metavar="GLOB", help="Leave out, as .gitignore."),
        click.option("--skip-others", is_flag=True, help="Pass over named files of other kinds."),
        library_option,
        click.option("--jobs", type=click.IntRange(1), metavar="N", help="[default: every core]"),
        click.option("--shard", callback=_shard, metavar="K/N", help="Take the Kth part of N."),
    )
    for option in reversed(options):
        command = option(command)
    return command


@dataclass(frozen=True)
class Many:
    paths: tuple[str, ...]
    strict: bool
    exclude: tuple[str, ...]
    skip_others: bool
    library: Path | None
    jobs: int | None
    shard: slice

    def specs(self) -> list[str]:
        """Of every shard."""
        library_at.cache_clear()
        library_at(self.library)  # a bad one stops the run, and once
        return find_specs(self.paths, self.exclude, skip_others=self.skip_others)

    def run(self, batch: Batch[Item, Outcome], items: Sequence[Item]) -> Generator[Outcome]:
        """The outcomes of this shard's items."""
        own = items[self.shard]
        hidden = len(own) <= batch.chunk or not sys.stderr.isatty()
        outcomes = batch.run(own, self.jobs)
        bar = click.progressbar(outcomes, len(own), hidden=hidden, show_pos=True, file=sys.stderr)
        with closing(outcomes), bar as shown:
            yield from shown


def checked(library: Path | None, spec: str) -> Result:
    return check_file(spec, library_at(library))


def portable(result: Result) -> Result:
    """Without the working, which is large and cannot leave its process."""
    return replace(result, _calculation=None)


def crashed(spec: str, cause: str) -> Result:
    return refused(readable(spec), (error("internal", START, breakdown(cause)),))


def finish(results: Sequence[Result], strict: bool = False) -> NoReturn:
    """Exit with the worst status."""
    if any(result.verdict == "error" for result in results):
        sys.exit(NOT_DONE)
    failed = any(fails(check, strict) for result in results for check in result.checks)
    sys.exit(FAILED if failed else PASSED)
