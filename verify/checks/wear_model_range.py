"""Warns where wear constants are in doubt, or are used beyond what they were measured for."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property, reduce
from itertools import chain, product

import numpy as np

from verify.analysis import Analysis
from verify.analysis.duty import frictions_of
from verify.base import Text, _, verbatim
from verify.checks.check import (
    ALWAYS,
    CONTACT_CHECKS,
    Caution,
    Check,
    Condition,
    NotRun,
    no_life,
    skipped,
)
from verify.checks.criteria import Criterion, any_missed, worst
from verify.checks.wear_basis import source_of
from verify.formula import Method, Numbers, Step, Symbol
from verify.formula.units import MPA
from verify.language import LibraryText
from verify.spec.labels import key_name
from verify.spec.materials import Material
from verify.spec.rules.wear import has_wear_inputs
from verify.spec.wear_laws import TribokineticConstants, WearConstants

NO_SOURCE = re.compile(
    r"assum|placeholder|made.up|guess|\bt(?:bd|odo)\b|припущ|^\W*$", re.IGNORECASE
)
NEAR_THRESHOLD = _(
    "The friction stress in a load case is under twice τ₀, where the predicted life grows without "
    "limit. Set {min_pressure} to the lowest pressure that was actually tested.",
    min_pressure=key_name("min_pressure"),
)
BELOW = _("The pressure of {value}{where} is below the tested range, which starts at {limit}.")
ABOVE = _("The pressure of {value}{where} is above the tested range, which ends at {limit}.")


class WearModelRange(Check):
    id, title = "wear_model_range", _("Range of the wear constants")
    met = _("The pressures lie within the range over which the wear constants were tested.")
    rests_on, key, has_utilisation = CONTACT_CHECKS, "materials.slider.wear", False

    laws: Sequence[tuple[Material, WearConstants]]  # those by which wear is worked out

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        if not (design := analysis.design).life:
            return skipped(no_life(analysis.design))
        both = design.materials.both
        if laws := [(x, x.constants) for x in both if x.constants and has_wear_inputs(design, x)]:
            check = cls(analysis, laws)
            has_range = any(law.min_pressure or law.max_pressure for _material, law in laws)
            if (has_range and check.ranges) or check.cautions or check.nears_threshold.any():
                return check
            return skipped(_("The wear constants come with no range of tested pressures."))
        return skipped(_("The spec has no wear constants."))

    def advice(self) -> list[Criterion | Caution]:
        # Beside a doubt, a range that is met would only distract.
        is_quiet = bool(self.cautions or self.nears_threshold.any())
        return [*(replace(each, is_quiet=is_quiet) for each in self.ranges), *self.cautions]

    def conditions(self) -> Iterator[Condition]:
        tops = [each for each in self.ranges if each.comparison.relation == "≤"]

        def say() -> Text:
            return _(
                "The life holds only if the constants do at {pressure}. Test the pair there, or "
                "ask its supplier.",
                pressure=worst(tops).value,
            )

        yield Condition("above", say, any_missed(tops))
        if not (self.design.life and self.design.life.extrapolate):
            is_near = self.nears_threshold  # only more load would end it, which is no remedy
            yield Condition("threshold", NEAR_THRESHOLD, ALWAYS if is_near.all() else is_near)

    @cached_property
    def nears_threshold(self) -> Numbers:
        return reduce(np.logical_or, (self._is_near_threshold(law) for _material, law in self.laws))

    @cached_property
    def cautions(self) -> list[Caution]:
        return list(map(Caution, self._doubts()))

    def _tested(self, law: WearConstants, pressure: Symbol | None) -> Symbol | None:
        """Return an end of the tested range. One of shear is lower at a greater friction."""
        if not (pressure and isinstance(law, TribokineticConstants)):
            return pressure
        f, tested = frictions_of(self.design, law)
        if f is tested:
            return pressure
        title = _("Pressure that gives the tested friction stress")
        return Step(f"{pressure.name}′", title, pressure * tested / f, MPA, Method())

    @cached_property
    def ranges(self) -> list[Criterion]:
        return list(self._ranges())

    def _ranges(self) -> Iterator[Criterion]:
        for (_material, law), wear in product(self.laws, self.analysis.wear):
            low, high = (self._tested(law, end) for end in (law.min_pressure, law.max_pressure))
            if not (low or high):
                continue
            states = (wear.new_pressures, wear.worn_pressures, wear.duty.shares)
            for case, new, worn, share in zip(wear.duty.cases, *states, strict=True):
                if not (wears := (share.value > 0) & (new.value > 0)).any():
                    continue
                if high:  # a variant in which this case does not wear has no pressure to judge
                    p = new if wears.all() else Symbol(new.name, new.title, new.value * wears, MPA)
                    yield Criterion(p <= high, case.name, wear.face.name)
                if low:
                    yield Criterion(worn >= low, case.name, wear.face.name)

    def _doubts(self) -> Iterator[Text]:
        caveats = (law.caveat for _material, law in self.laws)
        yield from (verbatim(LibraryText(caveat)) for caveat in dict.fromkeys(caveats) if caveat)
        if self.design.life and self.design.life.extrapolate and self.nears_threshold.any():
            yield NEAR_THRESHOLD
        for material, law in self.laws:
            if not law.library_source and NO_SOURCE.search(source_of(material, law) or ""):
                yield _(
                    "The wear constants of “{material}” have no source, or are assumed. Give "
                    "measured ones, and name the test or data sheet as their source.",
                    material=material.label,
                )

    def _is_near_threshold(self, law: WearConstants) -> Numbers:
        """Return whether a case is under 2τ₀, with no tested range to cap the life."""
        if not isinstance(law, TribokineticConstants):
            return np.False_
        f, tested = frictions_of(self.design, law)
        near = 2 * law.tau0
        is_capped = (tested * law.min_pressure >= near).holds if law.min_pressure else np.False_
        cases = (zip(x.worn_pressures, x.duty.shares, strict=True) for x in self.analysis.wear)
        masks = ((p.value * w.value > 0) & (f * p < near).holds for p, w in chain(*cases))
        return ~is_capped & reduce(np.logical_or, masks) if not is_capped.all() else np.False_

    def sentence(self, governing: Criterion) -> Text | None:
        if governing.holds:
            return None if self.cautions or self.nears_threshold else self.met
        return ABOVE if governing.comparison.relation == "≤" else BELOW
