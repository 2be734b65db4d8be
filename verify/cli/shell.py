"""What all the commands share: exit statuses, and errors without tracebacks."""

import atexit
import gc
import io
import os
import sys
from collections.abc import Callable
from functools import reduce
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import click

from verify.base import Error, fault_of_the_machine, readable
from verify.base.memory import keep_freed_memory
from verify.cli.streams import legible_in_its_code_page

if TYPE_CHECKING:
    from rich.console import Console

COMMANDS = (
    *("new", "check", "report", "solve", "sweep", "diff", "sign", "audit"),
    *("trail", "fit", "materials", "schema", "serve"),
)
PASSED, FAILED, NOT_DONE, INTERRUPTED = 0, 1, 2, 130
EXIT_STATUS = {"pass": PASSED, "fail": FAILED, "error": NOT_DONE}

Command = TypeVar("Command", bound=Callable[..., Any])
FILE = click.Path(path_type=Path)
db_option = click.option(
    "--db", type=FILE, required=True, metavar="FILE", help="The repair record's database file."
)


def format_option(*forms: str) -> Callable[[Command], Command]:
    """Return the --format option. The first of `forms` is the default."""
    kind = click.Choice(forms or ("text", "json"))
    return click.option("--format", "form", type=kind, default=kind.choices[0], show_default=True)


templates_option = click.option(
    "--templates",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    metavar="DIR",
    help="A folder of your own templates, such as a letterhead.",
)


def units_option(default: str | None = "si") -> Callable[[Command], Command]:
    kind = click.Choice(["si", "us"], case_sensitive=False)
    return click.option(
        "--units", type=kind, default=default, help="Units for text output. JSON is not affected."
    )


def trust_option(help: str) -> Callable[[Command], Command]:
    return click.option("--trust", multiple=True, type=FILE, metavar="CERT.pem", help=help)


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

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        wants_html = any(str(each).lower().endswith((".html", ".htm")) for each in args)
        if args[0] == "report" and not (wants_html or ctx.resilient_parsing):
            from verify.cli import pdf_process

            ctx.call_on_close(pdf_process.stop)
            pdf_process.start()  # before the command's own imports, so that both load at once
        return super().resolve_command(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        _tune_process()
        sys.stdout, sys.stderr = map(legible_in_its_code_page, (sys.stdout, sys.stderr))
        try:
            return super().invoke(ctx)
        except Error as fault:
            click.echo(f"error: {fault}", err=True)
            sys.exit(NOT_DONE)
        except (click.ClickException, click.Abort, click.exceptions.Exit, BrokenPipeError):
            raise
        except (OSError, MemoryError) as fault:
            click.echo(f"error: {fault_of_the_machine(fault)}", err=True)
            _abandon_output()
            sys.exit(NOT_DONE)
        except Exception as fault:  # Python's own status of 1 would read as a failed check
            if os.environ.get("SLIDEWAY_DEBUG"):
                raise
            click.echo(f"error: {breakdown(f'{type(fault).__name__}: {fault}')}", err=True)
            sys.exit(NOT_DONE)
        except KeyboardInterrupt:
            click.echo("Interrupted.", err=True)
            sys.exit(INTERRUPTED)


def _abandon_output() -> None:
    """Drop what could not be written, or Python would try again as it exits, and complain."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def breakdown(cause: str) -> str:
    """Return the message for a fault of the program itself."""
    return (
        f"The program broke down ({readable(cause)}). Please report this, with the files involved "
        "and the traceback that SLIDEWAY_DEBUG=1 shows."
    )


def _tune_process() -> None:
    """Keep a short run from spending much of its time on threads and garbage."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the matrices are too small for threads
    keep_freed_memory()
    gc.set_threshold(8000, 10, 100)  # collect less often, as most objects are short-lived
    atexit.register(gc.freeze)  # skip the final collection of every imported object


def console(*, stderr: bool = False, file: io.StringIO | None = None) -> "Console":
    from rich.console import Console

    screen = Console(stderr=stderr, file=file, highlight=False, markup=False, emoji=False)
    if not screen.is_terminal:
        screen.width = 100
    return screen


def option_group(*options: Callable[[Any], Any]) -> Callable[[Command], Command]:
    """Combine several options into one decorator."""
    return lambda command: reduce(lambda inner, option: option(inner), reversed(options), command)


date_option = click.option(
    "--date", type=click.DateTime(["%Y-%m-%d"]), metavar="YYYY-MM-DD", help="[default: today]"
)
