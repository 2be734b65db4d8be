"""An entry as it is stored, hashed and exported. `docs/reference/record.md` gives the format."""

import datetime
import json
import unicodedata
from collections.abc import Callable, Mapping
from hashlib import sha256
from typing import Any, NamedTuple

import numpy as np
from pydantic import BaseModel, ConfigDict

from verify.base import Text
from verify.formula import Symbol
from verify.formula.units import UNITS

FORMAT = 1
NO_HASH = "0" * 64  # the `previous` hash of the first entry
MOST_BYTES = 200_000_000  # for one attachment; SQLite's own limit is five times that
MOST_OF_ONE_ENTRY = 10**9  # bytes, of its files together

Fetch = Callable[[str], bytes]  # returns the attachment with that hash


class Frozen(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True)


class MeasuredValue(Symbol):
    """A measured value's symbol.

    It is a subclass, since Python reverses a comparison of a plain `Symbol` with its subclasses.
    """


class StoredValue(Frozen):
    value: float
    unit: str

    def named(self, name: str = "") -> Symbol:
        unit = UNITS[self.unit]
        return MeasuredValue(name, Text("", {}), np.float64(self.value * unit.size), unit)


class File(Frozen):
    name: str
    sha256: str


class Station(Frozen):
    at: StoredValue
    wear: StoredValue


class StoredWay(Frozen):
    """One way: the wear at each position, or an instrument's slope over each step."""

    way: str
    at: list[StoredValue]
    wear: list[StoredValue] = []
    level: list[StoredValue] = []
    autocollimator: list[StoredValue] = []

    @property
    def slopes(self) -> list[StoredValue]:
        return self.level or self.autocollimator

    @property
    def instrument(self) -> str:
        """The field that holds the slopes, or an empty string for an indicator's readings."""
        return "level" if self.level else "autocollimator" if self.autocollimator else ""


class Facts(Frozen):
    """An event of any kind, in normalised form. Absent fields are not stored."""

    asset: str
    kind: str
    date: datetime.date
    by: str
    text: str | None = None
    attachments: list[File] = []
    profile: list[Station] = []  # this field and the next two are a survey's
    ways: list[StoredWay] = []
    of: str = "slider"
    id: str | None = None  # this field and the next four are a design's
    axis: str | None = None  # where its spec is a whole machine
    spec: File | None = None
    library: File | None = None
    report: File | None = None
    product: str | None = None  # this field and the next seven are an application's
    batch: str | None = None
    coat: str | None = None
    expiry: datetime.date | None = None
    surface_preparation: str | None = None
    layer_thickness: StoredValue | None = None
    cure_temperature: StoredValue | None = None
    cure_time: StoredValue | None = None
    distance: StoredValue | None = None  # this and `hours` are an inspection's or a survey's
    hours: StoredValue | None = None
    wear: StoredValue | None = None
    groove_width: StoredValue | None = None
    meter: StoredValue | None = None  # the machine's own reading, on the day of any event
    was: StoredValue | None = None  # the last reading of a meter that was changed
    depth: StoredValue | None = None  # of a regrind
    supersedes: int | None = None  # this field and the next two are a correction's
    reason: str | None = None
    replacement: "Facts | None" = None

    @property
    def files(self) -> list[File]:
        design_files = [file for file in (self.spec, self.library, self.report) if file]
        return [
            *design_files,
            *self.attachments,
            *(self.replacement.files if self.replacement else ()),
        ]


class RecordedFinding(Frozen):
    """A finding as it was when the entry was added."""

    status: str
    code: str
    text: str


class Entry(Frozen):
    format: int
    type: str
    number: int
    previous: str
    recorded: str
    tool: str
    event: Facts
    source: File  # the event's own file
    results: File | None = None  # a design's results, as that release computed them
    findings: list[RecordedFinding] = []

    @property
    def files(self) -> list[File]:
        return [self.source, *([self.results] if self.results else ()), *self.event.files]


class Head(NamedTuple):
    """The last entry of a chain. Its hash covers all the entries before it."""

    number: int
    hash: str


def digest(data: bytes) -> str:
    return sha256(data).hexdigest()


def line_of(fields: Mapping[str, Any] | BaseModel) -> bytes:
    """Return the exact bytes that are stored and hashed."""
    if isinstance(fields, BaseModel):
        fields = fields.model_dump(mode="json", exclude_defaults=True)
    return json.dumps(fields, separators=(",", ":"), allow_nan=False).encode()


def fingerprint(event: Mapping[str, Any]) -> str:
    """Return a hash of the normalised event, which is the same for `50 mm` and `5 cm`."""
    return digest(
        json.dumps({**event, "asset": asset_key(event["asset"])}, sort_keys=True).encode()
    )


def asset_key(asset: str) -> str:
    """Return the asset's name for look-up, ignoring letter case and spacing."""
    return " ".join(unicodedata.normalize("NFC", asset).casefold().split())
