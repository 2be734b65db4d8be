"""What the pressures along the stroke depend on, where the spec tells only a part of it."""

from collections.abc import Iterator, Sequence

import numpy as np

from verify.analysis import Analysis
from verify.base import _
from verify.carriage.equilibrium import TRAVEL
from verify.checks.check import OUT_OF_PLACE, Check, Condition, NotRun
from verify.formula.units import MM
from verify.language import Amount
from verify.spec.cuts import Drilling, Milling
from verify.spec.labels import key_name


class AlongTheStroke(Check):
    id, title, key = "stroke", _("Along the stroke"), "guide"

    unsettled: Sequence[Condition]

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        conditions = [*_on_overhang(analysis), *_on_cuts(analysis), *_on_the_return(analysis)]
        return cls(analysis, conditions) if conditions else OUT_OF_PLACE

    def conditions(self) -> Sequence[Condition]:
        return self.unsettled


def _on_overhang(analysis: Analysis) -> Iterator[Condition]:
    guide, length = analysis.guide, analysis.guide.overall_length.value
    if guide.stroke and not guide.base_length:
        text = _(
            "The slider is taken never to overhang, which needs a base at least {length} long. "
            "Give {base_length}.",
            length=Amount(length + guide.stroke.value, MM),
            base_length=key_name("guide.base_length"),
        )
        yield Condition("base_length", text, key="guide.stroke")
    elif guide.base_length and not guide.stroke:
        text = _(
            "The slider is taken to overhang no more than at the middle of its base, which needs "
            "a stroke of at most {stroke}. Give {key}.",
            stroke=Amount(np.maximum(guide.base_length.value - length, 0), MM),
            key=key_name("guide.stroke"),
        )
        yield Condition("stroke", text, key="guide.base_length")


def _on_cuts(analysis: Analysis) -> Iterator[Condition]:
    """Yield a condition if a spindle's cut is taken to move with what may be a table."""
    guide = analysis.carriage
    if analysis.design.stack or not (
        guide and guide.stroke and guide.mounting in (None, "horizontal")
    ):
        return
    cuts = {load.label: load.cut for load in analysis.design.loads if load.cut}
    loose = {
        name: cut
        for name, cut in cuts.items()
        if isinstance(cut, Milling | Drilling) and not cut.states("fixed_to")
    }
    if loose:
        text = _(
            "The cut in {cases} is taken to move with the slider, but over a table it stays put. "
            "Say which: give it {base} or {slider}.",
            cases=list(loose),
            base=key_name("fixed_to", "base", quoted=True),
            slider=key_name("fixed_to", "slider", quoted=True),
        )
        yield Condition("fixed_to", text, key=next(iter(loose.values())).node.key)


def _on_the_return(analysis: Analysis) -> Iterator[Condition]:
    """Yield a condition if every load case travels the same way."""
    if len(senses := {sense for case in analysis.loads.cases for sense in case.senses}) == 1:
        text = _(
            "No load case travels {way}, so the return is not checked. Add a load case for it.",
            way=TRAVEL[-senses.pop()],
        )
        yield Condition("return", text, key="loads")
