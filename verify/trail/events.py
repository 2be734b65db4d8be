"""An event's YAML file, read with the same care as a spec."""

import datetime
from collections.abc import Iterator
from typing import Annotated, Literal

from verify.formula.units import HOUR, KM, ONE, UM
from verify.messages import BadFile, Message, error
from verify.spec import kinds
from verify.spec.dates import Date, Expiry
from verify.spec.document import quoting, read_model, read_tree, refuse_newer
from verify.spec.excerpts import with_excerpts
from verify.spec.fields import Line, Name, Names, Paragraphs, Reference, Word, listed, tagged
from verify.spec.library import Library
from verify.spec.model import Context, Model
from verify.spec.quantities import Input, Measure, size
from verify.spec.repair import duration, temperature, thickness
from verify.spec.tree import Section
from verify.text import _
from verify.trail.entries import asset_key

FORMAT = 1
WEAR = Measure("u", _("Wear"), kinds.LENGTH, UM, 0, 20_000)
DISTANCE = Measure("s", _("Distance"), kinds.DISTANCE, KM, 0, 1e8)
HOURS = Measure("T", _("Time in use"), kinds.TIME, HOUR, 0, 1e6)
ENTRY = Measure("n", _("Entry"), kinds.NUMBER, ONE, 1, 1e12, whole=True)


class Event(Model):
    format: Line = None
    asset: Name
    date: Date
    by: Name
    text: Paragraphs = None
    attachments: Names = ()

    def rules(self) -> Iterator[Message]:
        # A day's grace, since it is already tomorrow somewhere.
        if self.date > datetime.datetime.now(datetime.UTC).date() + datetime.timedelta(days=1):
            text = f"`date` is {self.date}, which is yet to come. Give the day that it happened."
            yield error("out-of-range", self.place("date"), text)


class Note(Event):
    kind: Word[Literal["note"]]

    def rules(self) -> Iterator[Message]:
        yield from super().rules()
        if not (self.text or self.attachments):
            yield error("missing-key", self.place(), "A note needs `text` or `attachments`.")


class Station(Model):
    at: Annotated[Input, size("x", _("Along the way"), -200_000, 200_000)]
    wear: Annotated[Input, WEAR]


class Survey(Event):
    kind: Word[Literal["survey"]]
    profile: Annotated[tuple[Station, ...], listed(Station, 1000)]


class Designed(Event):
    kind: Word[Literal["design"]]
    spec: Name
    report: Reference = None


class Application(Event):
    kind: Word[Literal["application"]]
    product: Name
    batch: Name
    expiry: Expiry = None
    surface_preparation: Paragraphs = None
    layer_thickness: Annotated[Input | None, thickness("t", _("Layer"))] = None
    cure_temperature: Annotated[Input | None, temperature("T", _("Cure temperature"))] = None
    cure_time: Annotated[Input | None, duration("t_c", _("Cure time"))] = None


class Inspection(Event):
    kind: Word[Literal["inspection"]]
    distance: Annotated[Input | None, DISTANCE] = None
    hours: Annotated[Input | None, HOURS] = None
    wear: Annotated[Input | None, WEAR] = None
    groove_width: Annotated[Input | None, size("2a", _("Width of a groove"), 0, 200)] = None

    def rules(self) -> Iterator[Message]:
        yield from super().rules()
        yield from self.exactly_one("distance", "hours")
        yield from self.exactly_one("wear", "groove_width")


Fact = Survey | Designed | Application | Inspection | Note


class Correction(Event):
    kind: Word[Literal["correction"]]
    supersedes: Annotated[Input, ENTRY]
    reason: Name
    replacement: Annotated[Fact | None, tagged("kind", Fact)] = None

    def rules(self) -> Iterator[Message]:
        yield from super().rules()
        if self.replacement and asset_key(self.replacement.asset) != asset_key(self.asset):
            text = "A replacement is of the same `asset`. To move an event, withdraw it and add it."
            yield error("conflict", self.replacement.place("asset"), text)


AnyEvent = Fact | Correction


class _File(Model):
    event: Annotated[AnyEvent, tagged("kind", AnyEvent)]


def read_event(data: bytes) -> tuple[AnyEvent, list[Message]]:
    """The event and any notes on its file. Raises `BadFile`."""
    context = Context(Library())
    with quoting(data):
        tree = read_tree(data, context.messages)
        refuse_newer(tree, "format", FORMAT)
        if isinstance(tree, Section):
            if "guide" in tree.values:
                text = "This is a spec. Name it as `spec` in an event of `kind: design`."
                raise BadFile([error("not-an-event", tree.place, text)])
            _share_asset(tree)
        file = read_model(_File, Section("", tree.place, {"event": tree}, {}), context)
    return file.event, with_excerpts(context.messages, data)


def _share_asset(tree: Section) -> None:
    """A correction's replacement need not name the asset again."""
    replacement = tree.values.get("replacement")
    if isinstance(replacement, Section) and "asset" in tree.values:
        replacement.values.setdefault("asset", tree.values["asset"])
        replacement.labels.setdefault("asset", tree.labels["asset"])
