"""Turns a spec and the time that its machine has run into a design of that past work."""

from verify.base import Error
from verify.formula.units import YEAR
from verify.reading.messages import START, shortened
from verify.reading.numbers import Refusal
from verify.reading.rules import faults_in
from verify.reading.traversal import rule_outcomes
from verify.reading.tree import Scalar
from verify.spec.design import Design
from verify.spec.life import Life

ANY_ALLOWANCE = "1 mm"  # it only sets how far a run may go


def after_running(design: Design, time: str) -> Design:
    """Return the design with `time` as its target, and no factors. Raise `Error`."""
    if not (design.survey and "method" in design.guide.takes and design.guide.stroke):
        raise Error(
            "--after needs a carriage on flat faces, with its `stroke` and the `survey` of its bed."
        )
    try:
        target = Life.target.parse(Scalar("life.target", START, time))
    except Refusal as refusal:
        raise Error(f"--after `{shortened(time)}` {refusal}") from None
    allowed = Life.allowable_wear.assumed(ANY_ALLOWANCE, "life.allowable_wear")
    usage = design.life.usage if design.life else None
    values = {name: field.default for name, field in Life.fields.items()} | {"node": design.node}
    life = Life(
        values | {"allowable_wear": allowed, "target": target, "usage": usage, "method": "stepwise"}
    )
    if target.unit is YEAR and not usage:
        raise Error("--after in years needs `life.usage` in the spec. Or give the hours run.")
    past = design.changed({"life": life, "factors": None, "repair": None, "alternatives": ()})
    past = past.with_sole_time_share()
    if fault := next(iter(faults_in(rule_outcomes(past))), None):
        raise Error(f"line {fault.line}: {fault.text}")
    return past
