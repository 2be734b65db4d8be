"""The `survey` section: the ways of a bed as a fitter measured them."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from verify.base import Text, _
from verify.formula.units import MM, MM_PER_M, ONE, UM, Unit
from verify.reading.fields import ListField, TextField, optional
from verify.reading.inputs import AnyOf, Input, InputDefinition, Role
from verify.reading.messages import error, shortened
from verify.reading.rules import Faults, rule
from verify.reading.sections import Section, list_of
from verify.reading.tree import plain_key

MOST_WAYS, MOST_READINGS = 24, 1000
SAME_PLACE = 1e-6  # mm


def _reading(
    symbol: str, name: Text, unit: Unit, low: float, high: float, likely: float | None = None
) -> InputDefinition:
    bounds = (-likely, likely) if likely else None
    return InputDefinition(
        symbol, name, unit, low, high, Role.READING, scalable=False, likely=bounds
    )


POSITION = _reading("X", _("Position"), MM, 0, 200_000)
WEAR = _reading("U", _("Wear"), UM, -20_000, 20_000, likely=2000)
HEIGHT = _reading("z", _("Height"), UM, -20_000, 20_000, likely=2000)
SLOPE = _reading("α", _("Level reading"), MM_PER_M, -50, 50, likely=5)
DIVISIONS = _reading("n", _("Level reading"), ONE, -1000, 1000)


class ProfilePoint(Section):
    at = replace(POSITION, help="From the base's -x end.")
    wear = optional(replace(WEAR, help="The depth below the datum. A high spot is negative."))
    height = optional(replace(HEIGHT, help="In place of the wear. A low spot is negative."))

    @property
    def name(self) -> str:
        """The position as typed, by which `diff` matches the points of two revisions."""
        return self.at.typed

    @property
    def reading(self) -> Input:
        return self.wear or self.height  # type: ignore[return-value]

    label = name

    @rule
    def has_one_reading(self) -> Faults:
        yield from self.exactly_one("wear", "height")


class Way(Section):
    way = TextField(help="The name of a face. On a saddle, `vee` means both faces of the vee.")
    profile = optional(
        list_of(ProfilePoint, MOST_READINGS, help="Indicator readings along the way.")
    )
    level = optional(
        ListField(
            AnyOf(_("Level reading"), (SLOPE, DIVISIONS), help=SLOPE.spellings.hint),
            MOST_READINGS,
            help="The slope over each step, positive uphill toward +x.",
        )
    )
    step = optional(_reading("t", _("Step of the level"), MM, 1, 20_000))
    start = optional(replace(POSITION, help="Where the first step starts. Default: 0."))
    division = optional(
        replace(
            _reading("α_1", _("Division of the level"), MM_PER_M, 1e-4, 5),
            help="The slope of one division, where the readings are plain numbers.",
        )
    )

    @property
    def name(self) -> str:
        return self.way

    label = name

    @property
    def positions(self) -> list[float]:
        """The positions of the way's points, in mm."""
        if self.level and self.step:
            start = self.start.value if self.start else 0
            return [start + n * self.step.value for n in range(len(self.level) + 1)]
        return [each.at.value for each in self.profile or ()]

    @rule
    def is_read_in_one_way(self) -> Faults:
        yield from self.exactly_one("profile", "level")
        if self.level and not self.step:
            text = "`level` needs `step`: how far the level was moved between readings."
            yield error("missing-key", self.place("level"), text)
        elif self.profile and not self.level and (odd := self.given("step", "start", "division")):
            text = (
                f"`{odd[0]}` applies only to `level` readings. Remove it, because a `profile` has "
                "its own positions."
            )
            yield error("conflict", self.place(odd[0]), text)

    @rule
    def readings_have_one_scale(self) -> Faults:
        for each in self.level or ():
            if each.value and (each.unit is ONE) != bool(self.division):
                if self.division:
                    text = f"With `division`, give `{each.typed}` as a plain number of divisions."
                else:
                    text = f"The reading `{each.typed}` has no unit. Add one, or give `division`."
                yield error("no-unit", each.place or self.place("level"), text)
                return

    @rule
    def profile_has_one_sign(self) -> Faults:
        if len({bool(each.wear) for each in self.profile or () if each.wear or each.height}) > 1:
            text = (
                "`wear` and `height` have opposite signs. Use the same one for every point of a "
                "way."
            )
            yield error("conflict", self.place("profile"), text)

    @rule
    def positions_rise(self) -> Faults:
        if self.profile and len(self.profile) < 2 and self.profile[0].at:
            yield error("no-value", self.place("profile"), "A `profile` needs two points or more.")
        for before, station in pairwise(self.profile or ()):
            if (gap := station.at.value - before.at.value) < SAME_PLACE:
                fault = "is repeated" if gap > -SAME_PLACE else f"comes after {before.at.typed}"
                text = (
                    f"The position {station.at.typed} {fault}. List a way's points once each, in "
                    "rising order, and give each way an entry of its own."
                )
                yield error("conflict", station.place("at"), text)
                return


def repeated_ways(ways: Sequence[Way]) -> Faults:
    names = [plain_key(each.way) for each in ways]
    for number, each in enumerate(ways):
        if names[number] in names[:number]:
            text = f"The way `{shortened(each.way)}` is surveyed twice. Keep one set of readings."
            yield error("conflict", each.place("way"), text)
