"""The record's append-only SQLite file."""

import json
import re
import sqlite3
from collections.abc import Iterable, Iterator, Mapping
from contextlib import closing, contextmanager, suppress
from pathlib import Path, PurePath
from typing import NamedTuple

from pydantic import ValidationError

from verify.base import Error
from verify.repairs.record.entries import (
    FORMAT,
    NO_HASH,
    Entry,
    Head,
    asset_key,
    digest,
    fingerprint,
)

APPLICATION_ID = int.from_bytes(b"SLWY")
RESTORE = "Restore the record from a copy. `trail export` saves the entries that are intact."
LOCK_TIMEOUT = 120  # seconds to wait for another writer
SCHEMA = (
    "CREATE TABLE entries (number INTEGER PRIMARY KEY, hash TEXT NOT NULL, asset TEXT NOT NULL,"
    " kind TEXT NOT NULL, fingerprint TEXT NOT NULL UNIQUE, body TEXT NOT NULL)",
    "CREATE INDEX entries_of_asset ON entries (asset, kind)",
    "CREATE TABLE attachments (sha256 TEXT PRIMARY KEY, data BLOB NOT NULL)",
    *(
        f"CREATE TRIGGER no_{change.lower()}_of_{table} BEFORE {change} ON {table}"
        " BEGIN SELECT RAISE(ABORT, 'the record only grows'); END"
        for table in ("entries", "attachments")
        for change in ("UPDATE", "DELETE")
    ),
    f"PRAGMA application_id = {APPLICATION_ID}",
    f"PRAGMA user_version = {FORMAT}",
)
# As bytes, since an altered cell need not be text at all.
COLUMNS = "IFNULL(CAST(number AS INTEGER), 0), " + ", ".join(
    f"CAST({name} AS BLOB)" for name in ("hash", "asset", "kind", "fingerprint", "body")
)


class Altered(Error):
    """The record is not as it was written."""


class StoredRow(NamedTuple):
    number: int
    hash: bytes
    asset: bytes
    kind: bytes
    fingerprint: bytes
    body: bytes

    @classmethod
    def of(cls, body: bytes) -> "StoredRow":
        """Derive the other columns from the body."""
        fields = json.loads(body)
        event = fields["event"]
        columns = (digest(body), asset_key(event["asset"]), event["kind"], fingerprint(event))
        hash, asset, kind, mark = (column.encode() for column in columns)
        return cls(fields["number"], hash, asset, kind, mark, body)

    def entry(self) -> Entry:
        try:
            if digest(self.body or b"").encode() == self.hash:
                return Entry.model_validate_json(self.body)
        except ValidationError:
            pass
        raise Altered(f"Entry {self.number} was altered. Run `slideway trail verify`.")


class Record:
    """One transaction on a record, so that all reads see the same state."""

    def __init__(self, connection: sqlite3.Connection) -> None:
        self._sql = connection

    def head(self) -> Head:
        last = next(self._rows("number = (SELECT max(number) FROM entries)"), None)
        return Head(last.entry().number, last.hash.decode()) if last else Head(0, NO_HASH)

    def rows(self) -> Iterator[StoredRow]:
        return self._rows("1")

    def count(self) -> int:
        return int(self._sql.execute("SELECT count(*) FROM entries").fetchone()[0])

    def rows_after(self, number: int) -> Iterator[StoredRow]:
        return self._rows("number > ?", number)

    def last_number(self) -> int | None:
        """Return the last entry's number from the table or an index; None if both are damaged."""
        for source in ("NOT INDEXED", "INDEXED BY entries_of_asset WHERE asset >= ''"):
            with suppress(sqlite3.DatabaseError):
                query = f"SELECT IFNULL(max(number), 0) FROM entries {source}"
                return int(self._sql.execute(query).fetchone()[0])
        return None

    def has_attachment(self, hash: str) -> bool:
        return bool(
            self._sql.execute("SELECT 1 FROM attachments WHERE sha256 = ?", (hash,)).fetchone()
        )

    def row(self, number: int) -> StoredRow | None:
        return next(self._rows("number = ?", number), None)

    def row_of_event(self, mark: str) -> StoredRow | None:
        return next(self._rows("fingerprint = ?", mark), None)

    def rows_of(self, asset: str, kinds: Iterable[str] = (), after: int = 0) -> Iterator[StoredRow]:
        """Return an asset's rows of the given kinds, or of every kind."""
        kinds = list(kinds)
        only = f" AND kind IN ({', '.join('?' * len(kinds))})" if kinds else ""
        return self._rows(f"asset = ? AND number > ?{only}", asset_key(asset), after, *kinds)

    def latest_rows(self, asset: str, kind: str, count: int) -> Iterator[StoredRow]:
        last = "SELECT number FROM entries WHERE asset = ? AND kind = ? ORDER BY 1 DESC LIMIT ?"
        return self._rows(f"number IN ({last})", asset_key(asset), kind, count)

    def _rows(self, condition: str, *values: object) -> Iterator[StoredRow]:
        query = f"SELECT {COLUMNS} FROM entries WHERE {condition} ORDER BY number"
        return map(StoredRow._make, self._sql.execute(query, values))

    def assets(self) -> list[str]:
        return [asset for (asset,) in self._sql.execute("SELECT DISTINCT asset FROM entries")]

    def attachment(self, hash: str) -> bytes:
        query = "SELECT CAST(data AS BLOB) FROM attachments WHERE sha256 = ?"
        (data,) = self._sql.execute(query, (hash,)).fetchone() or (None,)
        if data is None or digest(data) != hash:
            raise Altered(
                f"The attachment {hash[:12]} was {'removed' if data is None else 'altered'}."
            )
        return bytes(data)

    def attachment_hashes(self) -> Iterator[str]:
        return (str(hash) for (hash,) in self._sql.execute("SELECT sha256 FROM attachments"))

    def newest_attachment(self) -> str | None:
        query = "SELECT sha256 FROM attachments ORDER BY rowid DESC LIMIT 1"
        return next((str(hash) for (hash,) in self._sql.execute(query)), None)

    def damage(self) -> str | None:
        """Return the first fault in SQLite's integrity check. A bad index could hide an entry."""
        (complaint,) = self._sql.execute("PRAGMA integrity_check(1)").fetchone()
        return None if complaint == "ok" else str(complaint)

    def append(self, body: bytes, files: Mapping[str, bytes]) -> None:
        row = StoredRow.of(body)
        self._sql.executemany("INSERT OR IGNORE INTO attachments VALUES (?, ?)", files.items())
        for hash in files:  # fail if the record already holds an altered copy
            self.attachment(hash)
        values = (row.number, *(text.decode() for text in row[1:]))
        self._sql.execute("INSERT INTO entries VALUES (?, ?, ?, ?, ?, ?)", values)


@contextmanager
def open_record(path: Path, *, writing: bool = False, rescuing: bool = False) -> Iterator[Record]:
    """Open a transaction. Appended entries are committed together when the block ends."""
    if not (writing or path.is_file()):
        raise Error(f"{path}: there is no such record. `slideway trail add` starts one.")
    # Even a reader opens it read-write, so that it can roll back a killed writer's transaction.
    address = f"{uri_of(path.absolute())}?mode={'rwc' if writing else 'rw'}"
    try:
        with closing(
            sqlite3.connect(address, timeout=LOCK_TIMEOUT, isolation_level=None, uri=True)
        ) as sql:
            sql.execute("PRAGMA trusted_schema = OFF")
            if rescuing:  # lets SQLite read a file that has been cut short
                sql.execute("PRAGMA writable_schema = ON")
            sql.execute("PRAGMA synchronous = EXTRA")
            sql.execute("PRAGMA fullfsync = ON")  # macOS's plain fsync stops at the drive's cache
            sql.execute("BEGIN IMMEDIATE" if writing else "BEGIN")
            _require_format(sql, path, writing)
            yield Record(sql)
            if writing:
                sql.execute("COMMIT")
    except (sqlite3.Error, UnicodeDecodeError) as fault:  # SQLite quotes a garbled schema
        raise _explained(fault, path) from None


def uri_of(path: PurePath) -> str:
    """Return a file's URI. SQLite allows no host in one, so a Windows share's joins the path."""
    return re.sub("^file://(?=[^/])", "file:////", path.as_uri())


def _require_format(sql: sqlite3.Connection, path: Path, writing: bool) -> None:
    (owner,), (version,) = (
        sql.execute(f"PRAGMA {x}").fetchone() for x in ("application_id", "user_version")
    )
    is_new = owner == 0 and not sql.execute("SELECT 1 FROM sqlite_master").fetchone()
    if is_new and writing:
        for statement in SCHEMA:
            sql.execute(statement)
    elif owner != APPLICATION_ID:
        raise Altered(
            f"{path}: this is {'an empty file' if is_new else 'another database'}, not a record."
        )
    elif version > FORMAT:
        raise Error(f"{path}: this record has format {version}. Install a later release.")


def _explained(fault: Exception, path: Path) -> Error:
    cause = getattr(fault, "sqlite_errorname", "").removeprefix("SQLITE_").partition("_")[0]
    if cause == "NOTADB":
        return Altered(f"{path}: this is not a record, or its start is damaged.")
    if cause in ("CORRUPT", "ERROR", "TOOBIG", ""):  # also a table that is gone, or garbled text
        return Altered(f"{path}: the record is damaged ({fault}). {RESTORE}")
    advice = {
        "BUSY": "Another program has locked it for two minutes. Nothing was added: try again.",
        "FULL": "Nothing was added. Make room on the disk, and add the event again.",
        "IOERR": "Nothing was added. Check the disk, and add the event again.",
    }
    return Error(f"{path}: {fault}. {advice.get(cause, 'Check its folder and its permissions.')}")
