"""`slideway trail export` and `slideway trail import`."""

import codecs
import io
import os
import sys
from collections.abc import Iterator
from functools import partial
from itertools import chain, count
from pathlib import Path
from tempfile import TemporaryFile

import click

from verify.base import Error, readable, refuse_to_overwrite, write_whole
from verify.cli.shell import FAILED, FILE, db_option
from verify.reading.messages import printable
from verify.repairs.record.entries import MOST_BYTES
from verify.repairs.record.exports import BadLine, export, restore
from verify.repairs.record.store import open_record

BLOCK = 2**16  # bytes
LONGEST_LINE = MOST_BYTES * 4 // 3 + BLOCK  # the largest attachment, in base 64


@click.command("export")
@db_option
@click.option("-o", "--output", type=FILE, help="Write to this file.")
def export_command(db: Path, output: Path | None) -> None:
    """Write the whole record, attachments included, as JSON Lines.

    If the record is damaged, it writes what is intact, lists what is lost, and exits with 1.
    """
    if output:
        refuse_to_overwrite(output, [str(db)])
    with TemporaryFile() as spool:  # so that a slow reader never holds the record
        with open_record(db, rescuing=True) as record:
            first, lost = export(record, spool)
        spool.seek(0)
        parts = chain([first], iter(partial(spool.read, BLOCK), b""))
        if output:
            write_whole(output, parts)
        else:
            for part in parts:
                click.echo(part, nl=False)
    if lost:
        click.echo(
            printable(
                f"The record is damaged. The export contains everything except {'; '.join(lost)}."
            ),
            err=True,
        )
        sys.exit(FAILED)


@click.command("import")
@db_option
@click.option("--to", type=click.IntRange(1), metavar="N", help="Stop at this entry.")
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
def import_command(db: Path, to: int | None, file: Path) -> None:
    """Restore a record from its export, as a new file."""
    if db.exists():
        raise Error(f"{db}: this file already exists. Give --db the name of a new file.")
    draft = db.with_name(f".{os.urandom(8).hex()}.part")
    try:
        with open_record(draft, writing=True) as record:
            head = restore(_lines(file), record, to)
        draft.rename(db)
    except BadLine as fault:
        raise Error(printable(f"{readable(str(file))}:{fault}")) from None
    except OSError as fault:
        raise Error(f"{fault.filename or db}: {fault.strerror}. Nothing was restored.") from None
    finally:
        draft.unlink(missing_ok=True)
    click.echo(f"Restored {head.number} entries. The head is {head.hash}.")


def _lines(file: Path) -> Iterator[bytes]:
    """Yield an export's lines. They are ASCII, which PowerShell redirects as UTF-16."""
    with file.open("rb") as raw:
        is_wide = raw.peek(2)[:2] in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)
        with io.TextIOWrapper(raw, "utf-16" if is_wide else "utf-8-sig", errors="replace") as text:
            for number in count(1):
                if len(line := text.readline(LONGEST_LINE)) == LONGEST_LINE:
                    raise BadLine(f"{number}: no export has so long a line. Nothing was restored.")
                if not line:
                    return
                yield line.encode()
