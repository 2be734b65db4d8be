"""ISO 286 clearance fits: how one is typed, and its limits at a given size."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np
import yaml

from verify.base import PACKAGE, _
from verify.formula import TOLERANCE, Numbers, Step, Symbol, constant
from verify.formula.units import MM, UM
from verify.mechanics import clearance
from verify.reading.numbers import Refusal

LARGEST = constant("D_max", _("Largest size in the table of fits"), 500, MM)

ZONE = "([A-Za-z]{1,2}) ?([0-9]{1,2})"
NOTATION = re.compile(rf"{ZONE} ?[/\\⁄∕‐–—−-]? ?{ZONE}")
LOOK_ALIKES = str.maketrans("АВСЕНКМРТХасекрху", "ABCEHKMPTXacekpxy")
TIGHTER_THAN_H = re.compile("js|z[abc]|[jkmnprstuvxyz]", re.IGNORECASE)


@cache
def _tables() -> Any:
    text = (PACKAGE / "data" / "iso286.yaml").read_text(encoding="utf-8")
    return yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))


def _look_up(name: str, column: int | str, size: Numbers) -> Numbers:
    """Return a value from an ISO 286 table in mm, or NaN for a size beyond the table."""
    table = _tables()[name]
    index = table["columns"].index(column)
    values = np.array([*(row[index] for row in table["rows"].values()), np.nan])
    ends = np.array(list(table["rows"])) * (1 + TOLERANCE)
    return values[np.searchsorted(ends, size)] * UM.size


@dataclass(frozen=True)
class Zone:
    """A tolerance class, such as H7 for a hole or f7 for a shaft."""

    letter: str
    grade: int

    def __str__(self) -> str:
        return f"{self.letter}{self.grade}"

    def deviations(self, size: Numbers) -> tuple[Numbers, Numbers]:
        """Return the lower and the upper deviation at this size."""
        near = _look_up("deviations", self.letter.lower(), size)
        far = near + _look_up("tolerances", self.grade, size)
        return (near, far) if self.letter.isupper() else (-far, 0 - near)  # h gives 0, not −0


@dataclass(frozen=True)
class Fit:
    hole: Zone
    shaft: Zone

    def __str__(self) -> str:
        return f"{self.hole}/{self.shaft}"


def read_fit(text: str) -> Fit:
    typed = unicodedata.normalize("NFKC", text).translate(LOOK_ALIKES)
    if not (match := NOTATION.fullmatch(" ".join(typed.split()))):
        raise Refusal(
            "unknown-choice",
            _(
                "is not a fit. Give the tolerance classes of the bush and the rod, without a "
                "size, as in H7/f7."
            ),
        )
    hole, shaft = Zone(match[1], int(match[2])), Zone(match[3], int(match[4]))
    if not (hole.letter[0].isupper() and shaft.letter.islower()):
        raise Refusal(
            "unknown-choice",
            _(
                "is ambiguous, because letter case distinguishes the hole from the shaft. Give "
                "the bush first, in capitals, and then the rod, in lower case: H7/f7."
            ),
        )
    letters = [zone.letter for zone in (hole, shaft) if zone.letter not in ("H", "h")]
    if letters and all(map(TIGHTER_THAN_H.fullmatch, letters)):
        raise Refusal(
            "out-of-range",
            _(
                "is a transition or interference fit: the rod may be larger than the bore, and "
                "would not slide. Give the fit of the rod in the bush, such as H7/f7, and not "
                "that of the bush in its housing."
            ),
        )
    if not all(map(_is_tabled, (hole, shaft))):
        raise Refusal(
            "out-of-range",
            _(
                "is not in the table, which has holes C to H and shafts c to h, in grades 5 to "
                "11. Give `diametral_clearance` instead, and check both the smallest and the "
                "largest clearance."
            ),
        )
    return Fit(hole, shaft)


def _is_tabled(zone: Zone) -> bool:
    letters, grades = (_tables()[name]["columns"] for name in ("deviations", "tolerances"))
    return zone.letter.lower() in letters and zone.grade in grades


def fit_limits(fit: Fit, D: Symbol) -> tuple[Step, Step]:
    """Return the least and the greatest diametral clearance."""
    hole, shaft = str(fit.hole), str(fit.shaft)
    (EI, ES), (ei, es) = fit.hole.deviations(D.value), fit.shaft.deviations(D.value)
    return clearance.limits_of_fit(
        clearance.deviation("EI", _("Lower deviation of the bore"), hole, D, EI),
        clearance.deviation("ES", _("Upper deviation of the bore"), hole, D, ES),
        clearance.deviation("ei", _("Lower deviation of the rod"), shaft, D, ei),
        clearance.deviation("es", _("Upper deviation of the rod"), shaft, D, es),
    )
