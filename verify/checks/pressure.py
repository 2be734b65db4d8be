"""The peak pressure against the least of the limits that apply."""

from collections.abc import Callable, Iterator
from functools import cache, partial, reduce

import numpy as np

from verify.analysis import Analysis
from verify.base import Text, _
from verify.checks.check import STABILITY_CHECKS, Basis, Check, Condition, Note, NotRun, Remark
from verify.checks.cocking import on_cocked_bushes
from verify.checks.criteria import Criterion
from verify.formula import Citation, Comparison, Method, Step, Symbol, worst_of
from verify.formula.functions import least
from verify.formula.units import MM, MPA
from verify.guides.contacts import Contact
from verify.language import LibraryText, at_least
from verify.loads import LoadCase
from verify.mechanics.bending import IRON, Beam
from verify.mechanics.flat import FAST, pressure_allowed_at, pressure_allowed_reversing
from verify.spec.design import Design
from verify.spec.labels import key_name
from verify.spec.materials import Material

BY_AUTHOR = Method(
    assumes=(
        _(
            "The author of this design set the pressure limit, in place of the rule of {source}.",
            source=Citation("A"),
        ),
    )
)


def authors_limit(design: Design) -> Symbol | None:
    return design.limits.pressure if design.limits else None


def allowable_pressure(design: Design, case: LoadCase, from_rest: bool = False) -> Symbol:
    by_author = authors_limit(design)
    own = [x.allowable_pressure for x in design.materials.both if x.allowable_pressure]
    stops = case.reverses or from_rest
    rule = pressure_allowed_reversing() if stops else pressure_allowed_at(case.speed)
    limit = least(by_author or rule, *own)
    return Step("[p]", _("Allowable pressure"), limit, MPA, BY_AUTHOR if by_author else None)


def bearing_material(design: Design) -> Material | None:
    """Return the member whose own limits may stand in for the rule, which is for oiled iron."""
    both = design.materials.both
    if authors_limit(design) or any(each.is_plastic and not each.is_bearing for each in both):
        return None
    return next((each for each in both if each.is_bearing), None)


def failing_pressure(design: Design, case: LoadCase) -> Symbol:
    """Return the pressure over which a design fails, and is not merely conditional."""
    if not bearing_material(design):
        return allowable_pressure(design, case)
    own = [x.allowable_pressure for x in design.materials.both if x.allowable_pressure]
    return Step("[p]", _("Allowable pressure"), least(*own), MPA)


def limits_to_keep(analysis: Analysis) -> Callable[[LoadCase], Symbol]:
    """Return each case's limit on a raised pressure, so that it neither fails nor adds a condition.

    Over the limit for low speed, a pressure needs an oil film or a supplier's word.
    """
    design = analysis.design

    @cache
    def plain(case: LoadCase) -> Symbol:
        return allowable_pressure(design, case, bool((case.speed >= FAST).holds.any()))

    within = ((x.pressure <= plain(x.load.case)).holds for x in analysis.solved.contacts)
    is_plain = reduce(np.logical_and, within)

    @cache
    def limit(case: LoadCase) -> Symbol:
        low, high = plain(case), failing_pressure(design, case)
        if is_plain.all() or not is_plain.any():
            return low if is_plain.all() else high
        return Symbol(low.name, low.title, np.where(is_plain, low.value, high.value), MPA)

    return limit


def modulus_of(design: Design) -> Symbol:
    """Return the modulus of the slider's body. A liner's own says nothing of the casting's."""
    slider = design.materials.slider
    return slider.modulus if slider.modulus and slider.is_metal else IRON


def least_second_moment(analysis: Analysis, beam: Beam) -> Symbol:
    """Return the second moment at which the slider's bending would just use up the margin."""
    limit = limits_to_keep(analysis)
    margins = (limit(x.load.case) / x.pressure for x in analysis.solved.contacts)
    return beam.least_second_moment(
        modulus_of(analysis.design), min(margins, key=lambda x: x.value)
    )


class Pressure(Check):
    id, title = "pressure", _("Pressure")
    rests_on = STABILITY_CHECKS

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        return cls(analysis)

    def criteria(self) -> Iterator[Criterion]:
        has_own_limits = bearing_material(self.design) is not None
        for contact in self.solved.contacts:
            within = contact.pressure <= allowable_pressure(self.design, contact.load.case)
            hopeful = has_own_limits and partial(self._within_its_own_limit, contact)
            yield Criterion.on(contact, within, hopeful=hopeful)

    def _within_its_own_limit(self, contact: Contact) -> Comparison:
        return contact.pressure <= failing_pressure(self.design, contact.load.case)

    def conditions(self) -> Iterator[Condition]:
        if material := bearing_material(self.design):
            yield Condition("supplier", partial(self._ask_supplier, material), self.is_missed)
        yield from on_cocked_bushes(self.solved)

    def _ask_supplier(self, material: Material) -> Text:
        return _(
            "That limit is the rule for oiled iron, and “{material}” is rated for {own}. Have its "
            "supplier confirm {peak} for this duty, and enter that as {pressure}.",
            material=material.label,
            own=material.allowable_pressure,
            peak=at_least(worst_of([each.pressure for each in self.solved.contacts]).value, MPA),
            pressure=key_name("limits.pressure"),
        )

    def notes(self) -> Iterator[Note]:
        if limit := authors_limit(self.design):
            yield Remark(_("The author set a limit of {limit}.", limit=limit))
        yield from map(Basis, self._basis())

    def _basis(self) -> Iterator[Text]:
        yield from self.analysis.guide.basis()
        if limit := authors_limit(self.design):
            yield _("The pressure limit of {limit} is the author's own.", limit=limit)
        if self.design.factors and (factor := self.design.factors.load):
            yield _("Every load is multiplied by a factor of {factor}.", factor=factor)
        if self.design.factors and self.design.life and (factor := self.design.factors.life):
            yield _("The target is multiplied by a factor of {factor}.", factor=factor)
        for material in self.design.materials.both:
            if material.entry and material.entry.caveat:
                yield Text(
                    "{name}: {caveat}",
                    {"name": material.label, "caveat": LibraryText(material.entry.caveat)},
                )
        beam = self.analysis.guide.beam()
        if beam and not beam.I and not any(each.fails for each in self.required):
            I = least_second_moment(self.analysis, beam)
            if I.value > 0:
                yield _(
                    "The slider is taken as rigid. For this pressure it needs a second moment of "
                    "{least}, as a solid bar of its faces' width has at {depth} deep.",
                    least=at_least(I.value, I.unit),
                    depth=at_least(beam.solid_depth(I).value, MM),
                )
        for pair in self.design.pairs:
            if pair.min_friction and self.design.friction and self.design.friction.origin != "spec":
                yield _(
                    "The friction of {high} is the top of a range that starts at {low}.",
                    high=pair.friction,
                    low=pair.min_friction,
                )
        if not self.design.guide.given("stroke", "base_length"):
            yield _(
                "Overhang is not checked: that needs both {stroke} and {base_length}.",
                stroke=key_name("guide.stroke"),
                base_length=key_name("guide.base_length"),
            )
