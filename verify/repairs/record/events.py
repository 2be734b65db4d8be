"""Reads and validates an event's YAML file."""

import datetime
from itertools import pairwise
from typing import ClassVar

from verify.base import _
from verify.formula.units import HOUR, KM, ONE, UM
from verify.reading import fields
from verify.reading.context import Context
from verify.reading.dates import DATE, EXPIRY
from verify.reading.document import quoting, read_file, read_tree, refuse_newer
from verify.reading.excerpts import with_excerpts
from verify.reading.fields import NAMES, ChoiceField, TextField, free_text, optional, paragraphs
from verify.reading.inputs import AnyOf, InputDefinition, size
from verify.reading.messages import BadFile, Message, error, note
from verify.reading.rules import Faults, rule
from verify.reading.sections import Section, TaggedField, list_of
from verify.reading.tree import MappingNode
from verify.repairs.record.entries import asset_key
from verify.repairs.record.survey_headings import ColumnsField
from verify.spec import survey
from verify.spec.repair import duration, layer, temperature

FORMAT = 1
WEAR = InputDefinition("u", _("Wear"), UM, 0, 20_000, thousands_below=5)
DISTANCE = InputDefinition("s", _("Distance"), KM, 0, 1e8, thousands_below=20)
HOURS = InputDefinition("T", _("Time in use"), HOUR, 0, 1e6, thousands_below=1000)
READING = AnyOf(_("Meter reading"), (HOURS, DISTANCE), help="Give the machine's own hours, or km.")
METER = optional(READING)


class Event(Section):
    format = free_text()
    asset = TextField()
    date = DATE
    by = TextField()
    text = paragraphs()
    attachments = NAMES

    @rule
    def has_happened(self) -> Faults:
        # A day's grace, since it is already tomorrow somewhere.
        if self.date > datetime.datetime.now(datetime.UTC).date() + datetime.timedelta(days=1):
            text = _(
                "`date` is {date}, which is in the future. Give the date of the event.",
                date=self.date,
            )
            yield error("out-of-range", self.place("date"), text)


class Note(Event):
    kind = fields.kind("note")

    @rule
    def says_something(self) -> Faults:
        if not (self.text or self.attachments):
            yield self.lacks("text", _("A note needs `text` or `attachments`."))


class Measurement(Event):
    """An inspection or a survey. Without these keys, its distance is estimated from its date."""

    distance = optional(DISTANCE)
    hours = optional(HOURS)
    meter = METER

    @rule
    def has_one_distance(self) -> Faults:
        if self.given("distance", "hours", "meter"):
            yield from self.exactly_one("distance", "hours", "meter")


class TypedStation(Section):
    at = size("x", _("Along the way"), -200_000, 200_000, thousands_below=survey.SHORTEST)
    wear = survey.WEAR


class Survey(Measurement):
    mistaken_keys: ClassVar = {"survey": _("Did you mean `ways`?")}

    kind = fields.kind("survey")
    of = ChoiceField({"slider": _("slider"), "bed": _("bed")}, default="slider")
    profile = optional(list_of(TypedStation, survey.MOST_READINGS))
    ways = optional(list_of(survey.Way, survey.MOST_WAYS))
    table = optional(TextField())
    sheet = optional(TextField())
    step, start, division = survey.Way.step, survey.Way.start, survey.Way.division
    columns = optional(ColumnsField())

    @rule
    def has_one_set_of_readings(self) -> Faults:
        yield from self.exactly_one("profile", "ways", "table")
        yield from survey.repeated_ways(self.ways or ())
        if not self.table and (odd := self.given("sheet", "step", "start", "division", "columns")):
            advice = "Move it under its way, or remove" if odd[0] in survey.Way.fields else "Remove"
            text = f"A top-level `{odd[0]}` needs a `table`. {advice} it."
            yield error("conflict", self.place(odd[0]), text)

    @rule
    def profile_is_of_one_way(self) -> Faults:
        """Yield only a note on unordered positions, since release 0.1.0 accepted them."""
        for before, station in pairwise(self.profile or ()):
            if station.at.value <= before.at.value:
                text = (
                    f"The position {station.at.typed} is repeated or out of order. If these are "
                    "several ways, list each under `ways`."
                )
                yield note("conflict", station.place("at"), text)
                return


class DesignEvent(Event):
    kind = fields.kind("design")
    spec = TextField()
    axis = optional(TextField())
    report = optional(TextField())


class Application(Event):
    kind = fields.kind("application")
    product = TextField()
    batch = TextField()
    coat = optional(ChoiceField({"new": _("a new layer"), "further": _("a further coat")}))
    expiry = optional(EXPIRY)
    surface_preparation = paragraphs()
    layer_thickness = layer("t", _("Layer"))
    cure_temperature = temperature("T", _("Cure temperature"))
    cure_time = duration("t_c", _("Cure time"))
    meter = METER


class Inspection(Measurement):
    kind = fields.kind("inspection")
    wear = optional(WEAR)
    groove_width = optional(size("2a", _("Width of a groove"), 0, 200))

    @rule
    def is_one_reading(self) -> Faults:
        yield from self.exactly_one("wear", "groove_width")


class MeterChange(Event):
    """The machine's meter was replaced or reset, or it rolled over."""

    kind = fields.kind("meter")
    was, meter = READING, READING

    @rule
    def has_one_unit(self) -> Faults:
        if self.was and self.meter and self.was.unit is not self.meter.unit:
            text = _("Both readings of the meter must be in hours, or both as distances.")
            yield error("conflict", self.place("meter"), text)


class Regrind(Event):
    """The bed was reground or scraped, so that its earlier surveys no longer describe it."""

    kind = fields.kind("regrind")
    depth = optional(size("h", _("Depth removed"), 0, 50))


FACTS = (Survey, DesignEvent, Application, Inspection, MeterChange, Regrind, Note)


class Correction(Event):
    kind = fields.kind("correction")
    supersedes = InputDefinition("n", _("Entry"), ONE, 1, 1e12, whole=True)
    reason = TextField()
    replacement = optional(TaggedField[Event]("kind", FACTS))

    @rule
    def keeps_its_asset(self) -> Faults:
        if self.replacement and asset_key(self.replacement.asset) != asset_key(self.asset):
            text = (
                "A replacement must have the same `asset`. To move an event to another asset, "
                "withdraw it and add it again."
            )
            yield error("conflict", self.replacement.place("asset"), text)


ANY_EVENT = TaggedField[Event]("kind", (*FACTS, Correction))


def read_event(data: bytes) -> tuple[Event, list[Message]]:
    """Return the event and any notes on its file. Raises `BadFile`."""
    context = Context()
    with quoting(data):
        tree = read_tree(data, context.messages)
        refuse_newer(tree, "format", FORMAT)
        if isinstance(tree, MappingNode):
            if "guide" in tree.values:
                text = "This is a spec. Name it as `spec` in an event of `kind: design`."
                raise BadFile([error("not-an-event", tree.place, text)])
            _share_asset(tree)
        event = read_file(ANY_EVENT.read, tree, context)
    return event, with_excerpts(context.messages, data)


def _share_asset(tree: MappingNode) -> None:
    """Copy a correction's asset into its replacement, which need not repeat it."""
    replacement = tree.values.get("replacement")
    if isinstance(replacement, MappingNode) and "asset" in tree.values:
        replacement.values.setdefault("asset", tree.values["asset"])
        replacement.labels.setdefault("asset", tree.labels["asset"])
