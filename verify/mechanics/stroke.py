"""A slider along its stroke. s is the position of its middle, from the base's middle."""

from typing import NamedTuple

import numpy as np

from verify.base import _
from verify.formula import Method, Numbers, Step, Term
from verify.formula.functions import greatest, least
from verify.formula.units import KM, MM, MM_PER_S, N_M

ALONG_STROKE = Method(
    assumes=(
        _(
            "Only the part of a face that lies on the base carries load. Each load case is solved "
            "at both ends and the middle of its travel, and the worst result is used."
        ),
    )
)
OUT_AND_BACK = Method(
    assumes=(_("One stroke is a movement out and back. Wear uses its mean speed."),)
)


class BearingPart(NamedTuple):
    """The part of a face that lies on the base."""

    length: Term
    middle: Term  # from the slider's middle


def speed_of_strokes(stroke: Term, rate: Term) -> Step:
    """Return the mean speed of a slider that makes its `stroke` at that `rate`."""
    return Step("V", _("Mean sliding speed"), 2 * stroke * rate, MM_PER_S, OUT_AND_BACK)


def distance_of_strokes(stroke: Term, count: Term) -> Step:
    """Return the distance that a slider covers in `count` strokes, each out and back."""
    return Step("[S]", _("Target distance"), 2 * stroke * count, KM, OUT_AND_BACK)


def bearing_part(l: Term, base_length: Term, s: Term) -> BearingPart:
    """Return the supported part of a face of length l, with the slider's middle at s."""
    rear = Step(
        "x_1", _("Rear end of the supported length"), -least(l / 2, base_length / 2 + s), MM
    )
    front = Step(
        "x_2", _("Front end of the supported length"), least(l / 2, base_length / 2 - s), MM
    )
    return BearingPart(
        Step("l′", _("Length that lies on the base"), greatest(front - rear, 0), MM, ALONG_STROKE),
        Step("c", _("Middle of that length"), (rear + front) / 2, MM, ALONG_STROKE),
    )


def moment_about(part: BearingPart, F: Term, M: Term) -> Step:
    """Return the moment about the middle of the supported `part`, under the force F.

    The moment M may point either way, so it adds to that of the overhang.
    """
    moment = abs(M) + F * abs(part.middle)
    return Step(
        "M′", _("Moment about the middle of the supported length"), moment, N_M, ALONG_STROKE
    )


@np.errstate(all="ignore")
def covered_share(
    X: Numbers, span: tuple[Numbers, Numbers], pad: tuple[Numbers, Numbers]
) -> Numbers:
    """Return the share of the travel over `span` for which the base's point X is under a `pad`.

    The pad's ends are measured from the slider's middle.
    """
    (start, end), (rear, front) = span, pad
    under = np.maximum(np.minimum(end, X - rear) - np.maximum(start, X - front), 0)
    return np.where(end > start, under / (end - start), 0)
