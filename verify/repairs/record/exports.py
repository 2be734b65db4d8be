"""A record as JSON Lines, and back. An entry's line is exactly what was hashed."""

import base64
import json
import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import IO, Any

from verify.base import Error
from verify.repairs.record.chain import break_after, intact
from verify.repairs.record.entries import (
    FORMAT,
    MOST_OF_ONE_ENTRY,
    NO_HASH,
    Entry,
    Head,
    digest,
    line_of,
)
from verify.repairs.record.store import Altered, Record, StoredRow

LONGEST_GAP = 10_000  # give up after this many unreadable entries in a row


def export(record: Record, spool: IO[bytes]) -> tuple[bytes, list[str]]:
    """Write every intact entry to the spool. Returns the header line, and what was lost."""
    head, sent, lost = Head(0, NO_HASH), set[str](), list[str]()
    unbroken = head  # the last entry before any loss that nothing casts doubt on
    for row, entry in _readable_entries(record):
        if entry.number != head.number + 1:
            unbroken = unbroken if lost else head
            lost.append(_span(head.number + 1, entry.number - 1))
        elif entry.previous != head.hash:
            lost.append(f"the link from entry {entry.number} to the one before")
        for file in (file for file in entry.files if file.sha256 not in sent):
            sent.add(file.sha256)
            try:
                data = base64.b64encode(record.attachment(file.sha256)).decode()
            except (Altered, sqlite3.DatabaseError):
                lost.append(f"the file {file.name} of entry {entry.number}")
            else:
                spool.write(
                    line_of({"type": "attachment", "sha256": file.sha256, "base64": data}) + b"\n"
                )
        spool.write(row.body + b"\n")
        head = Head(entry.number, row.hash.decode())
    if (last := record.last_number()) is None:
        lost.append(f"whatever came after entry {head.number}")
    elif last > head.number:
        lost.append(_span(head.number + 1, last))
    elif not lost and (fault := _fault_beyond(record, head, sent)):
        lost.append(fault)
    first = {"format": FORMAT, "type": "record", "entries": head.number, "head": head.hash}
    return line_of(first | ({"lost": lost, "unbroken": unbroken} if lost else {})) + b"\n", lost


def _fault_beyond(record: Record, head: Head, sent: set[str]) -> str | None:
    """Return what may be lost from a record whose entries were all read."""
    with suppress(sqlite3.DatabaseError):
        if not (fault := break_after(record, head, sent)):
            return None
        if fault.entry:
            return f"entry {fault.entry}, which was removed"
    return "whatever the file's damage may hide"


def _span(first: int, last: int) -> str:
    return f"entry {first}" if first == last else f"entries {first} to {last}"


def _readable_entries(record: Record) -> Iterator[tuple[StoredRow, Entry]]:
    """Yield the intact entries. After an unreadable page, reading resumes at each later entry."""
    after = failures = 0
    while failures < LONGEST_GAP:
        with suppress(sqlite3.DatabaseError):
            for row in record.rows_after(after):
                after, failures = row.number, 0
                if (entry := intact(row)) and entry.number == row.number:
                    yield row, entry
            return
        # SQLite reads one row ahead, so fetch the row before the damage by itself.
        after, failures = after + 1, failures + 1
        with suppress(sqlite3.DatabaseError):
            if (alone := record.row(after)) and (entry := intact(alone)):
                yield alone, entry


class BadLine(Error):
    """A fault in an export. Its message starts with the line number, to follow the file name."""


def restore(lines: Iterable[bytes], record: Record, upto: int | None = None) -> Head:
    """Import an export into an empty record, verifying the chain, as far as entry `upto`.

    An entry's own bytes prove nothing. The next entry must have its hash, or else the first line.
    """
    numbered = ((n, line) for n, line in enumerate(map(bytes.strip, lines), 1) if line)
    first = _fields(next(numbered, (1, b""))[1])
    if first.get("type") != "record" or not isinstance(first.get("format"), int):
        raise BadLine("1: this is not an export of a record. `trail export` writes one.")
    if first["format"] > FORMAT:
        raise BadLine(f"1: this export has format {first['format']}. Install a later release.")
    stated = ([first.get("entries"), first.get("head")], first.get("unbroken"))
    head, files, vouched = Head(0, NO_HASH), dict[str, bytes](), 0
    for number, line in numbered:
        if list(head) in stated or b'"previous":"%s"' % head.hash.encode() in line:
            vouched = head.number
        if vouched == upto:
            return head
        try:
            if (fields := _fields(line)).get("type") == "attachment":
                data = base64.b64decode(fields["base64"], validate=True)
                files[digest(data)] = data
                if sum(map(len, files.values())) > MOST_OF_ONE_ENTRY:
                    raise Altered("one entry's files are too large")
                continue
            head, files = _append(record, line, head, files), {}
        except (ValueError, KeyError, TypeError, sqlite3.IntegrityError):
            raise _stopped(number, "the line is damaged", vouched) from None
        except Altered as fault:
            raise _stopped(number, str(fault), vouched) from None
    vouched = head.number if list(head) in stated else vouched
    if vouched == upto or (list(head) == stated[0] and not (upto or first.get("lost"))):
        return head
    if list(head) != stated[0]:
        raise _stopped(1, "the export is cut short, or its last entry was altered", vouched)
    why = "its record was damaged" if first.get("lost") else f"it has only {head.number} entries"
    raise _stopped(1, why, vouched)


def _fields(line: bytes) -> dict[str, Any]:
    with suppress(ValueError, RecursionError):
        if isinstance(fields := json.loads(line), dict):
            return fields
    return {}


def _append(record: Record, line: bytes, head: Head, files: dict[str, bytes]) -> Head:
    entry = Entry.model_validate_json(line)
    if entry.number != head.number + 1:
        raise Altered(f"entry {head.number + 1} is missing")
    if entry.previous != head.hash:
        raise Altered(
            f"entry {entry.number} does not follow entry {head.number}, so one was altered"
        )
    for file in entry.files:
        if not (file.sha256 in files or record.has_attachment(file.sha256)):
            raise Altered(f"the file {file.name} of entry {entry.number} is missing or altered")
    record.append(line, {x.sha256: files[x.sha256] for x in entry.files if x.sha256 in files})
    return Head(entry.number, digest(line))


def _stopped(line: int, why: str, vouched: int) -> BadLine:
    advice = f" `--to {vouched}` restores the entries that can be proved." if vouched else ""
    return BadLine(f"{line}: {why}. Nothing was restored.{advice}")
