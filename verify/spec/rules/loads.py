"""Rules on the load cases: their names, their travel and their shares of the time."""

from verify.base import _
from verify.formula.functions import greatest, least
from verify.formula.units import STROKES
from verify.reading.messages import error
from verify.reading.rules import Constraint, Faults
from verify.spec.design import Design

SHARE_SUM_TOLERANCE = 0.005 + 1e-9


@Design.add_rule
def distinct_load_names(design: Design) -> Faults:
    seen = set()
    for load in design.loads:
        if load.label in seen:
            text = _("Two load cases have the name `{name}`. Rename one of them.", name=load.label)
            yield error("conflict", load.place("name"), text)
        seen.add(load.label)


@Design.add_rule
def strokes_have_a_length(design: Design) -> Faults:
    if design.guide.stroke:
        return
    for load in design.loads:
        if load.rate:
            yield design.guide.lacks(
                "stroke", _("A `rate` needs the guide's `stroke`."), load.place("rate")
            )
    if design.life and design.life.target.unit is STROKES:
        text = _("A `target` in strokes needs the guide's `stroke`.")
        yield design.guide.lacks("stroke", text, design.life.place("target"))


@Design.add_rule
def travel_lies_within_the_stroke(design: Design) -> Faults:
    for load in design.loads:
        if not load.between:
            continue
        (start, end), place = load.between, load.place("between")
        if not design.guide.stroke:
            yield design.guide.lacks("stroke", _("`between` needs the guide's `stroke`."), place)
            continue
        text = _(
            "`between` lies outside the `stroke`. Measure both ends from the middle of the base."
        )
        first, last = design.guide.travel
        within = (least(start, end) >= first).holds & (greatest(start, end) <= last).holds
        yield Constraint(within, place, text)
        text = _("`between` must give the lower position first. Swap the two values.")
        yield Constraint((start <= end).holds, place, text)
        text = _(
            "Both ends of `between` are the same, but the load case moves. Give two different "
            "positions."
        )
        yield Constraint((start.value != end.value) | ~load.moves, place, text)


@Design.add_rule
def time_shares(design: Design) -> Faults:
    if design.life is None:
        return
    for load in design.loads:
        if load.time_share is None:
            text = _(
                "`life` needs the `time_share` of every load case, and `{name}` has none.",
                name=load.label,
            )
            yield load.lacks("time_share", text)
    shares = [load.time_share.value for load in design.loads if load.time_share]
    if len(shares) < len(design.loads):
        return
    text = _(
        "The `time_share` values sum to {total} %, not 100 %. Give idle time a load case of its "
        "own, with `speed: 0`.",
        total=100 * sum(shares),
    )
    whole = abs(sum(shares) - 1) <= SHARE_SUM_TOLERANCE
    yield Constraint(whole, design.loads[-1].place("time_share"), text)
    text = _("`life` needs a load case that moves: one with a `speed` and a `time_share` above 0.")
    moving = sum(share * x.moves for share, x in zip(shares, design.loads, strict=True))
    yield Constraint((moving > 0) | ~whole, design.place("life"), text)
