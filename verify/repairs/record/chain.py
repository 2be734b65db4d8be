"""Verifies a record's hash chain."""

import re
from collections.abc import Container
from itertools import pairwise
from typing import NamedTuple

from verify.reading.messages import printable
from verify.repairs.record.entries import NO_HASH, Entry, Head, digest
from verify.repairs.record.store import RESTORE, Altered, Record, StoredRow

# Before an entry is added, this many of the last have their links, and their files, checked.
TAIL_LINKS, TAIL_FILES = 100, 20
ALWAYS_IN_FULL = 1000  # a record of up to this many entries is always verified in full
FILE = re.compile(rb'"sha256":"(\w{64})"')


class ChainBreak(NamedTuple):
    """The first thing wrong with a record."""

    entry: int | None
    text: str


def first_break(record: Record) -> ChainBreak | None:
    head, proved = Head(0, NO_HASH), set[str]()
    for row in record.rows():
        entry = intact(row)
        if fault := _out_of_chain(row, entry, head, record):
            return fault
        for file in entry.files if entry else ():
            try:
                if file.sha256 not in proved:
                    record.attachment(file.sha256)
            except Altered as altered:
                return ChainBreak(row.number, f"Entry {row.number}, file {file.name}: {altered}")
            proved.add(file.sha256)
        head = Head(row.number, row.hash.decode())
    return break_after(record, head, proved)


def break_after(record: Record, head: Head, used: Container[str]) -> ChainBreak | None:
    """Return what is wrong with a record whose chain is whole, and uses those attachments."""
    if damage := record.damage():
        return ChainBreak(None, f"The file is damaged: {damage}")
    if orphan := next((hash for hash in record.attachment_hashes() if hash not in used), None):
        number = head.number + 1
        return ChainBreak(
            number, f"Entry {number} was removed: no entry has the attachment {orphan[:12]}."
        )
    return None


def require_full_chain(record: Record) -> None:
    """Verify the whole chain, since an altered entry's own hash may have been recomputed."""
    if fault := first_break(record):
        raise Altered(f"{printable(fault.text)} {RESTORE}")


class Verified(NamedTuple):
    """How much of a record was verified."""

    entries: int
    of: int

    @property
    def text(self) -> str:
        if self.entries == self.of:
            return f"Verified: all {self.of} entries of the record."
        return (
            f"Verified: this asset's {self.entries} entries, their links to their neighbours, and "
            f"that none of the record's {self.of} is missing. `trail verify` reads them all."
        )


def require_intact(record: Record, asset: str | None) -> Verified:
    """Verify the record or, if it is long, only the named asset's entries. Raises `Altered`."""
    count = record.count()
    if asset and ALWAYS_IN_FULL < count == record.last_number() and _has_intact_tail(record):
        rows = list(record.rows_of(asset))
        if all(_is_in_chain(record, row, count) for row in rows):
            return Verified(len(rows), count)
    require_full_chain(record)  # its message names the first fault
    return Verified(count, count)


def _is_in_chain(record: Record, row: StoredRow, last: int) -> bool:
    before, after = record.row(row.number - 1), record.row(row.number + 1)
    entry, following = intact(row), after and intact(after)
    follows = digest(before.body or b"") if before else NO_HASH
    if not entry or (entry.number, entry.previous) != (row.number, follows):
        return False
    return following.previous == row.hash.decode() if following else row.number == last


def require_intact_tail(record: Record) -> None:
    """Make the quick check before an entry is added. Raises `Altered`."""
    last = record.last_number() or 0
    has_gap = last <= ALWAYS_IN_FULL and record.count() != last  # counting a long one is slow
    if (has_gap or not _has_intact_tail(record)) and (fault := first_break(record)):
        raise Altered(f"Nothing was added. {printable(fault.text)} {RESTORE}")


def _has_intact_tail(record: Record) -> bool:
    """Return whether the latest entries are all there, and intact."""
    last = record.last_number() or 0
    rows = list(record.rows_after(last - TAIL_LINKS))
    links = (b'"previous":"%s"' % old.hash in new.body for old, new in pairwise(rows))
    newest = record.newest_attachment()  # it outlives an entry that is removed from the end
    return (
        len(rows) == min(last, TAIL_LINKS)
        and (not newest or any(newest.encode() in (row.body or b"") for row in rows))
        and all(digest(row.body or b"").encode() == row.hash for row in rows)
        and all(links)
        and all(
            record.has_attachment(file_hash.decode())
            for row in rows[-TAIL_FILES:]
            for file_hash in FILE.findall(row.body)
        )
    )


def intact(row: StoredRow) -> Entry | None:
    try:
        entry = row.entry()
    except Altered:
        return None
    return entry if StoredRow.of(row.body)[1:] == row[1:] else None


def _out_of_chain(
    row: StoredRow, entry: Entry | None, before: Head, record: Record
) -> ChainBreak | None:
    due = before.number + 1
    if entry is None and row.number <= due:
        return ChainBreak(row.number, f"Entry {row.number} was altered.")
    if entry and row.number < due:
        return ChainBreak(
            entry.number, f"Entry {entry.number} was reordered: it is not in its place."
        )
    if entry is None or (row.number, entry.number) != (due, due):
        if any((other := intact(each)) and other.number == due for each in record.rows()):
            return ChainBreak(due, f"Entry {due} was reordered: it is not in its place.")
        return ChainBreak(due, f"Entry {due} was {'altered' if row.number == due else 'removed'}.")
    if entry.previous != before.hash:
        after = intact(next_row) if (next_row := record.row(due + 1)) else None
        if due == 1 or (after and after.previous != row.hash.decode()):  # both its links are broken
            return ChainBreak(due, f"Entry {due} was altered.")
        text = f"Entry {before.number} was altered or replaced: entry {due} does not follow it."
        return ChainBreak(before.number, text)
    return None


def divergence(record: Record, head: Head) -> ChainBreak | None:
    """Return where a verified record departs from an earlier head, such as a dossier's."""
    last = record.head().number
    if last < head.number:
        text = f"Entry {last + 1} was removed: the record ends at {last}, and had {head.number}."
        return ChainBreak(last + 1, text)
    row = record.row(head.number)
    if row is None or row.hash.decode() != head.hash:
        why = "the record was rewritten, or is a different record"
        return ChainBreak(head.number, f"Entry {head.number} is not the one in the dossier: {why}.")
    return None
