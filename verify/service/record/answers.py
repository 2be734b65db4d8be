"""Turns a filled form into an event, and an event back into a form's answers."""

import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from pydantic import BaseModel

from verify.base import Text, _
from verify.language import PLAIN
from verify.reading.inputs import InputDefinition, refuse_likely_thousands
from verify.reading.messages import START
from verify.reading.numbers import Refusal, read_number, spelt_out, tidy
from verify.reading.tree import Scalar
from verify.repairs.record.entries import Facts, Fetch, File, StoredValue
from verify.repairs.surveys import as_typed
from verify.service.record.bodies import SentFile
from verify.service.record.forms import (
    CORRECTOR,
    KEEP,
    KINDS,
    METHODS,
    OF_A_TABLE,
    REASON,
    REMARKS,
    WHEN,
)
from verify.spec.survey import POSITION, STEP

BETWEEN_READINGS = re.compile(r",?\s+|;\s*")
EMPTY_CELL = re.compile(r"\n\s*\n|\t *\t|[;,] *[;,]|\A *[\t;\r\n]")
SEVERAL_COLUMNS = _(
    "Give only the readings, without their positions: all on one line, or one on each line."
)
GAP = _("A reading is missing. Fill the gap, or send the readings as a spreadsheet.")
FRACTION = _("Write the readings as decimals, such as 1.5, and not as fractions.")


class UnclearReadings(Exception):
    def __init__(self, way: int, text: Text) -> None:
        self.key, self.text = f"ways.{way}.readings", text


class Superseded(NamedTuple):
    """The event that a form corrects."""

    facts: Facts
    fetch: Fetch

    def read(self, file: File) -> tuple[str, bytes]:
        return file.name, self.fetch(file.sha256)


class FilledForm(BaseModel):
    """A submitted form. A number's unit is under `KEY:unit`, and each way's answers in `ways`."""

    asset: str
    kind: str
    answers: dict[str, str]
    ways: list[dict[str, str]] = []
    uploads: dict[str, list[tuple[str, SentFile]]] = {}
    columns: list[dict[str, str]] = []  # each a table's `heading`, `meaning`, `way` and `unit`
    supersedes: int | None = None  # with no `kind`, that entry is withdrawn
    today: str  # as the form was sent, so that sending it again makes the same correction

    def event(self, old: Superseded | None) -> tuple[dict[str, object], dict[str, bytes]]:
        """Return the event that the form describes, and the files that it names."""
        own, answers = (REASON.key, CORRECTOR.key, KEEP.key), dict(_typed(self.answers))
        event: dict[str, object] = {"asset": self.asset, "kind": self.kind}
        event |= {key: value for key, value in answers.items() if key not in own}
        files: dict[str, bytes] = {}
        for key, uploads in self._uploads(old).items():
            names = [_store_file(name, data, files) for name, data in uploads]
            event |= {key: names if key == "attachments" else names[0]} if names else {}
        measured = (each for each in self.ways if each.get("readings", "").strip())
        if ways := [_way(number, each) for number, each in enumerate(measured)]:
            event["ways"] = ways
        elif old and self.kind == old.facts.kind == "survey" and "table" not in event:
            event |= as_typed(old.facts)
        if "table" not in event:
            event = {key: x for key, x in event.items() if key not in (q.key for q in OF_A_TABLE)}
        elif columns := {
            x.get("heading", ""): _meaning(x) for x in self.columns if x.get("meaning")
        }:
            event["columns"] = columns
        if self.supersedes is None:
            return event, files
        correction = {"asset": self.asset, "kind": "correction", "date": self.today}
        correction |= {"by": answers.get(CORRECTOR.key, ""), "reason": answers.get(REASON.key, "")}
        replacement = {"replacement": event} if self.kind else {}
        return {**correction, "supersedes": self.supersedes, **replacement}, files

    def _uploads(self, old: Superseded | None) -> dict[str, list[tuple[str, bytes]]]:
        """Return the files that were sent, with those of the old entry that are not replaced."""
        uploads = {key: list(sent) for key, sent in self.uploads.items() if sent}
        if not (old and self.kind):
            return uploads
        facts = old.facts
        if "spec" not in uploads:
            design = {"spec": facts.spec, "report": facts.report}
            uploads = {key: [old.read(file)] for key, file in design.items() if file} | uploads
        if self.answers.get(KEEP.key):
            kept = list(map(old.read, facts.attachments))
            uploads["attachments"] = [*kept, *uploads.get("attachments", ())]
        return uploads


def _meaning(column: Mapping[str, str]) -> str:
    way, unit = (column.get(key, "").strip() for key in ("way", "unit"))
    return column["meaning"] + (f" of {way}" if way else "") + (f" ({unit})" if unit else "")


def _typed(answers: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    for key, value in answers.items():
        if value.strip() and not key.endswith(":unit"):
            yield key, _with_unit(value.strip(), answers.get(f"{key}:unit", ""))


def _with_unit(typed: str, unit: str) -> str:
    """Append the selected unit, unless the user typed one."""
    try:
        return f"{typed} {unit}" if unit and not read_number(tidy(typed)).rest else typed
    except Refusal:
        return typed  # the event's reader will say why


def _store_file(name: str, data: bytes, files: dict[str, bytes]) -> str:
    """Store a file under a safe, unique name. A phone may give all its photographs one name."""
    name = safe_name = re.sub(r"[/\\\x00-\x1f]|^[\s.]+$", "_", name).strip()[-200:] or "file"
    count = 1
    while files.setdefault(name, data) != data:
        name = f"{(count := count + 1)}-{safe_name}"
    return name


def _readings(way: int, pasted: str) -> list[str]:
    """Split pasted readings into a list, or raise `UnclearReadings`.

    A reading's position comes from its place in the list, so none may be added or skipped.
    """
    lines = [line.strip(" \t,;") for line in pasted.strip().splitlines()]
    rows = [BETWEEN_READINGS.split(line) for line in lines]
    if EMPTY_CELL.search(pasted.rstrip()):
        raise UnclearReadings(way, GAP)
    if re.search(r"\d */ *\d|[¼-¾⅐-⅞]", pasted):
        raise UnclearReadings(way, FRACTION)
    if len(rows) > 1 and any(len(row) > 1 for row in rows):
        raise UnclearReadings(way, SEVERAL_COLUMNS)
    return [each for row in rows for each in row]


def _way(number: int, answers: Mapping[str, str]) -> dict[str, object]:
    typed = dict(_typed({key: x for key, x in answers.items() if key != "readings"}))
    numbers = _readings(number, answers["readings"])
    readings = [_with_unit(each, answers.get("readings:unit", "")) for each in numbers]
    sizes = ("way", "start", "step", "division")
    way: dict[str, object] = {key: typed[key] for key in sizes if key in typed}
    if (method := typed.get("method", "")) not in ("wear", "height"):
        return way | ({method: readings} if method in METHODS else {})
    try:
        start, step = _size(POSITION, typed.get("start", "0")), _size(STEP, typed["step"])
    except (KeyError, Refusal):  # pass it as a level, so that the reader reports the bad size
        return way | {"level": ["0"]}
    points = [
        {"at": f"{spelt_out(round(start + n * step, 6))} mm", method: x}
        for n, x in enumerate(readings)
    ]
    return {"way": way.get("way"), "profile": points}


def _size(definition: InputDefinition, typed: str) -> float:
    given = definition.parse(Scalar("", START, typed))
    refuse_likely_thousands(given)
    return float(given.value)


def answers_of(facts: Facts) -> dict[str, str]:
    """Return an event's values as form answers, to prefill its correction."""
    answers = {}
    for question in (*WHEN, *KINDS[facts.kind][1], *REMARKS):
        value = None if question.shape in ("file", "photos") else getattr(facts, question.key)
        if isinstance(value, StoredValue):
            answers[question.key] = PLAIN.number(value.value, 12)
            answers[f"{question.key}:unit"] = value.unit
        elif value is not None:
            answers[question.key] = str(value)
    return answers
