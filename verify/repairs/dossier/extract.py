"""The part of a record that is needed to rebuild one asset's dossier."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import zip_longest

from verify.repairs.dossier.pictures import picture_of
from verify.repairs.history import History, history_of
from verify.repairs.record.chain import ChainBreak
from verify.repairs.record.entries import Entry, Facts, File, Head, digest
from verify.repairs.record.store import Record


@dataclass(frozen=True)
class Extract:
    head: Head  # the head of the whole record
    lines: Sequence[bytes]  # the asset's entries, exactly as they were hashed
    designs: Mapping[str, bytes]  # their `design_files`, by hash
    pictures: Mapping[str, bytes]  # scaled down, by the hash of the original

    @classmethod
    def of(cls, record: Record, asset: str) -> "Extract":
        entries = history_of(record, asset).entries
        attached = {file.sha256 for facts in events_in(entries) for file in facts.attachments}
        pictures = {hash: picture_of(record.attachment(hash)) for hash in attached}
        return cls(
            record.head(),
            [row.body for row in record.rows_of(asset)],
            {file.sha256: record.attachment(file.sha256) for file in design_files(entries)},
            {hash: picture for hash, picture in pictures.items() if picture},
        )

    @cached_property
    def history(self) -> History:
        entries = [Entry.model_validate_json(line) for line in self.lines]
        return History(entries, self.designs.__getitem__)

    @cached_property
    def hashes(self) -> dict[int, str]:
        """Each entry's hash, by its number."""
        pairs = zip(self.history.entries, self.lines, strict=True)
        return {entry.number: digest(line) for entry, line in pairs}

    def divergence(self, record: Record) -> ChainBreak | None:
        """Return the first entry that differs from the record's, even if the heads match."""
        rows = (row for row in record.rows_of(self.history.asset) if row.number <= self.head.number)
        due = ((row.number, row.hash.decode()) for row in rows)
        for pair in zip_longest(due, self.hashes.items()):
            if pair[0] != pair[1]:
                number = min(each[0] for each in pair if each)
                return ChainBreak(
                    number, f"The dossier does not have entry {number} as it is recorded."
                )
        return None


def events_in(entries: Sequence[Entry]) -> Iterator[Facts]:
    """Yield every event in the entries, including superseded events and replacements."""
    for entry in entries:
        yield from filter(None, (entry.event, entry.event.replacement))


def design_files(entries: Sequence[Entry]) -> list[File]:
    """Return the specs, libraries and recorded results of the entries' designs."""
    files = [file for facts in events_in(entries) for file in (facts.spec, facts.library)]
    return list(filter(None, (*files, *(entry.results for entry in entries))))
