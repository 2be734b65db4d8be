"""The questions of the form for each kind of event."""

from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple

from verify.base import Text, _
from verify.repairs.dossier.facts import COATS

Units = tuple[Sequence[str], Sequence[str]]  # the SI units, and the US units
FINE: Units = (("um", "mm"), ("thou", "in"))
SIZES: Units = (("mm",), ("in",))
DISTANCES: Units = (("km",), ("mi",))
HOURS: Units = (("h",), ())
SLOPES: Units = (("mm/m", "arcsec"), ("in/ft", "in/10 in"))


class Question(NamedTuple):
    key: str
    label: Text
    shape: Literal["text", "lines", "date", "number", "choice", "file", "photos", "tick"] = "text"
    help: Text | str = ""
    units: Units = ((), ())
    choices: Mapping[str, Text] = {}
    is_required: bool = False

    def offered_units(self, system: str) -> list[str]:
        """Return the units to list.

        Of several, none is preselected, lest 0.05 mm be saved as µm.
        """
        preferred, other = self.units[::-1] if system == "us" and self.units[1] else self.units
        return [""] * (len(preferred) > 1) + [*preferred, *other]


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
    "wear": _("Indicator: low is +"),
    "height": _("Indicator: low is −"),
    "level": _("Level: uphill is +"),
    "autocollimator": _("Autocollimator: uphill is +"),
}
START = _number(
    "start", _("Position of the first point"), SIZES, _("From the bed's end. Default: 0.")
)
STEP = _number("step", _("Step between points"), SIZES)
DIVISION = _number(
    "division", _("One division of the level"), SLOPES, _("Only for readings in divisions.")
)
# A spreadsheet needs these only where it does not say the same itself.
OF_A_TABLE = [Question("sheet", _("Sheet of the workbook")), START, STEP, DIVISION]
WAY = [
    Question("way", _("Way"), help=_("Its face's name in the design, such as vee or flat.")),
    Question("method", _("Measured by"), "choice", choices=METHODS),
    START,
    STEP,
    DIVISION,
    Question(
        "readings",
        _("Readings"),
        "lines",
        _("In order: all on one line with spaces between, or one on each line."),
        ((*FINE[0], *SLOPES[0]), (*FINE[1], *SLOPES[1])),
    ),
]
COAT = Question(
    "coat",
    _("Applied as"),
    "choice",
    _("The life counts from a new layer. A further coat adds to the layer that is there."),
    choices=COATS,
    is_required=True,
)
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
            Question("spec", _("A saved design"), "file", is_required=True),
            Question("axis", _("Axis"), help=_("Only if the design is of a whole machine.")),
            Question("report", _("Its signed report, if there is one"), "file"),
        ],
    ),
    "application": (
        _("Application"),
        [
            Question("product", _("Product"), is_required=True),
            Question("batch", _("Batch"), is_required=True),
            COAT,
            Question("expiry", _("Expiry"), "date"),
            _number("layer_thickness", _("Layer"), SIZES),
            _number("cure_temperature", _("Cure temperature"), (("degC",), ("degF",))),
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
    "meter": (
        _("Change of meter"),
        [
            METER._replace(
                key="was",
                label=_("Meter reading before"),
                help=_("The old meter's last reading, or the figure at which it rolled over."),
                is_required=True,
            ),
            METER._replace(help=_("The first reading after the change."), is_required=True),
        ],
    ),
    "regrind": (_("Regrind"), [_number("depth", _("Depth removed"), SIZES)]),
    "note": (_("Note"), []),
}
REASON = Question("reason", _("Why it is corrected"), is_required=True)
CORRECTOR = Question("corrector", _("Your name"), is_required=True)
AUTHOR = Question("by", _("Who did the work"), is_required=True)  # of the event that is corrected
KEEP = Question("keep", _("Keep its photographs and other attachments"), "tick")
LABELS = {
    question.key: question.label
    for questions in (WAY, OF_A_TABLE, REMARKS, *(own for _title, own in KINDS.values()))
    for question in questions
} | {"columns": _("Meaning of the columns")}
