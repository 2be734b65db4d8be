"""The form for each kind of event, and the conversion of a submitted form to an event."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, Literal, NamedTuple

from pydantic import BaseModel

from verify.base import Text, _
from verify.formula.units import MM
from verify.language import PLAIN
from verify.reading import quantities
from verify.reading.numbers import Refusal, read_number, tidy
from verify.repairs.record.entries import Facts, StoredValue
from verify.service.record.bodies import SentFile

Units = tuple[Sequence[str], Sequence[str]]  # the SI units, and the US units
FINE: Units = (("um", "mm"), ("thou", "in"))
SIZES: Units = (("mm",), ("in",))
DISTANCES: Units = (("km",), ("mi",))
HOURS: Units = (("h",), ())
SLOPES: Units = (("mm/m", "arcsec"), ("in/ft", "in/10 in"))


class Question(NamedTuple):
    key: str
    label: Text
    shape: Literal["text", "lines", "date", "number", "choice", "file", "photos"] = "text"
    help: Text | str = ""
    units: Units = ((), ())
    choices: Mapping[str, Text] = {}
    is_required: bool = False

    def offered_units(self, system: str) -> list[str]:
        """The units to list. Of several, none is preselected, lest 0.05 mm be saved as µm."""
        own, other = self.units[::-1] if system == "us" and self.units[1] else self.units
        return [""] * (len(own) > 1) + [*own, *other]


def _number(key: str, label: Text, units: Units, help: Text | str = "") -> Question:
    return Question(key, label, "number", help, units)


WHEN = [
    Question("date", _("Date"), "date", is_required=True),
    Question("by", _("Your name"), is_required=True),
]
REMARKS = [
    Question("text", _("Remarks"), "lines"),
    Question("attachments", _("Photographs"), "photos"),
]
METER = _number(
    "meter",
    _("Meter reading"),
    (("h", "km", "mi"), ()),
    _("From the machine's own meter, on that date."),
)
RUN = [
    METER,
    _number("hours", _("Or hours run since the repair"), HOURS),
    _number(
        "distance",
        _("Or distance since the repair"),
        DISTANCES,
        _("With none of these, the date is used."),
    ),
]
METHODS = {
    "wear": _("Indicator: a low spot reads positive"),
    "height": _("Indicator: a low spot reads negative"),
    "level": _("Level: uphill reads positive"),
}
WAY = [
    Question("way", _("Way"), help=_("Its face's name in the design, such as vee or flat.")),
    Question("method", _("Measured by"), "choice", choices=METHODS),
    _number("start", _("Position of the first point"), SIZES, _("From the bed's end. Default: 0.")),
    _number("step", _("Step between points"), SIZES),
    Question(
        "readings",
        _("Readings"),
        "lines",
        _("In order, with spaces or new lines between them."),
        ((*FINE[0], *SLOPES[0]), (*FINE[1], *SLOPES[1])),
    ),
]
KINDS = {
    "survey": (
        _("Survey"),
        [
            Question(
                "of",
                _("What was measured"),
                "choice",
                choices={"bed": _("The bed"), "slider": _("The slider")},
                is_required=True,
            ),
            Question(
                "table",
                _("Or a spreadsheet of readings"),
                "file",
                _("CSV or .xlsx, in place of the ways above."),
            ),
            *RUN,
        ],
    ),
    "design": (
        _("Design"),
        [
            Question("spec", _("A saved design"), "file"),
            Question("report", _("Its signed report, if there is one"), "file"),
        ],
    ),
    "application": (
        _("Application"),
        [
            Question("product", _("Product"), is_required=True),
            Question("batch", _("Batch"), is_required=True),
            Question("expiry", _("Expiry"), "date"),
            _number("layer_thickness", _("Layer"), SIZES),
            _number("cure_temperature", _("Cure temperature"), (("°C",), ("°F",))),
            _number("cure_time", _("Cure time"), (("h", "days"), ())),
            METER,
            Question("surface_preparation", _("Surface preparation"), "lines"),
        ],
    ),
    "inspection": (
        _("Inspection"),
        [
            _number("wear", _("Wear"), FINE),
            _number("groove_width", _("Or the width of an oil groove"), SIZES),
            *RUN,
        ],
    ),
    "note": (_("Note"), []),
}
REASON = Question("reason", _("Why it is corrected"), is_required=True)


class FilledForm(BaseModel):
    """A submitted form. A number's unit is under `KEY:unit`, and each way's answers in `ways`."""

    asset: str
    kind: str
    answers: dict[str, str]
    ways: list[dict[str, str]] = []
    uploads: dict[str, list[tuple[str, SentFile]]] = {}
    supersedes: int | None = None  # with no `kind`, that entry is withdrawn

    def event(self, today: str) -> tuple[dict[str, object], dict[str, bytes]]:
        """The event that the form describes, and the files that it names."""
        event: dict[str, object] = {"asset": self.asset, "kind": self.kind}
        event |= {key: x for key, x in _typed(self.answers) if key != REASON.key}
        files: dict[str, bytes] = {}
        for key, uploads in self.uploads.items():
            names = [_store_file(name, data, files) for name, data in uploads]
            event |= {key: names if key == "attachments" else names[0]} if names else {}
        if ways := [_way(each) for each in self.ways if each.get("readings", "").strip()]:
            event["ways"] = ways
        if self.supersedes is None:
            return event, files
        correction = {"asset": self.asset, "kind": "correction", "date": today}
        own = {key: self.answers.get(key, "") for key in ("by", REASON.key)}
        replacement = {"replacement": event} if self.kind else {}
        return {**correction, **own, "supersedes": self.supersedes, **replacement}, files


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
    name = own = re.sub(r"[/\\\x00-\x1f]|^[\s.]+$", "_", name).strip()[-200:] or "file"
    count = 1
    while files.setdefault(name, data) != data:
        name = f"{(count := count + 1)}-{own}"
    return name


def _way(answers: Mapping[str, str]) -> dict[str, object]:
    typed = dict(_typed({key: x for key, x in answers.items() if key != "readings"}))
    numbers = re.split(r",?\s+|;\s*", answers["readings"].strip(" ,;\r\n"))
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


def answers_of(facts: Facts) -> dict[str, Any]:
    """An event's values as form answers, to prefill its correction. Numbers include their units."""
    questions = (*WHEN, *KINDS[facts.kind][1], *REMARKS[:1])
    values = {
        each.key: getattr(facts, each.key, None) for each in questions if each.shape != "file"
    }
    return {
        key: f"{PLAIN.number(x.value, 12)} {x.unit}" if isinstance(x, StoredValue) else str(x)
        for key, x in values.items()
        if x is not None
    }
