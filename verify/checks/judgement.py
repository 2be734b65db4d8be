"""Whether a check fails, and on what conditions it passes. One design or many variants alike."""

from functools import cached_property, reduce

import numpy as np

from verify.base import _
from verify.checks.check import Check, Condition, NothingJudged
from verify.formula import Numbers


class Judgement:
    def __init__(self, check: Check) -> None:
        self.check = check
        self._fails_as_given = _fails(check)
        self.fails = self._fails_as_given
        if self.fails.any() and check.depends_on_poisson:
            others = (check.of(end) for end in check.analysis.other_ends)
            masks = (_fails(each) for each in others if isinstance(each, Check))
            self.fails = reduce(np.logical_and, masks, self.fails)

    @cached_property
    def conditions(self) -> list[Condition]:
        """The conditions that arise in some variant. Where the check fails, they are moot."""
        conditions = list(self.check.conditions())
        if (is_spared := self._fails_as_given & ~self.fails).any():
            names = [each.label for each in self.check.design.materials.without_poisson]
            text = _(
                "It fails at one end of the Poisson's ratio of {materials}, which is not known, "
                "and not at the other. Give it from the data sheet.",
                materials=names,
            )
            conditions.append(Condition("poisson", text, is_spared))
        explained = reduce(np.logical_or, (each.arises for each in conditions), self.fails)
        if (self.check.is_missed & ~explained).any():
            raise NothingJudged(f"the check `{self.check.id}` is in doubt, but gave no condition")
        return [each for each in conditions if np.any(each.arises)]


def _fails(check: Check) -> Numbers:
    return reduce(np.logical_or, (each.fails for each in check.required), np.False_)
