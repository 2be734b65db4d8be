"""Turns a filled form into an event, and an event back into a form's answers."""

import re
from collections.abc import Iterator, Mapping

from pydantic import BaseModel

from verify.base import Text, _
from verify.formula.units import MM
from verify.language import PLAIN
from verify.reading import quantities
from verify.reading.numbers import Refusal, read_number, tidy
from verify.repairs.record.entries import Facts, StoredValue
from verify.service.record.bodies import SentFile
from verify.service.record.forms import KINDS, REASON, REMARKS, WHEN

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


class FilledForm(BaseModel):
    """A submitted form. A number's unit is under `KEY:unit`, and each way's answers in `ways`."""

    asset: str
    kind: str
    answers: dict[str, str]
    ways: list[dict[str, str]] = []
    uploads: dict[str, list[tuple[str, SentFile]]] = {}
    supersedes: int | None = None  # with no `kind`, that entry is withdrawn

    def event(self, today: str) -> tuple[dict[str, object], dict[str, bytes]]:
        """Return the event that the form describes, and the files that it names."""
        event: dict[str, object] = {"asset": self.asset, "kind": self.kind}
        event |= {key: value for key, value in _typed(self.answers) if key != REASON.key}
        files: dict[str, bytes] = {}
        for key, uploads in self.uploads.items():
            names = [_store_file(name, data, files) for name, data in uploads]
            event |= {key: names if key == "attachments" else names[0]} if names else {}
        measured = (each for each in self.ways if each.get("readings", "").strip())
        if ways := [_way(number, each) for number, each in enumerate(measured)]:
            event["ways"] = ways
        if self.supersedes is None:
            return event, files
        correction = {"asset": self.asset, "kind": "correction", "date": today}
        who_and_why = {key: self.answers.get(key, "") for key in ("by", REASON.key)}
        replacement = {"replacement": event} if self.kind else {}
        return {**correction, **who_and_why, "supersedes": self.supersedes, **replacement}, files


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
    way: dict[str, object] = {key: typed[key] for key in ("way", "start", "step") if key in typed}
    if (method := typed.get("method", "")) not in ("wear", "height"):
        return way | ({"level": readings} if method == "level" else {})
    try:
        start, step = (
            quantities.read(x, MM.typed).value for x in (typed.get("start", "0"), typed["step"])
        )
    except (KeyError, Refusal):  # pass it as a level, so that the reader reports the bad size
        return way | {"level": ["0"]}
    points = [{"at": f"{start + n * step:.12g} mm", method: x} for n, x in enumerate(readings)]
    return {"way": way.get("way"), "profile": points}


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
