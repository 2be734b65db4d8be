"""What the checks say of a tool's movement: its causes, and the wear that it leaves out."""

from collections.abc import Iterable, Iterator, Mapping
from functools import reduce
from math import isinf

import numpy as np

from verify.analysis import Analysis
from verify.analysis.tool import CarriedTool
from verify.analysis.tool_error import Culprit, ToolError
from verify.base import Text, _, known
from verify.checks.check import OUT_OF_PLACE, Condition, NotRun, not_asked, not_given
from verify.checks.survey import has_gaps
from verify.formula import Numbers, Symbol
from verify.formula.units import UM
from verify.language import Amount
from verify.spec.cuts import Turning
from verify.spec.labels import key_name

NOTABLE = 0.05  # of the error: a smaller part of it gets no sentence
UNHELD = _("No face holds the carriage in that direction. Describe the faces that guide it.")


def on_the_diameter(analysis: Analysis, tool: CarriedTool, shift: Symbol) -> Iterator[Text]:
    """Yield remarks on a movement's direction, and on what it does to a turned diameter."""
    cuts = [load.cut for load in analysis.design.loads if isinstance(load.cut, Turning)]
    given = (cut.directions.passive if cut.directions else None for cut in cuts)
    radial = [way[1] if way else tool.carriage.radial_axis for way in given]
    if not tool.accuracy.direction:
        yield _("That is along {axis}.", axis=tool.direction)
    if tool.direction in radial and not isinf(shift.value):
        yield _("On a turned diameter that is {twice}.", twice=Amount(2 * shift.value, UM))


def without_accuracy(analysis: Analysis, key: str) -> NotRun:
    """Say why a check of the tool's movement is not run where the spec sets no such limit."""
    return not_asked(not_given(key)) if "accuracy" in analysis.guide.takes else OUT_OF_PLACE


def remarks_on(movement: ToolError) -> Iterator[Text]:
    yield from on_the_diameter(movement.analysis, movement.tool, movement.error)
    if (rocking := np.ptp(movement.travel.rocking)) > NOTABLE * movement.error.value:
        yield _("The slider rocks by {rocking} under its own weight.", rocking=Amount(rocking, UM))
    if movement.play.value > NOTABLE * movement.error.value:
        yield _("Of that, {play} is play that the wear has opened.", play=movement.play)
    if culprit := movement.culprit():
        gaps = {"way": culprit.way, "left": Amount(culprit.left, UM)}
        if culprit.left > movement.error.value * (1 + 1e-6):
            yield _(
                "“{way}” moves the tool most, but the other ways' wear partly cancels it. "
                "Regrinding it alone would make the error worse: {left}.",
                **gaps,
            )
        elif culprit.is_surveyed and (spoilt := _spoilt_by_regrinding(movement, culprit)):
            yield spoilt
        elif culprit.is_surveyed:
            yield _("“{way}” causes most of it. Regrinding it alone would leave {left}.", **gaps)
        else:
            yield _("“{way}” causes most of it. Without its wear, {left} would be left.", **gaps)


def _spoilt_by_regrinding(movement: ToolError, culprit: Culprit) -> Text | None:
    """Return a warning if regrinding that way alone would leave the other direction too far out."""
    other, allowed = movement.across(), known(movement.accuracy.allowable_error).value
    left = other.without(culprit.way).left
    is_judged_too = not movement.accuracy.direction
    if left <= max(allowed, culprit.left) or not (
        is_judged_too or left > other.error.value * (1 + NOTABLE)
    ):
        return None
    return _(
        "“{way}” causes most of it. Regrinding it alone would leave {left}, but {other} along "
        "{axis}, where there is now {now}. Regrind the ways together.",
        way=culprit.way,
        left=Amount(culprit.left, UM),
        other=Amount(left, UM),
        axis=other.tool.direction,
        now=other.error,
    )


def doubts_on(movement: ToolError) -> Iterator[Condition]:
    """Yield the conditions on wear that the computed error leaves out."""
    faces, holding = movement.faces, movement.holding

    def unknown(numbers: Iterable[int]) -> list[str]:
        return [faces[n].name for n in numbers if not (movement.tracks or n in movement.surveyed)]

    loose = {n: holding.looseness[..., n] > 0 for n in movement.opposite}
    gibs = {gib for n, gib in movement.opposite.items() if loose[n].any()}
    if names := unknown(sorted({*movement.guiding, *gibs})):
        text = _("Not surveyed, and so taken as unworn: {faces}. Measure them.", faces=names)
        yield Condition("unsurveyed", text)
    by_block = (len(movement.guide.way_named(way.name)) > 1 for way in movement.survey.ways)
    if movement.tool.direction == "y" and any(by_block):
        text = _(
            "A block on the vee cannot measure its sideways shift. Survey vee-front and vee-back "
            "separately."
        )
        yield Condition("block", text)
    left_out = {
        face.name: holding.bears[..., n] & ~_is_counted(movement, n, loose)
        for n, face in enumerate(faces)
        if face.is_gib and (movement.tracks or n not in movement.surveyed or _is_worn(movement, n))
    }

    def rides_on_gibs() -> Text:
        return _(
            "The carriage also bears on {faces}, whose wear this error leaves out. Measure the "
            "tool's path on the machine, under load.",
            faces=[name for name, is_left_out in left_out.items() if is_left_out],
        )

    yield Condition("gibs", rides_on_gibs, reduce(np.logical_or, left_out.values(), np.False_))
    text = _("The survey misses a part of the travel. Measure the rest.")
    yield Condition("gaps", text, has_gaps(movement.survey, movement.analysis))
    yield Condition("unheld", UNHELD, ~movement.is_held)
    text = _(
        "The slider overhangs, so it wears to a shape of its own, which this error leaves out. "
        "Use {method}, or measure the tool's path at each inspection.",
        method=key_name("life.method", "stepwise"),
    )
    yield Condition("overhang", text, movement.guide.overhangs)


def _is_worn(movement: ToolError, face: int) -> bool:
    return bool(np.any(movement.surveyed[face].depth.value))


def _is_counted(movement: ToolError, gib: int, loose: Mapping[int, Numbers]) -> Numbers:
    """Return whether a gib's wear is in the error, as play against a face that nothing holds."""
    masks = (loose[n] for n, opposite in movement.opposite.items() if opposite == gib)
    return reduce(np.logical_or, masks, np.False_)
