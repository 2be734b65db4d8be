"""Warns where wear constants are in doubt, or are used beyond what they were measured for."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, product

from verify.analysis import Analysis
from verify.analysis.duty import frictions_of
from verify.base import Text, _, known, verbatim
from verify.checks.check import CONTACT_CHECKS, NO_LIFE, Caution, Check, NotRun, skipped
from verify.checks.criteria import Criterion
from verify.checks.wear_basis import source_of
from verify.formula import Method, Step, Symbol
from verify.formula.units import MPA
from verify.language import LibraryText
from verify.spec.materials import Material
from verify.spec.wear_laws import TribokineticConstants, WearConstants

NO_SOURCE = re.compile(
    r"assum|placeholder|made.up|guess|\bt(?:bd|odo)\b|припущ|^\W*$", re.IGNORECASE
)
BELOW = _("The pressure of {value}{where} is below the tested range, which starts at {limit}.")
ABOVE = _(
    "The pressure of {value}{where} is above the tested range, which ends at {limit}. "
    "The wear is an extrapolation."
)


@dataclass
class WearModelRange(Check):
    id, title = "wear_model_range", _("Range of the wear constants")
    met = _("The pressures lie within the range over which the wear constants were tested.")
    rests_on, key, has_utilisation = CONTACT_CHECKS, "materials.slider.wear", False

    materials: Sequence[Material]  # those whose wear is worked out

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        if not analysis.design.life:
            return skipped(NO_LIFE)
        both = analysis.design.materials.both
        if not (materials := both[bool(analysis.required_rate) : 1 + bool(analysis.tracks)]):
            return skipped(_("The spec has no wear constants."))
        if (check := cls(analysis, materials)).advice():
            return check
        return skipped(_("The wear constants come with no range of tested pressures."))

    def advice(self) -> list[Criterion | Caution]:
        return [*self._ranges(), *self.cautions]

    @cached_property
    def cautions(self) -> list[Caution]:
        return list(map(Caution, self._doubts()))

    def _tested(self, law: WearConstants, pressure: Symbol | None) -> Symbol | None:
        """Return an end of the tested range. One of shear is lower at a greater friction."""
        if not (pressure and isinstance(law, TribokineticConstants)):
            return pressure
        f, tested = frictions_of(self.design, law)
        if f.value == tested.value:
            return pressure
        title = _("Pressure that gives the tested friction stress")
        return Step(f"{pressure.name}′", title, pressure * tested / f, MPA, Method())

    def _ranges(self) -> Iterator[Criterion]:
        is_quiet = bool(self.cautions)  # beside a caveat, a range that is met would only distract
        for law, wear in product((known(x.wear) for x in self.materials), self.analysis.wear):
            low, high = (self._tested(law, end) for end in (law.min_pressure, law.max_pressure))
            if not (low or high):
                continue
            states = (wear.new_pressures, wear.worn_pressures, wear.duty.shares)
            for case, new, worn, share in zip(wear.duty.cases, *states, strict=True):
                if share.value > 0 and new.value > 0:
                    ends = [new <= high if high else None, worn >= low if low else None]
                    yield from (
                        Criterion(x, case.name, wear.face.name, is_quiet=is_quiet)
                        for x in ends
                        if x is not None
                    )

    def _doubts(self) -> Iterator[Text]:
        caveats = (known(material.wear).caveat for material in self.materials)
        yield from (verbatim(LibraryText(caveat)) for caveat in dict.fromkeys(caveats) if caveat)
        for material in self.materials:
            law = known(material.wear)
            if isinstance(law, TribokineticConstants) and self._is_near_threshold(law):
                yield _(
                    "The friction stress in a load case is under twice τ₀, where the predicted "
                    "life grows without limit. Set min_pressure to the lowest pressure that was "
                    "actually tested."
                )
            if not law.library_source and NO_SOURCE.search(source_of(material) or ""):
                yield _(
                    "The wear constants of “{material}” have no source, or are assumed. Give "
                    "measured ones, and name the test or data sheet as their source.",
                    material=material.label,
                )

    def _is_near_threshold(self, law: TribokineticConstants) -> bool:
        """Return whether a case is under 2τ₀, with no tested range to cap the life."""
        f, tested = frictions_of(self.design, law)
        near = 2 * law.tau0
        if law.min_pressure and (tested * law.min_pressure >= near).holds:
            return False
        cases = (zip(x.worn_pressures, x.duty.shares, strict=True) for x in self.analysis.wear)
        return any(p.value * w.value > 0 and (f * p < near).holds for p, w in chain(*cases))

    def sentence(self, governing: Criterion) -> Text | None:
        if governing.holds:
            return None if self.cautions else self.met
        return ABOVE if governing.comparison.relation == "≤" else BELOW
