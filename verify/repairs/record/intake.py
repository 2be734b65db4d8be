"""Turns an event's file, and the files that it names, into a draft of a record entry."""

from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

from verify.analysis.survey import Readings
from verify.base import Error, readable
from verify.engine import StoredDesign, calculate, one_guide
from verify.pdf.manifest import RESULTS
from verify.reading.document import load, quoting
from verify.reading.inputs import Input
from verify.reading.messages import BadFile, Message, Place, error, note
from verify.reading.sections import Section
from verify.repairs.record.entries import (
    MOST_BYTES,
    MOST_OF_ONE_ENTRY,
    Facts,
    File,
    RecordedFinding,
    digest,
)
from verify.repairs.record.events import Correction, DesignEvent, Event, Survey, read_event
from verify.repairs.record.survey_table import TableKeys, read_ways
from verify.repairs.surveys import stored_way
from verify.report import archive
from verify.spec.library import Library
from verify.spec.survey import Way


@dataclass
class Draft:
    """An event that is ready to be added."""

    path: Path  # the event's file, as messages name it
    data: bytes
    fetch: Callable[[Path], bytes]  # reads a file that the event names, or raises `OSError`
    library: Library
    files: dict[str, bytes] = field(default_factory=dict)
    notes: list[Message] = field(default_factory=list)
    findings: list[RecordedFinding] = field(default_factory=list)
    results: File | None = None
    filed: tuple[bytes, StoredDesign] | None = None  # a design's report, and the design

    def __post_init__(self) -> None:
        data = self.data
        self.event, self.notes = read_event(data)
        self.source = self._attach(self.path.name, data)
        self._faults: list[Message] = []
        with quoting(data):
            fields = self._fields(self.event)
            if sum(map(len, self.files.values())) > MOST_OF_ONE_ENTRY:
                text = (
                    f"Its files exceed {MOST_OF_ONE_ENTRY // 10**6} MB. Split them between events."
                )
                self._faults.append(error("too-large", self.event.place("attachments"), text))
            if self._faults:
                raise BadFile(self._faults)
        self.facts = Facts.model_validate(fields)

    def _attach(self, name: str, data: bytes) -> File:
        self.files[digest(data)] = data
        return File(name=readable(name), sha256=digest(data))

    def _fields(self, event: Event) -> dict[str, object]:
        fields = _plain(event)
        named = (self._read(name, event.place("attachments")) for name in event.attachments)
        fields["attachments"] = attachments = [self._attach(*file) for file in named if file]
        if isinstance(event, Survey):
            table = self._read(event.table, event.place("table")) if event.table else None
            ways = self._ways_in_table(event, *table) if table else event.ways
            fields["profile"] = fields["profile"] or []
            fields["ways"] = [stored_way(Readings.of(way)) for way in ways or ()]
            attachments += [self._attach(*table)] if table else []
        if isinstance(event, DesignEvent):
            fields |= self._design(event)
        if isinstance(event, Correction):
            fields["supersedes"] = int(event.supersedes.value)
            fields["replacement"] = self._fields(event.replacement) if event.replacement else None
        return fields

    def _read(self, name: str, place: Place) -> tuple[str, bytes] | None:
        path = self.path.parent / name.replace("\\", "/")  # as Windows writes it
        try:
            return path.name, self.fetch(path)
        except OSError as fault:
            text = f"`{name}` cannot be attached: {fault.strerror}."
            self._faults.append(error("unreadable", place, text))
            return None

    def _ways_in_table(self, event: Survey, name: str, data: bytes) -> tuple[Way, ...]:
        keys = TableKeys(event.sheet, event.step, event.start, event.division, event.columns or {})
        try:
            ways, notes = read_ways(data, keys)
        except BadFile as bad:
            raise Error(bad.at(self.path.parent / name)) from None
        texts = (f"{readable(name)}:{note.line}: {note.text}" for note in notes)
        self.notes += (note("table", event.place("table"), text) for text in texts)
        return ways

    def _design(self, event: DesignEvent) -> dict[str, object]:
        spec = self._read(event.spec, event.place("spec"))
        report = self._read(event.report, event.place("report")) if event.report else None
        if spec is None:
            return {}
        try:
            calculation = calculate(spec[1], self.library, Path(spec[0]).stem)
        except BadFile as bad:
            raise Error(bad.at(self.path.parent / event.spec)) from None
        try:
            guide = one_guide(calculation, event.axis)
        except Error as fault:
            place = event.place("axis" if event.axis else "spec")
            self._faults.append(error("conflict", place, str(fault)))
            return {}
        stored = StoredDesign.of(calculation)
        self.results = self._attach(RESULTS, archive.results_of(guide))
        if report:
            self.filed = report[1], stored
        return {
            "id": stored.id,
            "axis": guide.design.stack and guide.design.stack.axis.name,
            "spec": self._attach(*spec),
            "library": self._attach(archive.LIBRARY, stored.library),
            "report": self._attach(*report) if report else None,
        }


def _from_disk(path: Path) -> bytes:
    if not path.is_file():
        raise OSError(0, "there is no such file. Paths are relative to the event's folder")
    if path.stat().st_size > MOST_BYTES:
        raise OSError(0, f"it is over {MOST_BYTES // 10**6} MB")
    return path.read_bytes()


def draft_at(path: Path, library: Library) -> Draft:
    try:
        return Draft(path, load(path), _from_disk, library)
    except BadFile as bad:
        raise Error(bad.at(path)) from None


def _plain(model: Section) -> dict[str, object]:
    def plain(value: object) -> object:
        if isinstance(value, Input):  # rounded, so that it does not depend on the typed unit
            return {
                "value": float(f"{value.value / value.unit.size:.12g}"),
                "unit": value.unit.name,
            }
        if isinstance(value, Section):
            return _plain(value)
        return list(map(plain, value)) if isinstance(value, tuple) else value

    return {key: plain(getattr(model, key)) for key in model.fields}
