"""An oil groove as a wear gauge: it narrows as the face wears, from a datum width."""

from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from verify.base import Text, _, known
from verify.mechanics.grooves import GroovePattern
from verify.repairs.history import Repair, ValidEvent
from verify.repairs.review import RepairFinding

# Both are fractions of the groove's depth.
GAUGE_SLACK = 0.05  # how far a datum may be from the drawing's groove without a warning
GAUGE_NOISE = 0.01  # how far two readings of one groove may differ by chance


class GaugeDatum(NamedTuple):
    """The groove from which wear is counted."""

    offset: float = 0  # the wear that it would show against the drawing's groove
    entry: int | None = None  # None for the drawing's groove
    is_late: bool = False  # whether the groove was measured after the repair had run


class GaugedWear(NamedTuple):
    wear: dict[int, float]  # by entry
    datum: GaugeDatum
    findings: list[RepairFinding]


def gauged_wear(repair: Repair, when_new: Collection[int]) -> GaugedWear:
    """Return the wear that each groove width shows. `when_new` holds the entries at distance 0."""
    events = [each for each in repair.measurements if each.facts.groove_width]
    if not (grooves := repair.grooves):
        text = _("The groove width is not used, because no design with grooves is on record.")
        return GaugedWear({}, GaugeDatum(), [_warning("unusable-reading", text, x) for x in events])
    offsets, findings = dict[int, float](), list[RepairFinding]()
    for event in events:
        width = known(event.facts.groove_width).named("2a")
        if (offset := float(grooves.gauged_wear(width).value)) != offset:
            text = _("A groove of {width} is wider than a new one, so it is not used.", width=width)
            findings.append(_warning("unusable-reading", text, event))
            continue
        offsets[event.number] = offset
        if width.value == 0:
            text = _("The groove is gone, so the wear is at least its depth, and may be more.")
            findings.append(RepairFinding("fail", "gauge-gone", text, event.number))
    datum = _datum(offsets, when_new, GAUGE_NOISE * grooves.h.value)
    new = [x for x in events if x.number in offsets and x.number in when_new]
    findings += _doubts(datum, events, new, grooves)
    # A width when new shows how the groove was cut, and not wear.
    wear = {n: 0 if n in when_new else max(x - datum.offset, 0) for n, x in offsets.items()}
    return GaugedWear(wear, datum, findings)


def _datum(offsets: dict[int, float], when_new: Collection[int], noise: float) -> GaugeDatum:
    """Choose the datum. Wear never widens a groove, so the widest reading bounds the new width."""
    widest = min(offsets, key=lambda n: (offsets[n], n not in when_new), default=None)
    if widest is None:
        return GaugeDatum()
    if offsets[widest] < -1e-9:
        return GaugeDatum(offsets[widest], widest, widest not in when_new)
    new = min((n for n in offsets if n in when_new), key=offsets.__getitem__, default=None)
    if new is None or offsets[widest] < offsets[new] - noise:
        return GaugeDatum()
    return GaugeDatum(offsets[widest], widest, widest != new)


def _doubts(
    datum: GaugeDatum,
    events: Sequence[ValidEvent],
    new: Sequence[ValidEvent],
    grooves: GroovePattern,
) -> Iterator[RepairFinding]:
    if datum.entry is None:
        text = _(
            "A later groove is wider than this one, so wear is counted from the drawing's width. "
            "Check both readings."
        )
        yield from (_warning("doubtful-datum", text, each) for each in new)
        return
    event = next(each for each in events if each.number == datum.entry)
    width = known(event.facts.groove_width).named("2a")
    if datum.is_late:
        text = _(
            "This groove of {width} is the widest on record, so wear is counted from it. Any "
            "wear before this reading is not counted.",
            width=width,
        )
        yield _warning("late-datum", text, event)
    if abs(datum.offset) > GAUGE_SLACK * grooves.h.value * (1 + 1e-9):
        text = _(
            "Wear is counted from this groove of {width}, which is far from the drawing's width. "
            "Check that it was measured on the new layer.",
            width=width,
        )
        yield _warning("doubtful-datum", text, event)


def _warning(code: str, text: Text, event: ValidEvent) -> RepairFinding:
    return RepairFinding("warn", code, text, event.number)
