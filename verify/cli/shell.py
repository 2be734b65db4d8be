"""What all the commands share: exit statuses, and errors without tracebacks."""

import atexit
import gc
import io
import os
import sys
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from verify.errors import Error
from verify.files import readable

if TYPE_CHECKING:
    from rich.console import Console

COMMANDS = (
    *("new", "check", "report", "solve", "sweep", "diff", "sign", "audit"),
    *("trail", "fit", "materials", "schema", "serve"),
)
PASSED, FAILED, NOT_DONE, INTERRUPTED = 0, 1, 2, 130
EXIT_STATUS = {"pass": PASSED, "fail": FAILED, "error": NOT_DONE}

db_option = click.option(
    "--db", type=click.Path(path_type=Path), required=True, metavar="FILE", help="The record."
)


class Shell(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        gc.disable()  # what an import makes is never garbage
        command: click.Command = import_module(f"verify.cli.{cmd_name}").command
        gc.freeze()
        gc.enable()
        return command

    def invoke(self, ctx: click.Context) -> Any:
        _spare_needless_work()
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(errors="replace")  # a legacy console has no χ
        try:
            return super().invoke(ctx)
        except Error as fault:
            click.echo(f"error: {fault}", err=True)
            sys.exit(NOT_DONE)
        except (click.ClickException, click.Abort, click.exceptions.Exit, BrokenPipeError):
            raise
        except Exception as fault:  # Python's own status of 1 would read as a failed check
            if os.environ.get("SLIDEWAY_DEBUG"):
                raise
            click.echo(f"error: {breakdown(f'{type(fault).__name__}: {fault}')}", err=True)
            sys.exit(NOT_DONE)
        except KeyboardInterrupt:
            click.echo("Interrupted.", err=True)
            sys.exit(INTERRUPTED)


def breakdown(cause: str) -> str:
    return (
        f"The program broke down ({readable(cause)}). Please report this, with the files involved "
        "and the traceback that SLIDEWAY_DEBUG=1 shows."
    )


def _spare_needless_work() -> None:
    """A short run would spend much of its time on these."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # threads for matrices of five rows
    gc.set_threshold(50_000)  # a search of young objects that are about to go anyway
    atexit.register(gc.freeze)  # a last collection of every imported object


def console(*, stderr: bool = False, file: io.StringIO | None = None) -> "Console":
    from rich.console import Console

    screen = Console(stderr=stderr, file=file, highlight=False, markup=False, emoji=False)
    if not screen.is_terminal:
        screen.width = 100
    return screen
