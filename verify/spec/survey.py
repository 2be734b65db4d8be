"""The `survey` section: the ways of a bed as a fitter measured them."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from verify.base import Key, Text, _, joined
from verify.formula.units import MM, MM_PER_M, ONE, UM, Unit
from verify.reading.fields import ListField, TextField, optional
from verify.reading.inputs import AnyOf, Input, InputDefinition, Role
from verify.reading.messages import error, shortened
from verify.reading.rules import Faults, rule
from verify.reading.sections import Section, list_of
from verify.reading.tree import plain_key

MOST_WAYS, MOST_READINGS = 24, 1000
SAME_PLACE = 1e-6  # mm
SHORTEST = 25  # mm: a position or step below this, typed as 1.000, is taken to be in doubt


def _reading(
    symbol: str, name: Text, unit: Unit, low: float, high: float, likely: float | None = None
) -> InputDefinition:
    bounds = (-likely, likely) if likely else None
    return InputDefinition(
        symbol, name, unit, low, high, Role.READING, scalable=False, likely=bounds
    )


POSITION = replace(_reading("X", _("Position"), MM, 0, 200_000), thousands_below=SHORTEST)
STEP = replace(_reading("t", _("Step between readings"), MM, 1, 20_000), thousands_below=SHORTEST)
WEAR = _reading("U", _("Wear"), UM, -20_000, 20_000, likely=2000)
HEIGHT = _reading("z", _("Height"), UM, -20_000, 20_000, likely=2000)
SLOPE = _reading("α", _("Level reading"), MM_PER_M, -50, 50, likely=5)
SLOPES = {"level": SLOPE, "autocollimator": replace(SLOPE, name=_("Autocollimator reading"))}


def slope_or_divisions(instrument: str) -> AnyOf:
    slope = SLOPES[instrument]
    divisions = _reading("n", slope.name, ONE, -1000, 1000)
    return AnyOf(slope.name, (slope, divisions), help="Give it in mm/m, arcsec or in/ft.")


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
            slope_or_divisions("level"),
            MOST_READINGS,
            help="The slope over each step, positive uphill toward +x.",
        )
    )
    autocollimator = optional(
        ListField(
            slope_or_divisions("autocollimator"),
            MOST_READINGS,
            help="Slopes as for a level. Each way has its own zero, so no twist is known.",
        )
    )
    step = optional(STEP)
    start = optional(replace(POSITION, help="Where the first step starts. Default: 0."))
    division = optional(
        replace(
            _reading("α_1", _("Slope of one division"), MM_PER_M, 1e-4, 5),
            help="The slope of one division, where the readings are plain numbers.",
        )
    )

    @property
    def name(self) -> str:
        return self.way

    label = name

    @property
    def instrument(self) -> str:
        """The key that holds the way's slopes, or an empty string for a profile."""
        return next(iter(self.given(*SLOPES)), "")

    @property
    def slopes(self) -> tuple[Input, ...]:
        return self.level or self.autocollimator or ()

    @property
    def positions(self) -> list[float]:
        """The positions of the way's points, in mm."""
        if self.slopes and self.step:
            start = self.start.value if self.start else 0
            return [start + n * self.step.value for n in range(len(self.slopes) + 1)]
        return [each.at.value for each in self.profile or ()]

    @rule
    def is_read_in_one_way(self) -> Faults:
        yield from self.exactly_one("profile", *SLOPES)
        if self.slopes and not self.step:
            text = _(
                "{key} needs `step`: the distance between its readings.", key=Key(self.instrument)
            )
            yield self.lacks("step", text, self.place(self.instrument))
        elif self.profile and not self.slopes and (odd := self.given("step", "start", "division")):
            text = _(
                "{key} applies only to `level` and `autocollimator` readings. Remove it, because "
                "a `profile` has its own positions.",
                key=Key(odd[0]),
            )
            yield error("conflict", self.place(odd[0]), text)

    @rule
    def readings_have_one_scale(self) -> Faults:
        for each in self.slopes:
            if each.value and (each.unit is ONE) != bool(self.division):
                if self.division:
                    text = _(
                        "With `division`, give `{typed}` as a plain number of divisions.",
                        typed=each.typed,
                    )
                else:
                    text = _(
                        "The reading `{typed}` has no unit. Add one, or give `division`.",
                        typed=each.typed,
                    )
                yield error("no-unit", each.place or self.place(self.instrument), text)
                return

    @rule
    def profile_has_one_sign(self) -> Faults:
        if len({bool(each.wear) for each in self.profile or () if each.wear or each.height}) > 1:
            text = _(
                "`wear` and `height` have opposite signs. Use the same one for every point of a "
                "way."
            )
            yield error("conflict", self.place("profile"), text)

    @rule
    def positions_rise(self) -> Faults:
        if self.profile and len(self.profile) < 2 and self.profile[0].at:
            yield error("no-value", self.place("profile"), _("`profile` needs two points or more."))
        for before, station in pairwise(self.profile or ()):
            if (gap := station.at.value - before.at.value) < SAME_PLACE:
                at = station.at.typed
                fault = _("The position {at} comes after {before}.", at=at, before=before.at.typed)
                if gap > -SAME_PLACE:
                    fault = _("The position {at} is repeated.", at=at)
                advice = _(
                    "List a way's points once each, in rising order, and give each way an entry "
                    "of its own."
                )
                text = joined(fault, advice)
                yield error("conflict", station.place("at"), text)
                return


def repeated_ways(ways: Sequence[Way]) -> Faults:
    names = [plain_key(each.way) for each in ways]
    for number, each in enumerate(ways):
        if names[number] in names[:number]:
            text = _(
                "The way `{way}` is surveyed twice. Keep one set of readings.",
                way=shortened(each.way),
            )
            yield error("conflict", each.place("way"), text)
